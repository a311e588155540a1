package dev.keyproof.faults;

import dev.keyproof.adapter.Value;
import dev.keyproof.curve.Looping;
import dev.keyproof.mixer.Loop;
import dev.keyproof.mixer.Mixing;
import dev.keyproof.scene.Pointer;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Mistakes in what an action keeps, counts and reports. */
final class ActionFaults {
    private static final double LEAST_WEIGHT = 0.01;
    private static final double LEAST_STEP = 1e-4;
    private static final int SLOTS = 8;

    private ActionFaults() {}

    static List<Fault> all() {
        return Stream.of(kept(), limits(), counts()).flatMap(List::stream).toList();
    }

    private static Alteration shares(
            UnaryOperator<List<Mixing.Share>> blending, UnaryOperator<List<Mixing.Share>> additive) {
        return Alteration.ofStages(models -> models.withBlend(
                all -> models.blend().apply(all.with(blending.apply(all.blending()), additive.apply(all.additive())))));
    }

    private static List<Fault> kept() {
        return List.of(
                Fault.of(
                        "mixer/stop-resets-settings",
                        "stop resets an action's weight and time scale",
                        "Reset only its time, its fade and its count of passes.",
                        MixerFaults.after(Step.Verb.STOP, Step.Control.WEIGHT, 1)
                                .and(MixerFaults.after(Step.Verb.STOP, Step.Control.TIME_SCALE, 1))),
                Fault.of(
                        "mixer/exact-landing-is-no-finish",
                        "a once action that lands exactly on its end has not finished",
                        "Finish when the time reaches the duration, not only when it passes it.",
                        MixerFaults.clock(
                                Loop.ONCE,
                                (phase, step, duration, loop) -> phase + step == duration && step > 0
                                        ? Math.nextDown(duration)
                                        : Looping.once(phase + step, duration))),
                Fault.of(
                        "mixer/additive-origin-shared",
                        "additive actions on one property all count from the first one's time 0",
                        "Keep a reference pose for each clip.",
                        shares(
                                same -> same,
                                all -> all.stream()
                                        .map(share -> new Mixing.Share(
                                                share.value(), all.get(0).origin(), share.weight()))
                                        .toList())),
                Fault.of(
                        "mixer/duration-of-nodes-only",
                        "channels that drive no node are skipped, and do not count toward a clip's duration",
                        "Take the duration over every sampler.",
                        FeatureFaults.withoutPointers(Pointer.Property.class::isInstance)));
    }

    private static List<Fault> limits() {
        UnaryOperator<List<Mixing.Share>> heavy = all ->
                all.stream().filter(share -> share.weight() >= LEAST_WEIGHT).toList();
        return List.of(
                Fault.of(
                        "mixer/small-weights-skipped",
                        "actions with a weight below 0.01 are skipped",
                        "Skip an action only when its weight is exactly 0.",
                        shares(heavy, heavy)),
                Fault.of(
                        "mixer/small-steps-dropped",
                        "steps below 1e-4 s are dropped",
                        "Advance by every step.",
                        Alteration.ofSteps(
                                Step.Update.class,
                                step -> List.of(Math.abs(step.seconds()) < LEAST_STEP ? new Step.Update(0) : step))),
                Fault.of(
                                "mixer/eight-actions-only",
                                "only eight actions blend",
                                "Size the list of actions as it grows.",
                                shares(all -> all.stream().limit(SLOTS).toList(), same -> same))
                        .recommended());
    }

    private static Alteration counted(Target.State events, UnaryOperator<double[]> change) {
        return Alteration.ofAnswers(
                events::isOf,
                counts -> Arrays.stream(change.apply(counts.stream()
                                .mapToDouble(count -> ((Value.Numbers) count).numbers()[0])
                                .toArray()))
                        .mapToObj(Value::of)
                        .toList());
    }

    private static List<Fault> counts() {
        return List.of(
                Fault.of(
                        "mixer/weight-reported-without-fade",
                        "an action's effective weight leaves out its fade",
                        "Report the weight times the fade.",
                        Alteration.ofRequest(
                                PlaybackRequest.class,
                                (asked, model) -> asked.targets().stream().noneMatch(Target.State.WEIGHT::isOf)
                                        ? asked
                                        : asked.running(asked.script().stream()
                                                .map(step -> step instanceof Step.CrossFade fade
                                                        ? new Step.Command(Step.Verb.PLAY, fade.to())
                                                        : step)
                                                .toList()))),
                Fault.of(
                        "mixer/one-pass-too-many",
                        "a repeat count is taken for the number of wraps",
                        "It is the number of passes, the first included.",
                        Alteration.ofSteps(
                                Step.Setting.class,
                                step -> List.of(
                                        step.control() == Step.Control.REPETITIONS
                                                ? new Step.Setting(step.control(), step.clip(), step.value() + 1)
                                                : step))),
                Fault.of(
                                "mixer/count-on-first-play-only",
                                "a repeat count holds only for the first play",
                                "Count anew whenever the action starts over.",
                                Alteration.ofRequest(
                                        PlaybackRequest.class,
                                        (asked, model) -> asked.running(unlimitedWhenPlayedAgain(asked.script()))))
                        .seenIn("google/model-viewer/issues/3494"),
                Fault.of(
                                "mixer/one-loop-event-a-step",
                                "a step announces one loop, however many it covers",
                                "Announce every end that it passes.",
                                counted(Target.State.LOOPS, totals -> {
                                    double[] heard = IntStream.range(0, totals.length)
                                            .mapToDouble(sample -> Math.min(
                                                    1, totals[sample] - (sample == 0 ? 0 : totals[sample - 1])))
                                            .toArray();
                                    Arrays.parallelPrefix(heard, Double::sum);
                                    return heard;
                                }))
                        .seenIn("bevyengine/bevy/issues/24462"),
                Fault.of(
                                "mixer/finish-not-announced",
                                "the end of an action is not announced",
                                "Announce it once, in the update that reaches it.",
                                counted(Target.State.FINISHES, totals -> new double[totals.length]))
                        .seenIn("google/model-viewer/pull/5179"));
    }

    private static List<Step> unlimitedWhenPlayedAgain(List<Step> script) {
        Set<Integer> counted = new HashSet<>();
        Set<Step> plays = new HashSet<>();
        List<Step> steps = new ArrayList<>();
        for (Step step : script) {
            steps.add(step);
            if (step instanceof Step.Setting setting && setting.control() == Step.Control.REPETITIONS) {
                counted.add(setting.clip());
            } else if (step instanceof Step.Command play
                    && play.verb() == Step.Verb.PLAY
                    && !plays.add(play)
                    && counted.contains(play.clip())) {
                steps.add(new Step.Setting(Step.Control.REPETITIONS, play.clip(), Integer.MAX_VALUE));
            }
        }
        return steps;
    }
}
