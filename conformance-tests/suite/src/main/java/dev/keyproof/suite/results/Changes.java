package dev.keyproof.suite.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.suite.cases.Case;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a run differs from an earlier one.
 *
 * @param since the earlier run's engine and suite
 * @param cases the ids of each kind of change
 */
public record Changes(String since, Map<Kind, List<String>> cases) {
    /** What became of a case. */
    public enum Kind {
        BROKE("broke"),
        /** A wrong value became no value, or a loss of precision more than doubled. */
        WORSE("got worse"),
        /** A pass became unsupported. */
        DROPPED("passed, and is no longer supported"),
        MENDED("mended"),
        /** The earlier run did not have the case as it is now, or did not put it to the engine. */
        NEW_MISS("new, and missed"),
        NEW_PASS("new, and passed"),
        /** This machine lacks what the earlier one had. */
        NOT_RUN("not run this time");

        private final String words;

        Kind(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }

        /** Whether it fails a run, if its rule is required. */
        public boolean isRegression() {
            return this == BROKE || this == WORSE || this == DROPPED;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    static Changes fromJson(JsonPlace json) {
        Map<Kind, List<String>> cases = new EnumMap<>(Kind.class);
        Arrays.stream(Kind.values())
                .filter(kind -> json.get(kind.toString()).isPresent())
                .forEach(kind -> cases.put(kind, json.get(kind.toString()).list(Case::idAt)));
        return new Changes(json.get("since").text(), cases);
    }

    JsonNode toJson() {
        ObjectNode json = Json.object().put("since", since);
        cases.forEach((kind, ids) -> json.set(kind.toString(), Json.strings(ids)));
        return json;
    }

    /** With those of another shard. */
    Changes and(Changes other) {
        Map<Kind, List<String>> both = new EnumMap<>(Kind.class);
        Stream.of(cases, other.cases)
                .forEach(some -> some.forEach((kind, ids) -> both.merge(
                        kind,
                        ids,
                        (first, second) -> Stream.concat(first.stream(), second.stream())
                                .distinct()
                                .toList())));
        return new Changes(since, both);
    }

    /** The counts in a sentence. */
    public String summary() {
        return "Since " + since + ": "
                + (cases.isEmpty()
                        ? "nothing has changed"
                        : cases.entrySet().stream()
                                .map(kind -> kind.getValue().size() + " "
                                        + kind.getKey().words())
                                .collect(Collectors.joining("; ")))
                + ".";
    }
}
