package dev.keyproof.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.curve.Looping;
import dev.keyproof.document.GltfFile;
import dev.keyproof.features.specimen.CurveSpecimen;
import dev.keyproof.io.Json;
import dev.keyproof.suite.request.CurveRequest;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The settings and the keys of StoredAnimation, spline and tangent files. Each feature is reset to its default. */
final class CurveFeatures {
    private static final int SECOND = 1000;

    private CurveFeatures() {}

    private static void addMember(FeatureList<CurveSpecimen> list, String id, String name, String member) {
        list.each(
                id,
                name,
                s -> s.with(member).filter(holder -> !holder.path(member).equals(BooleanNode.FALSE)),
                (s, holder) -> holder.remove(member));
    }

    private static Stream<ObjectNode> keys(CurveSpecimen s) {
        return s.curves().flatMap(GltfFile::objects);
    }

    private static double time(JsonNode key) {
        return key.path(key.has("stamp") ? "stamp" : "time").asDouble();
    }

    /** Curves that have a value of some kind get plain numbers. */
    private static void addKind(FeatureList<CurveSpecimen> list, String id, String name, Predicate<JsonNode> value) {
        list.each(
                id,
                name,
                s -> s.curves()
                        .filter(keys ->
                                Json.values(keys).map(key -> key.path("value")).anyMatch(value)),
                (s, keys) -> {
                    IntStream.range(0, keys.size())
                            .forEach(key -> ((ObjectNode) keys.get(key)).put("value", key * key + 1));
                    s.documents().forEach(document -> document.remove("rotation"));
                });
    }

    /** The sides of tangent keys, and the handles of a spline's, that fit. */
    private static Stream<Map.Entry<ObjectNode, String>> sides(CurveSpecimen s, Predicate<JsonNode> side) {
        return keys(s).flatMap(key -> Stream.of("in", "out")
                .filter(name -> key.hasNonNull(name) && side.test(key.path(name)))
                .map(name -> Map.entry(key, name)));
    }

    static List<Feature> all() {
        FeatureList<CurveSpecimen> list = new FeatureList<>(CurveSpecimen.class, Feature.Kind.SPECIFIC);
        list.each(
                "shared-key-time",
                "keys that share a time",
                s -> s.curves()
                        .filter(keys -> Json.values(keys)
                                        .map(CurveFeatures::time)
                                        .distinct()
                                        .count()
                                < keys.size()),
                (s, keys) -> {
                    Set<Double> seen = new HashSet<>();
                    Json.removeIf(keys, key -> !seen.add(time(key)));
                });
        stored(list);
        splines(list);
        tangents(list);
        addKind(list, "hsl-colour", "colours given as h, s, l", value -> value.has("h"));
        addKind(list, "transform-value", "transforms", value -> value.has("rotation"));
        addKind(list, "quaternion-value", "quaternions", value -> value.has("w"));
        addKind(list, "discrete-value", "booleans or strings", value -> value.isBoolean() || value.isTextual());
        addKind(list, "vector-value", "vectors or colours", JsonNode::isContainerNode);
        return list.all();
    }

    private static void stored(FeatureList<CurveSpecimen> list) {
        list.each(
                "null-member",
                "members that are null",
                s -> keys(s).filter(key -> Json.values(key).anyMatch(JsonNode::isNull)),
                (s, key) -> Json.removeIf(key, JsonNode::isNull));
        for (String axis : List.of("x", "y")) {
            list.each(
                    "handle-out-of-range-" + axis,
                    "a handle whose " + axis + " is outside [0, 1]",
                    s -> s.with("transitions")
                            .flatMap(point -> Json.values(point.path("transitions")))
                            .filter(handle -> Math.abs(handle.path(axis).asDouble() - 0.5) > 0.5),
                    (s, handle) -> ((ObjectNode) handle)
                            .put(axis, Looping.once(handle.path(axis).asDouble(), 1)));
        }
        addMember(list, "easing-handles", "easing handles", "transitions");
        list.each(
                "curve-duration",
                "a duration other than one second",
                s -> s.documents()
                        .filter(document -> s.request() instanceof CurveRequest
                                && document.path("duration").asDouble(SECOND) != SECOND),
                (s, document) -> {
                    double stretch = SECOND / document.path("duration").asDouble();
                    document.put("duration", SECOND);
                    s.setRequest(((CurveRequest) s.request())
                            .at(s.request().times().stream()
                                    .map(time -> time * stretch)
                                    .toList()));
                });
    }

    private static void splines(FeatureList<CurveSpecimen> list) {
        addMember(list, "packed-keys", "packed keys", "packed");
        addMember(list, "multiplying-waveform", "a multiplying waveform", "multiply");
        list.each(
                "noise-seed",
                "a noise seed",
                s -> s.with("seed").filter(wave -> wave.path("seed").asInt() != 0),
                (s, wave) -> wave.put("seed", 0));
        list.each(
                "waveform",
                "a waveform",
                s -> s.with("waveform"),
                spline -> spline.at("/waveform/shape").asText(),
                (s, spline) -> spline.remove("waveform"));
        addMember(list, "looping-spline", "a looping spline", "loop");
        list.each(
                "bezier-handles",
                "Bezier handles",
                s -> sides(s, side -> side.has("time")),
                (s, side) -> side.getKey().remove(side.getValue()));
        list.each(
                "spline-interpolation",
                "a spline's interpolation",
                s -> s.with("interpolation")
                        .filter(spline -> !spline.path("interpolation").asText().equals("linear")),
                spline -> spline.path("interpolation").asText(),
                (s, spline) -> spline.put("interpolation", "linear"));
    }

    private static void tangents(FeatureList<CurveSpecimen> list) {
        for (String member : List.of("bias", "multiplier", "angle", "speedPerFrame")) {
            addMember(list, "side-" + member.replace("PerFrame", "-per-frame"), "a side's " + member, member);
        }
        list.each(
                "holding-side",
                "a side that holds",
                s -> sides(s, side -> side.asText().equals("hold")),
                Map.Entry::getValue,
                (s, side) -> side.getKey().put(side.getValue(), "linear"));
        list.each(
                "authoring-modes",
                "authoring modes",
                s -> sides(s, side -> side.toString().contains("smooth")),
                (s, side) -> side.getKey().put(side.getValue(), "linear"));
        list.each(
                "side-speed",
                "speeds",
                s -> sides(s, side -> side.has("speed")),
                (s, side) -> side.getKey().put(side.getValue(), "linear"));
        list.each(
                "automatic-sides",
                "automatic sides",
                s -> s.documents().anyMatch(document -> document.has("tokens"))
                        ? keys(s).filter(key -> !key.has("in") && !key.has("out"))
                        : Stream.empty(),
                (s, key) -> key.put("in", "linear").put("out", "linear"));
    }

    static List<Feature> basic() {
        FeatureList<CurveSpecimen> list = new FeatureList<>(CurveSpecimen.class, Feature.Kind.BASIC);
        list.each("several-curve-keys", "several keys", s -> s.curves().filter(keys -> keys.size() > 1), (s, keys) -> {
            JsonNode first = keys.get(0);
            keys.removeAll().add(first);
        });
        return list.all();
    }
}
