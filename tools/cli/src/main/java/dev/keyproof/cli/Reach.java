package dev.keyproof.cli;

import dev.keyproof.io.InputException;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Results;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How well findings agree with the causes that a known-failures list gives, over the required gltf misses of written cases.
 *
 * @param traced the misses in a finding that has a trigger or a name
 * @param sharing those of them whose listed cause is the commonest in such a finding of theirs
 */
record Reach(long misses, long traced, long sharing, long causes, long findings) {
    static final Reach NONE = new Reach(0, 0, 0, 0, 0);

    private static final double LEAST_SHARE = 0.9;
    private static final double MOST_FINDINGS_PER_CAUSE = 1.5;

    static Reach of(Results results, Path file) {
        Map<String, String> causeOf = new LinkedHashMap<>();
        results.misses().stream()
                .filter(miss -> miss.profile().equals("gltf")
                        && !Case.isGenerated(miss.id())
                        && miss.rule().level() == Level.REQUIRED)
                .forEach(miss -> causeOf.put(
                        miss.id(),
                        miss.knownReason()
                                .orElseThrow(() -> new InputException(
                                        file.toString(),
                                        miss.id(),
                                        "the miss has no listed cause; run with --known-failures"))));
        Set<String> traced = new HashSet<>();
        Set<String> sharing = new HashSet<>();
        long findings = 0;
        for (Finding finding : results.findings()) {
            List<String> own =
                    finding.cases().stream().filter(causeOf::containsKey).toList();
            findings += own.isEmpty() ? 0 : 1;
            if (!finding.triggers().isEmpty() || finding.cause().isPresent()) {
                traced.addAll(own);
                own.stream()
                        .collect(Collectors.groupingBy(
                                id -> causeOf.getOrDefault(id, ""), LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .max(Comparator.comparingInt(List::size))
                        .ifPresent(sharing::addAll);
            }
        }
        return new Reach(
                causeOf.size(),
                traced.size(),
                sharing.size(),
                Set.copyOf(causeOf.values()).size(),
                findings);
    }

    Reach plus(Reach other) {
        return new Reach(
                misses + other.misses,
                traced + other.traced,
                sharing + other.sharing,
                causes + other.causes,
                findings + other.findings);
    }

    boolean meetsAims() {
        return misses > 0
                && traced >= LEAST_SHARE * misses
                && sharing >= LEAST_SHARE * traced
                && findings <= MOST_FINDINGS_PER_CAUSE * causes;
    }

    List<?> row(String name) {
        return List.of(name, misses, traced, sharing, causes, findings);
    }
}
