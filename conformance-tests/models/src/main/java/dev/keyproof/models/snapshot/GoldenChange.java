package dev.keyproof.models.snapshot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.request.Values;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says how the expected values of two golden files differ. A value goes by its time and its node's name, so that renumbering changes none. */
public final class GoldenChange {
    /** Far too little to change a verdict, and far more than another order of the same arithmetic makes. */
    private static final double LAST_DIGITS = 1e-3;

    private GoldenChange() {}

    private record Moved(String subject, Metric metric, double distance, double inTolerances) {}

    /** None if they are no goldens, or expect the same. */
    static Optional<String> describe(JsonPlace old, JsonPlace generated) {
        if (!old.node().has("checks") || !generated.node().has("checks")) {
            return Optional.empty();
        }
        Map<String, JsonPlace> before = bySubject(old);
        Map<String, JsonPlace> after = bySubject(generated);
        List<Moved> moved = after.entrySet().stream()
                .flatMap(now -> Stream.ofNullable(before.get(now.getKey()))
                        .filter(then -> !then.get("expected")
                                .node()
                                .equals(now.getValue().get("expected").node()))
                        .map(then -> {
                            Metric metric = then.get("metric").oneOf(Metric.values());
                            double distance = Distance.between(
                                    metric,
                                    Values.fromJson(then.get("expected")),
                                    Values.fromJson(now.getValue().get("expected")));
                            return new Moved(
                                    now.getKey().replaceFirst("\\n.*", ""),
                                    metric,
                                    distance,
                                    distance / then.get("tolerance").number());
                        }))
                .toList();
        long added = after.keySet().stream()
                .filter(subject -> !before.containsKey(subject))
                .count();
        long gone = before.size() + added - after.size();
        Stream<String> values = moved.stream().max(Comparator.comparingDouble(Moved::inTolerances)).stream()
                .map(worst -> moved.size() + " of " + after.size() + " values differ, most of all " + worst.subject()
                        + ", by " + worst.metric().describe(worst.distance()));
        return Stream.concat(
                        values,
                        added + gone == 0
                                ? Stream.empty()
                                : Stream.of(added + " values are new and " + gone + " are gone"))
                .reduce((first, second) -> first + "; " + second);
    }

    /** Whether two golden files differ in nothing but expected values, each by under a thousandth of its tolerance. */
    public static boolean isInLastDigits(JsonPlace old, JsonPlace generated) {
        return withoutValues(old).equals(withoutValues(generated))
                && IntStream.range(0, old.get("checks").items().size())
                        .allMatch(index -> isNear(
                                old.get("checks").at(index),
                                generated
                                        .get("checks")
                                        .at(index)
                                        .get("expected")
                                        .node()));
    }

    private static boolean isNear(JsonPlace check, JsonNode expected) {
        return check.get("expected").node().equals(expected)
                || (expected.isArray()
                        && Distance.between(
                                        check.get("metric").oneOf(Metric.values()),
                                        Values.fromJson(check.get("expected")),
                                        Values.fromJson(JsonPlace.root(check.file(), expected)))
                                <= LAST_DIGITS * check.get("tolerance").number());
    }

    private static JsonNode withoutValues(JsonPlace golden) {
        JsonNode copy = golden.node().deepCopy();
        copy.findParents("expected").forEach(check -> ((ObjectNode) check).remove("expected"));
        return copy;
    }

    private static Map<String, JsonPlace> bySubject(JsonPlace golden) {
        Map<String, JsonPlace> checks = new LinkedHashMap<>();
        for (JsonPlace check : golden.get("checks").items()) {
            String target = check.get("target").text();
            JsonPlace name = golden.get("nodeNames").get(target.replaceFirst("^nodes/(\\d+)/.*", "$1"));
            String subject = (name.isPresent() ? name.node() + " " + target.replaceFirst("^nodes/\\d+/", "") : target)
                    + check.get("offset")
                            .optional(offset -> " from number " + offset.count())
                            .orElse("") + " at time "
                    + Values.describe(
                            golden.get("times").at(check.get("sample").count()).number()) + "\n"
                    + check.get("metric").text();
            // Two nodes may have one name, and a value may be there once for each convention.
            while (checks.putIfAbsent(subject, check) != null) {
                subject += "'";
            }
        }
        return checks;
    }
}
