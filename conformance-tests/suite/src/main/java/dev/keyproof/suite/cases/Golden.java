package dev.keyproof.suite.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.request.Png;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Targets;
import dev.keyproof.suite.request.Values;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What a case expects.
 *
 * @param refused whether the input is invalid, so that the engine must decline it
 * @param times for each sample, its time: the clip's, or the time elapsed in a script
 * @param nodeNames the authored names of the observed nodes, by index, for messages
 */
public record Golden(boolean refused, List<Double> times, Map<String, String> nodeNames, List<Check> checks) {
    public static final Golden REFUSAL = new Golden(true, List.of(), Map.of(), List.of());

    /** A reader of version 1 would miss the alternatives, and fail a correct engine. Other goldens stay at version 1. */
    private static final int VERSION_WITH_ALTERNATIVES = 2;

    static Golden fromJson(JsonPlace json, Request request, Function<JsonPlace, Value> readImage) {
        json.requireVersion(VERSION_WITH_ALTERNATIVES);
        Map<String, String> names = new LinkedHashMap<>();
        json.get("nodeNames").members().forEach((node, name) -> names.put(node, name.text()));
        List<Double> times = json.get("times").list(JsonPlace::number);
        Map<String, Target> observed = new HashMap<>();
        request.targets().forEach(target -> observed.put(target.toString(), target));
        List<Check> checks = json.get("checks").list(check -> {
            check.get("sample").index(times.size(), "times");
            return Check.fromJson(
                    check,
                    name -> Objects.requireNonNullElseGet(observed.get(name.text()), () -> Targets.any(name)),
                    expected -> check.get("metric").oneOf(Metric.values()) == Metric.IMAGE
                            ? readImage.apply(expected)
                            : Values.fromJson(expected));
        });
        boolean refused = json.get("refused").flagOr(false);
        if (refused != checks.isEmpty()) {
            throw json.error("a golden has either checks or \"refused\": true");
        }
        return new Golden(refused, times, names, checks);
    }

    /** The golden file of the case with this id. An image is named there, and stored apart. */
    public String toText(String id) {
        boolean hasAlternatives =
                checks.stream().anyMatch(check -> !check.alternatives().isEmpty());
        ObjectNode json = Json.object()
                .put("version", hasAlternatives ? VERSION_WITH_ALTERNATIVES : Corpus.FORMAT_VERSION)
                .put("case", id);
        if (refused) {
            return JsonWriter.pretty(json.put("refused", true));
        }
        json.set("times", Json.numbers(times.stream().mapToDouble(time -> time).toArray()));
        if (!nodeNames.isEmpty()) {
            nodeNames.forEach(json.putObject("nodeNames")::put);
        }
        json.set(
                "checks",
                Json.array(
                        checks,
                        check -> check.toJson(
                                check.metric() == Metric.IMAGE
                                        ? JsonNodeFactory.instance.textNode(id + ".png")
                                        : Values.toJson(check.expected()))));
        return JsonWriter.pretty(json, 2);
    }

    /** The golden file and any image of the case with this id, by their paths from a corpus's root. */
    public Map<String, byte[]> toFiles(String id) {
        Map<String, byte[]> files =
                new LinkedHashMap<>(Map.of(Corpus.goldenPath(id), toText(id).getBytes(UTF_8)));
        for (Check check : checks) {
            if (check.expected() instanceof Value.Image image) {
                files.put(Corpus.imagePath(id), Png.encode(image.pixels()));
            }
        }
        return files;
    }

    /** This with only some of its checks. */
    public Golden keeping(Predicate<Check> wanted) {
        return new Golden(
                refused, times, nodeNames, checks.stream().filter(wanted).toList());
    }

    /** The checks that hold for an engine of this convention. */
    public List<Check> checksFor(WeightConvention convention) {
        return checks.stream()
                .filter(check -> check.convention() == null || check.convention() == convention)
                .toList();
    }

    /** What a check is about, in words: node 3 "Hand" rotation. */
    public String subject(Check check) {
        if (!(check.target() instanceof Target.InModel target)) {
            return check.target() + (check.offset() == Check.WHOLE ? "" : " from number " + check.offset());
        }
        String name = target.attached() ? null : nodeNames.get(String.valueOf(target.node()));
        return (target.attached() ? "attached node " : "node ")
                + target.node()
                + (name == null ? " " : " " + JsonWriter.line(JsonNodeFactory.instance.textNode(name)) + " ")
                + part(target, check.offset());
    }

    private static String part(Target.InModel target, int offset) {
        if (target instanceof Target.OfVertices vertices) {
            return "primitive " + vertices.primitive() + " vertex " + vertices.vertexAt(offset)
                    + switch (vertices.attribute()) {
                        case POSITIONS -> " position";
                        case NORMALS -> " normal";
                        case TANGENTS -> offset % 4 == 0 ? " tangent" : " tangent's sign";
                        case TEXCOORDS -> " texture coordinates";
                        case COLORS -> " colour";
                    };
        }
        Target.Part part = ((Target.OfNode) target).part();
        return switch (part) {
            case JOINTS -> "joint matrix " + offset / 16;
            case INSTANCES -> "instance matrix " + offset / 16;
            case VIEW -> "view matrix";
            default -> part.toString();
        };
    }
}
