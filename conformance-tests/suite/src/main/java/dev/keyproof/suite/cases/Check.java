package dev.keyproof.suite.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Values;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One expected value.
 *
 * @param sample which of the engine's samples it is in
 * @param offset where it starts within the target's numbers, such as one vertex of many; {@link #WHOLE} for all of them
 * @param expected null if the target must have no value
 * @param alternatives other values that are as right as the expected one, where glTF leaves a choice
 * @param convention the only under-weight convention that it holds for, or null for all
 */
public record Check(
        int sample,
        Target target,
        int offset,
        Metric metric,
        @Nullable Value expected,
        List<Value> alternatives,
        double tolerance,
        @Nullable WeightConvention convention) {
    public static final int WHOLE = -1;

    /** A check with one right value. */
    public Check(
            int sample,
            Target target,
            int offset,
            Metric metric,
            @Nullable Value expected,
            double tolerance,
            @Nullable WeightConvention convention) {
        this(sample, target, offset, metric, expected, List.of(), tolerance, convention);
    }

    /** Reads a check. What a target's name means depends on the request, and a golden's image is a file of its own. */
    public static Check fromJson(
            JsonPlace json, Function<JsonPlace, Target> readTarget, Function<JsonPlace, @Nullable Value> readExpected) {
        return new Check(
                json.get("sample").count(),
                readTarget.apply(json.get("target")),
                json.get("offset").countOr(WHOLE),
                json.get("metric").oneOf(Metric.values()),
                readExpected.apply(json.get("expected")),
                json.get("alternatives").list(each -> Value.of(each.numbers())),
                json.get("tolerance").number(),
                json.get("convention")
                        .optional(name -> name.oneOf(WeightConvention.values()))
                        .orElse(null));
    }

    public ObjectNode toJson(JsonNode expectedJson) {
        ObjectNode json = Json.object().put("sample", sample).put("target", target.toString());
        if (offset != WHOLE) {
            json.put("offset", offset);
        }
        if (convention != null) {
            json.put("convention", convention.toString());
        }
        json.put("metric", metric.toString()).set("expected", expectedJson);
        if (!alternatives.isEmpty()) {
            json.set("alternatives", Json.array(alternatives, Values::toJson));
        }
        return json.put("tolerance", tolerance);
    }

    /** The same check with another tolerance. */
    public Check within(double otherTolerance) {
        return new Check(sample, target, offset, metric, expected, alternatives, otherTolerance, convention);
    }

    /** The same check with these alternatives. */
    public Check orElse(List<Value> others) {
        return new Check(sample, target, offset, metric, expected, others, tolerance, convention);
    }

    /** The same check for engines of one convention. */
    public Check under(WeightConvention only) {
        return new Check(sample, target, offset, metric, expected, alternatives, tolerance, only);
    }

    /** The right values, for a message. */
    public String describeExpected() {
        return Values.describe(expected)
                + alternatives.stream()
                        .map(other -> " or " + Values.describe(other))
                        .collect(Collectors.joining());
    }

    /** The same check with another tolerance, and one other right value. */
    public Check expecting(@Nullable Value value, double within) {
        return new Check(sample, target, offset, metric, value, within, convention);
    }

    /** The same check of the numbers from another offset on. */
    public Check at(int otherOffset) {
        return new Check(sample, target, otherOffset, metric, expected, alternatives, tolerance, convention);
    }

    /** The part of a target's value that this check is about; null if it is not there. */
    public @Nullable Value select(@Nullable Value whole) {
        if (offset == WHOLE || !(whole instanceof Value.Numbers all) || !(expected instanceof Value.Numbers part)) {
            return whole;
        }
        int end = offset + part.numbers().length;
        return end > all.numbers().length ? null : new Value.Numbers(Arrays.copyOfRange(all.numbers(), offset, end));
    }

    /** Whether both are about the same numbers, perhaps at different times. */
    public boolean hasSubjectOf(Check other) {
        return target.equals(other.target) && offset == other.offset && metric == other.metric;
    }
}
