package dev.keyproof.report;

import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Changes;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Standing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Words for how a run differs from its baseline. */
final class ChangeText {
    private ChangeText() {}

    /** For one of the {@link Results#brokenFindings}. */
    static String labelOf(Changes changes, Finding finding) {
        if (changes.known().contains(finding.title())) {
            return "In more cases than before";
        }
        return finding.standing() == Standing.DIFFERENCE ? "Differs now" : "Broke";
    }

    /** A new bug can make a case pass by chance. */
    static String mendedLabel(Results results) {
        return results.brokenFindings().isEmpty() ? "Mended" : "Mended, or hidden by what is new";
    }

    /** A line for each reason why cases that had an answer have none now. */
    static List<String> withoutFindings(Results results) {
        Set<String> dropped = Set.copyOf(results.changes()
                .map(changes -> changes.of(Changes.Kind.DROPPED))
                .orElse(List.of()));
        return results.cases().stream()
                .filter(result -> dropped.contains(result.id()))
                .collect(Collectors.groupingBy(
                        CaseResult::message,
                        LinkedHashMap::new,
                        Collectors.mapping(CaseResult::id, Collectors.toList())))
                .entrySet()
                .stream()
                .map(reason -> reason.getValue().get(0)
                        + (reason.getValue().size() > 1
                                ? " and " + (reason.getValue().size() - 1) + " more"
                                : "") + ": " + reason.getKey())
                .toList();
    }
}
