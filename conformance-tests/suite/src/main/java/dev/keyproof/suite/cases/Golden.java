package dev.keyproof.suite.cases;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.io.JsonWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a case expects.
 *
 * @param refused whether the input is invalid, so that the engine must decline it
 * @param times for each sample, its time: the clip's, or the time elapsed in a script
 * @param nodeNames the authored names of the observed nodes, by index, for messages
 */
public record Golden(boolean refused, List<Double> times, Map<String, String> nodeNames, List<Check> checks) {
    public static final Golden REFUSAL = new Golden(true, List.of(), Map.of(), List.of());

    private static final Pattern NODE_TARGET =
            Pattern.compile("(attached/)?nodes/(\\d+)/(?:primitives/(\\d+)/)?(\\w+)");

    static Golden fromJson(JsonPlace json, Function<JsonPlace, Value> readImage) {
        json.requireVersion(Corpus.FORMAT_VERSION);
        Map<String, String> names = new LinkedHashMap<>();
        json.get("nodeNames").members().forEach((node, name) -> names.put(node, name.text()));
        List<Double> times = json.get("times").list(JsonPlace::number);
        List<Check> checks = json.get("checks").list(check -> {
            check.get("sample").index(times.size(), "times");
            return Check.fromJson(
                    check,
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
        ObjectNode json = Json.object().put("version", Corpus.FORMAT_VERSION).put("case", id);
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

    /** The checks that hold for an engine of this convention. */
    public List<Check> checksFor(WeightConvention convention) {
        return checks.stream()
                .filter(check -> check.convention() == null || check.convention() == convention)
                .toList();
    }

    /** What a check is about, in words: node 3 "Hand" rotation. */
    public String subject(Check check) {
        Matcher parts = NODE_TARGET.matcher(check.target());
        if (!parts.matches()) {
            return check.target() + (check.offset() == Check.WHOLE ? "" : " from number " + check.offset());
        }
        String name = parts.group(1) == null ? nodeNames.get(parts.group(2)) : null;
        return (parts.group(1) == null ? "node " : "attached node ")
                + parts.group(2)
                + (name == null ? " " : " \"" + name + "\" ")
                + (parts.group(3) == null
                        ? parts.group(4)
                        : "primitive " + parts.group(3) + " vertex " + check.offset() / 3 + " "
                                + parts.group(4).replaceAll("s$", ""));
    }
}
