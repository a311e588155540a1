package dev.keyproof.cases.request;

import dev.keyproof.adapter.LoopMode;
import dev.keyproof.cases.choice.Dice;
import dev.keyproof.cases.model.CrowdedModel;
import dev.keyproof.oracle.script.ScriptWalk;
import dev.keyproof.suite.request.Step;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Gives commands and updates their numbers. All are exact in binary and keep a phase within 24 bits, so that an engine with a
 * float clock lands exactly where the reference does.
 */
final class StepMaker {
    private static final double TINY_STEP = 0x1p-12;
    private static final double GRID = 64;

    private final Dice dice;
    private final ScriptWalk walk;
    private final CrowdedModel model;

    StepMaker(Dice dice, ScriptWalk walk, CrowdedModel model) {
        this.dice = dice;
        this.walk = walk;
        this.model = model;
    }

    Step of(Command command, int clip) {
        return switch (command) {
            case PLAY, STOP, PAUSE, RESUME -> command.plain(clip, clip);
            case SEEK -> new Step.Setting(Step.Control.SEEK, clip, place(walk.durationOf(clip), walk.timeOf(clip)));
            case TIME_SCALE ->
                new Step.Setting(
                        Step.Control.TIME_SCALE,
                        clip,
                        dice.has("time-scale-of-0", 0.3)
                                ? 0
                                : dice.pick(List.of(0.5, 0.75, 1.0, 1.5, 2.0))
                                        * (dice.has("negative-time-scale", 0.6) ? -1 : 1));
            case MIXER_TIME_SCALE ->
                new Step.MixerTimeScale(
                        dice.has("time-scale-of-0", 0.15)
                                ? 0
                                : dice.pick(List.of(0.5, 1.0, 2.0))
                                        * (dice.has("negative-mixer-time-scale", 0.6) ? -1 : 1));
            case LOOP ->
                new Step.Loop(
                        clip,
                        switch (dice.oneOf("loop-once", "loop-ping-pong")) {
                            case "loop-once" -> LoopMode.ONCE;
                            case "loop-ping-pong" -> LoopMode.PING_PONG;
                            default -> LoopMode.REPEAT;
                        });
            case REPETITIONS -> new Step.Setting(Step.Control.REPETITIONS, clip, dice.from(1, 3));
            case MASK ->
                new Step.Mask(
                        clip,
                        Set.copyOf(dice.shuffled(model.nodes())
                                .subList(0, dice.from(0, model.nodes().size()))));
            case WEIGHT ->
                new Step.Setting(
                        Step.Control.WEIGHT,
                        clip,
                        switch (dice.oneOf("action-of-weight-0", "tiny-action-weight")) {
                            case "action-of-weight-0" -> 0;
                            case "tiny-action-weight" -> 0x1p-10;
                            default -> dice.from(1, 12) / 8.0;
                        });
            case FADE_IN, FADE_OUT -> new Step.Setting(Step.Control.valueOf(command.name()), clip, span());
            case CROSS_FADE ->
                new Step.CrossFade(
                        clip, dice.pick(model.clips()), dice.has("crossfade-of-duration-0", 0.4) ? 0 : span());
        };
    }

    /** A power of two, so that a fade's value is exact too. */
    private double span() {
        return dice.pick(List.of(0.5, 1.0, 2.0, 2.0));
    }

    private double place(double duration, double now) {
        return switch (dice.below(8)) {
            case 0 -> 0;
            case 1 -> duration;
            case 2 -> now;
            case 3 -> duration + dice.from(1, 128) / GRID;
            case 4 -> -dice.from(1, 64) / GRID;
            default -> dice.below((int) (duration * GRID) + 1) / GRID;
        };
    }

    /** A number that the engine must refuse, if such a choice is made. */
    Optional<Step> invalid(int clip) {
        if (dice.has("invalid-weight", 0.2)) {
            return Optional.of(new Step.Invalid(new Step.Setting(
                    Step.Control.WEIGHT, clip, dice.pick(List.of(-1.0, Double.NaN, Double.POSITIVE_INFINITY)))));
        }
        return dice.has("non-finite-step", 0.2)
                ? Optional.of(
                        new Step.Invalid(new Step.Update(dice.pick(List.of(Double.NaN, Double.POSITIVE_INFINITY)))))
                : Optional.empty();
    }

    /** The seconds of one update, or of a run of tiny ones. */
    List<Double> seconds(int clip) {
        double plain = dice.from(1, 48) / GRID;
        double duration = walk.durationOf(clip);
        return switch (dice.oneOf("step-of-0", "negative-step", "tiny-step", "long-step", "landing-on-end")) {
            case "step-of-0" -> List.of(0.0);
            case "negative-step" -> List.of(-plain);
            case "tiny-step" -> Collections.nCopies(dice.from(1, 12), TINY_STEP);
            case "long-step" -> List.of(Math.ceil(duration) * dice.from(1, 2) + plain);
            case "landing-on-end" -> {
                double exact = (walk.speedOf(clip) > 0 ? duration - walk.timeOf(clip) : -walk.timeOf(clip))
                        / walk.speedOf(clip);
                yield List.of(exact > 0 && exact % TINY_STEP == 0 ? exact : plain);
            }
            default -> List.of(plain);
        };
    }
}
