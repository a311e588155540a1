package dev.keyproof.cases.curve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Capability;
import dev.keyproof.cases.choice.Dice;
import dev.keyproof.io.Json;
import dev.keyproof.suite.request.CurveRequest;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Makes tangent curves of several tokens. */
final class TangentMaker {
    private static final double SPAN = 4;
    private static final List<String> MODES =
            List.of("smooth", "extra-smooth", "smooth-extended-in", "smooth-extended-out");

    private final Dice dice;

    private TangentMaker(Dice dice) {
        this.dice = dice;
    }

    static MadeCurves make(Dice dice) {
        TangentMaker maker = new TangentMaker(dice);
        ObjectNode document = Json.object().put("type", "tangent-curves").put("frameRate", dice.pick(List.of(24, 30)));
        List<String> names = IntStream.range(0, dice.from(3, 5))
                .mapToObj(token -> "token" + token)
                .toList();
        names.forEach(name -> document.withObject("/tokens").putObject(name).set("keys", maker.keys()));
        return new MadeCurves(
                document, CurveRequest.of(CurveRequest.Format.TANGENT, MadeCurves.sampleTimes(dice, SPAN), names));
    }

    private ArrayNode keys() {
        boolean discrete = dice.has("discrete-value", 0.3);
        // The automatic curve is required only of its first two segments.
        boolean automatic = discrete || dice.has("automatic-sides", 0.3);
        int width = dice.has("vector-value", 0.5) ? dice.from(2, 4) : 1;
        ArrayNode keys = Json.array();
        for (double time : MadeCurves.keyTimes(dice, automatic ? dice.from(2, 3) : dice.from(2, 7))) {
            ObjectNode key = keys.addObject()
                    .put("time", SPAN * time)
                    .set(
                            "value",
                            discrete
                                    ? JsonNodeFactory.instance.textNode("state" + dice.below(4))
                                    : MadeCurves.numbers(dice, width));
            if (!automatic) {
                key.<ObjectNode>set("in", side(width)).set("out", side(width));
            }
        }
        return keys;
    }

    private JsonNode side(int width) {
        if (dice.has("holding-side", 0.15)) {
            return JsonNodeFactory.instance.textNode("hold");
        }
        if (!dice.allows(Capability.AUTHORING_MODES) || !dice.has("authoring-modes")) {
            return dice.has("side-speed")
                    ? Json.object().set("speed", MadeCurves.numbers(dice, width))
                    : JsonNodeFactory.instance.textNode("linear");
        }
        ObjectNode side = Json.object().put("mode", dice.pick(MODES));
        switch (dice.oneOf("side-speed", "side-speed-per-frame", "side-angle")) {
            case "side-speed" -> side.set("speed", MadeCurves.numbers(dice, width));
            case "side-speed-per-frame" ->
                side.set(
                        "speedPerFrame",
                        Json.numberOrNumbers(DoubleStream.generate(() -> dice.between(-0.2, 0.2))
                                .limit(width)
                                .toArray()));
            case "side-angle" -> side.put("angle", dice.from(-60, 60));
            default -> {}
        }
        return dice.has("side-multiplier", 0.5) ? side.put("multiplier", dice.between(0, 2)) : side;
    }
}
