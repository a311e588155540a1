package dev.keyproof.faults;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Mistakes in the {@code tangent} profile. */
final class TangentFaults {
    private static final List<String> SIDES = List.of("in", "out");

    private TangentFaults() {}

    /** Edits each key, given its curve's keys and its index among them. */
    private static Alteration keys(BiConsumer<List<ObjectNode>, Integer> edit) {
        return Alteration.ofJson(document -> document.path("tokens")
                .findValues("keys")
                .forEach(array -> {
                    List<ObjectNode> keys =
                            Json.values(array).map(ObjectNode.class::cast).toList();
                    IntStream.range(0, keys.size()).forEach(index -> edit.accept(keys, index));
                }));
    }

    private static Alteration member(String name, Consumer<ObjectNode> edit) {
        return Alteration.ofJson(
                document -> document.path("tokens").findParents(name).forEach(side -> edit.accept((ObjectNode) side)));
    }

    private static void perSegment(List<ObjectNode> keys, int index) {
        for (int neighbour : new int[] {index - 1, index + 1}) {
            if (neighbour >= 0
                    && neighbour < keys.size()
                    && keys.get(index).path(neighbour < index ? "in" : "out") instanceof ObjectNode side
                    && side.has("speed")) {
                side.put(
                        "multiplier",
                        side.path("multiplier").asDouble(1)
                                / Math.abs(keys.get(neighbour).path("time").asDouble()
                                        - keys.get(index).path("time").asDouble()));
            }
        }
    }

    static List<Fault> all() {
        return List.of(
                Fault.of(
                        "tangent/speeds-not-scaled",
                        "speeds are not multiplied by the segment's length",
                        "A speed is per second; multiply it by the handle's length in seconds.",
                        keys(TangentFaults::perSegment)),
                Fault.of(
                        "tangent/in-speed-negated",
                        "the in handle is added to its key",
                        "Subtract it: v2 - speed times length.",
                        keys((keys, index) -> {
                            if (keys.get(index).path("in") instanceof ObjectNode side) {
                                side.put("multiplier", -side.path("multiplier").asDouble(1));
                            }
                        })),
                Fault.of(
                        "tangent/sides-swapped",
                        "a key's in and out are swapped",
                        "A segment uses its left key's out and its right key's in.",
                        keys((keys, index) -> StoredFaults.swap(keys.get(index), "in", "out"))),
                Fault.of(
                        "tangent/in-hold-ignored",
                        "only an out side can hold",
                        "A segment holds if either of its sides does.",
                        keys((keys, index) -> {
                            if (keys.get(index).path("in").asText().equals("hold")) {
                                keys.get(index).put("in", "linear");
                            }
                        })),
                Fault.of(
                        "tangent/automatic-is-linear",
                        "segments with no sides are straight",
                        "Use the slopes of the parabola through each key and its neighbours.",
                        keys((keys, index) ->
                                keys.get(index).putIfAbsent("out", JsonNodeFactory.instance.textNode("linear")))),
                Fault.of(
                        "tangent/automatic-speed-not-halved",
                        "the automatic speed of an inner key is not halved",
                        "Take half the slope between its neighbours.",
                        keys((keys, index) -> SIDES.stream()
                                .filter(side -> index > 0
                                        && index < keys.size() - 1
                                        && keys.get(index).path(side).asText().equals("smooth"))
                                .forEach(side -> keys.get(index).putObject(side).put("multiplier", 2)))),
                Fault.of(
                        "tangent/long-handles-ignored",
                        "every mode has handles a third of the segment long",
                        "Extra-smooth and extended handles are two thirds, capped at 0.495.",
                        member("mode", side -> side.put("mode", "smooth"))),
                Fault.of(
                        "tangent/frames-taken-as-seconds",
                        "a speed per frame is used as a speed per second",
                        "Multiply it by the frame rate.",
                        member("speedPerFrame", side -> side.set("speed", side.remove("speedPerFrame")))),
                Fault.of(
                        "tangent/angle-in-radians",
                        "an angle is taken as radians",
                        "Angles are in degrees.",
                        member(
                                "angle",
                                side -> side.put(
                                        "angle",
                                        Math.toDegrees(side.path("angle").asDouble())))),
                Fault.of(
                        "tangent/multiplier-ignored",
                        "a side's multiplier is ignored",
                        "Multiply the speed by it.",
                        member("multiplier", side -> side.remove("multiplier"))),
                Fault.of(
                                "tangent/bias-reversed",
                                "a bias lengthens the in handle and shortens the out handle",
                                "Scale out by 1 + bias and in by 1 - bias.",
                                member(
                                        "bias",
                                        side -> side.put(
                                                "bias", -side.path("bias").asDouble())))
                        .recommended());
    }
}
