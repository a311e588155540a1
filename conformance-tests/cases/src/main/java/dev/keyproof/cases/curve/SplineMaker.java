package dev.keyproof.cases.curve;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Capability;
import dev.keyproof.cases.choice.Dice;
import dev.keyproof.io.Json;
import dev.keyproof.suite.request.CurveRequest;
import java.util.List;
import java.util.stream.Stream;

/** Makes a spline. Packing leaves its numbers as they are unless it is packed, since its origin always packs them. */
final class SplineMaker {
    private static final List<String> SHAPES = List.of("sine", "square", "sawtooth", "triangle", "noise");

    private SplineMaker() {}

    static MadeCurves make(Dice dice) {
        String mode = dice.has("bezier-handles", 0.6)
                ? "bezier"
                : !dice.has("spline-interpolation")
                        ? "linear"
                        : dice.pick(Stream.of(
                                        "constant",
                                        "phoenix-cubic",
                                        dice.isOffered(Capability.CATMULL_ROM) ? "catmull-rom" : "constant",
                                        dice.isOffered(Capability.B_SPLINE) ? "b-spline" : "constant")
                                .toList());
        boolean loops = dice.has("looping-spline");
        boolean packed = dice.has("packed-keys");
        int width = dice.has("vector-value") ? dice.from(2, 4) : 1;
        ObjectNode document = Json.object()
                .put("type", "spline")
                .put("interpolation", mode)
                .put("loop", loops)
                .put("packed", packed);
        ArrayNode keys = document.putArray("keys");
        for (double time : MadeCurves.keyTimes(dice, dice.from(3, 8)).stream()
                .filter(time -> !loops || time < 1)
                .toList()) {
            ObjectNode key = keys.addObject()
                    .put("time", time)
                    .set(
                            "value",
                            packed && width == 1
                                    ? Json.numberOrNumbers(dice.between(-4, 4))
                                    : MadeCurves.numbers(dice, width));
            // No handle is longer than the shortest segment.
            Stream.of("in", "out")
                    .filter(side -> mode.equals("bezier") && dice.odds(0.8))
                    .forEach(side -> key.putObject(side)
                            .put("time", dice.from(1, 7) / 255.0)
                            .set("value", MadeCurves.numbers(dice, width)));
        }
        if (dice.has("waveform") || dice.has("noise-seed")) {
            boolean seeded = dice.has("noise-seed", 0.7);
            document.putObject("waveform")
                    .put("shape", seeded ? "noise" : dice.pick(SHAPES))
                    .put("amplitude", dice.from(1, 8) / 4.0)
                    .put("frequency", dice.from(1, 7))
                    .put("multiply", dice.has("multiplying-waveform"))
                    .put("seed", seeded ? dice.from(1, 255) : 0);
        }
        return new MadeCurves(
                document,
                CurveRequest.of(CurveRequest.Format.SPLINE, MadeCurves.sampleTimes(dice, 1), List.of("value")));
    }
}
