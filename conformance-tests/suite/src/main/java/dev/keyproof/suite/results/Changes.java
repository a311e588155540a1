package dev.keyproof.suite.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.suite.cases.Case;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a run differs from an earlier one.
 *
 * @param since the earlier run's engine and suite
 * @param cases the ids of each kind of change
 * @param mended the earlier run's findings that are gone
 * @param known the titles of this run's findings that the earlier run had too
 */
public record Changes(String since, Map<Kind, List<String>> cases, List<Mended> mended, List<String> known) {
    /**
     * What is kept of a finding that is gone.
     *
     * @param passes how many of its cases pass now
     * @param facts about its smallest input, whose files stay with the earlier results
     */
    public record Mended(String title, int passes, Map<String, String> facts) {
        static Mended fromJson(JsonPlace json) {
            Map<String, String> facts = new LinkedHashMap<>();
            json.get("facts").members().forEach((label, fact) -> facts.put(label, fact.text()));
            return new Mended(json.get("title").text(), json.get("passes").count(), facts);
        }

        JsonNode toJson() {
            ObjectNode json = Json.object().put("title", title).put("passes", passes);
            facts.forEach(json.putObject("facts")::put);
            return json;
        }

        public String weight() {
            return passes + (passes == 1 ? " case passes now" : " cases pass now");
        }
    }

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

    /** From the whole of a results file. Earlier releases take all that "changes" holds for lists of ids, so the findings stand beside it. */
    static Changes fromJson(JsonPlace results) {
        JsonPlace json = results.get("changes");
        Map<Kind, List<String>> cases = new EnumMap<>(Kind.class);
        Arrays.stream(Kind.values())
                .filter(kind -> json.get(kind.toString()).isPresent())
                .forEach(kind -> cases.put(kind, json.get(kind.toString()).list(Case::idAt)));
        return new Changes(
                json.get("since").text(),
                cases,
                results.get("mendedFindings").list(Mended::fromJson),
                results.get("earlierFindings").list(JsonPlace::text));
    }

    void addTo(ObjectNode results) {
        ObjectNode json = results.putObject("changes").put("since", since);
        cases.forEach((kind, ids) -> json.set(kind.toString(), Json.strings(ids)));
        results.set("mendedFindings", Json.array(mended, Mended::toJson));
        results.set("earlierFindings", Json.strings(known));
    }

    public List<String> of(Kind kind) {
        return cases.getOrDefault(kind, List.of());
    }

    List<Finding> behindRegressions(List<Finding> findings) {
        Set<String> worse = Stream.of(Kind.BROKE, Kind.WORSE)
                .flatMap(kind -> of(kind).stream())
                .collect(Collectors.toCollection(HashSet::new));
        List<Finding> fresh = findings.stream()
                .filter(finding -> !known.contains(finding.title()) && !Collections.disjoint(worse, finding.cases()))
                .toList();
        fresh.forEach(finding -> finding.cases().forEach(worse::remove));
        return Stream.concat(
                        fresh.stream(),
                        findings.stream().filter(finding -> !Collections.disjoint(worse, finding.cases())))
                .toList();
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
        return new Changes(
                since,
                both,
                Stream.concat(
                                mended.stream(),
                                other.mended.stream()
                                        .filter(gone -> mended.stream()
                                                .noneMatch(own -> own.title().equals(gone.title()))))
                        .toList(),
                Stream.concat(known.stream(), other.known.stream()).distinct().toList());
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
