package dev.keyproof.oracle.golden;

import dev.keyproof.adapter.LoopMode;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Builds the script of a {@link PlaybackRequest}. {@code C} names a clip; its index is asked for on use. */
public final class Script<C> {
    private final Function<C, Integer> indexOf;
    private final List<Step> steps = new ArrayList<>();

    public Script(Function<C, Integer> indexOf) {
        this.indexOf = indexOf;
    }

    private Script<C> then(Step step) {
        steps.add(step);
        return this;
    }

    public Script<C> command(Step.Verb verb, C clip) {
        return then(new Step.Command(verb, indexOf.apply(clip)));
    }

    public Script<C> command(Step.Control control, C clip, double value) {
        return then(new Step.Setting(control, indexOf.apply(clip), value));
    }

    public Script<C> play(C clip) {
        return command(Step.Verb.PLAY, clip);
    }

    public Script<C> play(C clip, double weight) {
        return command(Step.Control.WEIGHT, clip, weight).play(clip);
    }

    public Script<C> play(C clip, LoopMode mode) {
        return loop(clip, mode).play(clip);
    }

    public Script<C> loop(C clip, LoopMode mode) {
        return then(new Step.Loop(indexOf.apply(clip), mode));
    }

    /** Plays it for so many passes. */
    public Script<C> play(C clip, LoopMode mode, int repetitions) {
        return loop(clip, mode)
                .command(Step.Control.REPETITIONS, clip, repetitions)
                .play(clip);
    }

    public Script<C> crossFade(C from, C to, double seconds) {
        return then(new Step.CrossFade(indexOf.apply(from), indexOf.apply(to), seconds));
    }

    public Script<C> mask(C clip, Collection<Integer> nodes) {
        return then(new Step.Mask(indexOf.apply(clip), Set.copyOf(nodes)));
    }

    public Script<C> mixerTimeScale(double scale) {
        return then(new Step.MixerTimeScale(scale));
    }

    /** Hangs the model in {@code file}, which lies beside the input, below a node. */
    public Script<C> attach(int node, String file) {
        return then(new Step.Attach(node, file));
    }

    /** Updates once, unobserved. */
    public Script<C> advance(double seconds) {
        return then(new Step.Update(seconds));
    }

    /** Updates by each step in turn, and observes after each. */
    public Script<C> watch(double... seconds) {
        for (double step : seconds) {
            advance(step).then(new Step.Observe());
        }
        return this;
    }

    /** Marks the last command as one that the engine must refuse or ignore. */
    public Script<C> invalid() {
        return then(new Step.Invalid((Step.Call) steps.remove(steps.size() - 1)));
    }

    public PlaybackRequest request(List<? extends Target> targets) {
        return new PlaybackRequest(List.copyOf(steps), List.copyOf(targets), Optional.empty());
    }
}
