package dev.keyproof.cases.request;

import dev.keyproof.adapter.LoopMode;
import dev.keyproof.suite.request.Step;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** What a script can tell an action, each with the choice that it is. Being additive is left out, since that must come first. */
public enum Command {
    PLAY("replay"),
    STOP("stop"),
    PAUSE("pause"),
    RESUME("resume"),
    SEEK("seek"),
    TIME_SCALE("action-time-scale"),
    MIXER_TIME_SCALE("mixer-time-scale"),
    LOOP("loop-once"),
    REPETITIONS("repeat-count"),
    MASK("mask"),
    WEIGHT("action-weight"),
    FADE_IN("fade"),
    FADE_OUT("fade"),
    CROSS_FADE("fade");

    private final String choice;

    Command(String choice) {
        this.choice = choice;
    }

    String choice() {
        return choice;
    }

    /** None for a step that is no such command. */
    static Optional<Command> of(Step step) {
        String word =
                step instanceof Step.Invalid ? "" : step.toJson().path("op").asText();
        return Arrays.stream(values())
                .filter(command -> command.name().replace("_", "").equalsIgnoreCase(word))
                .findFirst();
    }

    /** With a plain number, where it takes one. {@code other} is the clip that a crossfade goes to. */
    Step plain(int clip, int other) {
        return switch (this) {
            case PLAY, STOP, PAUSE, RESUME -> new Step.Command(Step.Verb.valueOf(name()), clip);
            case SEEK, TIME_SCALE, WEIGHT -> new Step.Setting(Step.Control.valueOf(name()), clip, 0.5);
            case REPETITIONS, FADE_IN, FADE_OUT -> new Step.Setting(Step.Control.valueOf(name()), clip, 2);
            case CROSS_FADE -> new Step.CrossFade(clip, other, 2);
            case MIXER_TIME_SCALE -> new Step.MixerTimeScale(0.5);
            case LOOP -> new Step.Loop(clip, LoopMode.REPEAT);
            case MASK -> new Step.Mask(clip, Set.of(0));
        };
    }
}
