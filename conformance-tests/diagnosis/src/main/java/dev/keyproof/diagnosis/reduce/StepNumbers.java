package dev.keyproof.diagnosis.reduce;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.Step;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** The numbers in the calls of a script: seconds, speeds and weights. */
public final class StepNumbers {
    private StepNumbers() {}

    /** The protocol's word for a step. */
    public static String command(Step step) {
        return step.toJson().path("op").asText();
    }

    /** None for a count, and for a number that the engine must refuse. */
    public static OptionalDouble of(Step step) {
        JsonNode value = step.toJson().path("value");
        return value.isNumber()
                        && !(step instanceof Step.Invalid)
                        && !command(step).equals(Step.Control.REPETITIONS.toString())
                ? OptionalDouble.of(value.asDouble())
                : OptionalDouble.empty();
    }

    /** The request with the number of each call of this command changed. */
    public static PlaybackRequest changed(PlaybackRequest request, String command, DoubleUnaryOperator change) {
        return request.running(request.script().stream()
                .map(step -> command(step).equals(command) && of(step).isPresent()
                        ? with(step, change.applyAsDouble(of(step).orElseThrow()))
                        : step)
                .toList());
    }

    private static Step with(Step step, double number) {
        if (step instanceof Step.Setting setting) {
            return new Step.Setting(setting.control(), setting.clip(), number);
        }
        if (step instanceof Step.CrossFade fade) {
            return new Step.CrossFade(fade.clip(), fade.to(), number);
        }
        return step instanceof Step.Update ? new Step.Update(number) : new Step.MixerTimeScale(number);
    }
}
