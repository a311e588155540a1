package dev.keyproof.suite.run;

import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Holds misses against the entries of a known-failures list that are given by features. Any thread may use it. */
public final class KnownBugs {
    private final List<KnownFailures.OfFeatures> entries;
    private final Retrial retrial;

    /** The features of the entries without which some miss was not excused. */
    private final Set<List<String>> needed = ConcurrentHashMap.newKeySet();

    public KnownBugs(KnownFailures list, Retrial retrial) {
        this.entries = list.ofFeatures();
        this.retrial = retrial;
    }

    private List<List<String>> bugs() {
        return entries.stream()
                .map(KnownFailures.OfFeatures::features)
                .distinct()
                .toList();
    }

    /** The result of a miss that no case entry lists, as a known failure if it passes without the listed features. */
    public CaseResult judged(CaseResult result, Evidence miss, Engine engine) {
        if (entries.isEmpty() || (result.status() != Status.FAIL && result.status() != Status.ERROR)) {
            return result;
        }
        Optional<Retrial.Result> again = retrial.without(bugs(), miss, engine);
        if (again.isEmpty()) {
            return result;
        }
        List<List<String>> takenOut = again.get().takenOut();
        if (!again.get().passes()) {
            String note = "it also fails without the listed features " + idsOf(takenOut) + ": "
                    + Verdicts.of(again.get().answer(), Policy.DEFAULT).brief();
            return result.toBuilder()
                    .message((result.message() + "\n" + note).strip())
                    .build();
        }
        takenOut.stream()
                .filter(bug -> !needed.contains(bug)
                        && (takenOut.size() == 1 || !passesWithout(others(bugs(), bug), miss, engine)))
                .forEach(needed::add);
        String reason = takenOut.size() == 1
                ? reasonFor(takenOut.get(0))
                : "it passes without the listed features " + idsOf(takenOut);
        return result.toBuilder()
                .status(Status.KNOWN_FAILURE)
                .failsRun(false)
                .knownReason(Optional.of(reason))
                .build();
    }

    static List<List<String>> others(List<List<String>> bugs, List<String> bug) {
        return bugs.stream().filter(other -> !other.equals(bug)).toList();
    }

    private boolean passesWithout(List<List<String>> bugs, Evidence miss, Engine engine) {
        return retrial.without(bugs, miss, engine)
                .filter(Retrial.Result::passes)
                .isPresent();
    }

    private static String idsOf(List<List<String>> bugs) {
        return bugs.stream().flatMap(List::stream).distinct().collect(Collectors.joining(", "));
    }

    private String reasonFor(List<String> bug) {
        return entries.stream()
                .filter(entry -> entry.features().equals(bug))
                .findFirst()
                .orElseThrow()
                .reason();
    }

    /** The features of each entry that no miss so far has needed. */
    List<List<String>> unneeded() {
        return bugs().stream().filter(bug -> !needed.contains(bug)).toList();
    }

    /** The results with each finding marked that an entry describes. */
    public Results marked(Results results) {
        return results.with(results.findings().stream()
                .map(finding -> !finding.features().isEmpty()
                                && finding.features().stream()
                                        .allMatch(features -> bugs().stream().anyMatch(features::containsAll))
                        ? finding.asListed()
                        : finding)
                .toList());
    }
}
