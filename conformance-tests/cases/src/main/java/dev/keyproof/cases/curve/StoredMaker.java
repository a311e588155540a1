package dev.keyproof.cases.curve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.cases.choice.Dice;
import dev.keyproof.document.Turns;
import dev.keyproof.io.Json;
import dev.keyproof.suite.request.CurveRequest;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a StoredAnimation of several tracks. */
final class StoredMaker {
    private final Dice dice;

    private StoredMaker(Dice dice) {
        this.dice = dice;
    }

    static MadeCurves make(Dice dice) {
        StoredMaker maker = new StoredMaker(dice);
        int millis = dice.has("curve-duration") ? 250 * dice.from(1, 16) : 1000;
        ObjectNode document =
                Json.object().put("id", "animation").put("name", "Animation").put("duration", millis);
        List<String> names = IntStream.range(0, dice.from(3, 5))
                .mapToObj(track -> "track" + track)
                .toList();
        document.set("tracks", Json.array(dice.shuffled(names), maker::track));
        document.putObject("groups");
        return new MadeCurves(
                document,
                CurveRequest.of(CurveRequest.Format.STORED, MadeCurves.sampleTimes(dice, millis / 1000.0), names));
    }

    private JsonNode track(String name) {
        String shape =
                dice.oneOf("vector-value", "quaternion-value", "transform-value", "hsl-colour", "discrete-value");
        String members = dice.pick(List.of("xy", "xyz", "rpy", "rgb"));
        ObjectNode track = Json.object().put("id", name).put("name", name).put("animatableId", name);
        ArrayNode points = track.putArray("points");
        for (double stamp : MadeCurves.keyTimes(dice, dice.from(1, 7))) {
            ObjectNode point = points.addObject()
                    .put("id", "k" + points.size())
                    .put("stamp", stamp)
                    .set("value", value(shape, members));
            if (dice.has("null-member", 0.3)) {
                point.putNull("transitions");
                continue;
            }
            Stream.of("in", "out")
                    .filter(side -> dice.has("easing-handles"))
                    .forEach(side -> point.withObject("/transitions")
                            .putObject(side)
                            .put("x", dice.between(0, 1))
                            .put(
                                    "y",
                                    dice.has("handle-out-of-range-y") ? dice.between(-0.5, 1.5) : dice.between(0, 1)));
        }
        return track;
    }

    private JsonNode value(String shape, String members) {
        return switch (shape) {
            case "vector-value" -> object(members, () -> MadeCurves.number(dice));
            case "quaternion-value" -> rotation();
            case "transform-value" ->
                Json.object()
                        .<ObjectNode>set("translation", object("xyz", () -> MadeCurves.number(dice)))
                        .<ObjectNode>set("rotation", rotation())
                        .set("scale", object("xyz", () -> dice.between(0.5, 2)));
            case "hsl-colour" -> object("hsl", () -> dice.between(0, 1));
            case "discrete-value" ->
                members.contains("x")
                        ? JsonNodeFactory.instance.booleanNode(dice.coin())
                        : JsonNodeFactory.instance.textNode("state" + dice.below(4));
            default -> MadeCurves.numbers(dice, 1);
        };
    }

    /** No two are half a turn apart. */
    private ObjectNode rotation() {
        double[] turn = Turns.about(dice.between(-1, 1), dice.between(-1, 1), 1, dice.from(-80, 80));
        return object(
                "xyzw", Arrays.stream(dice.coin() ? turn : Turns.negated(turn)).iterator()::nextDouble);
    }

    /** One member for each letter. */
    private static ObjectNode object(String letters, DoubleSupplier each) {
        ObjectNode object = Json.object();
        letters.chars().forEach(letter -> object.put(Character.toString(letter), each.getAsDouble()));
        return object;
    }
}
