package dev.keyproof.suite.run;

import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Glob;
import dev.keyproof.suite.cases.Listing;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Works out the known-failures list under which a run's misses pass. A finding with specific features becomes one entry, and each
 * miss that those do not excuse gets its own. What the old list says of cases stays, with its reasons.
 */
final class ListDraft {
    private final KnownFailures old;
    private final Results results;
    private final Retrial retrial;
    private final Engine engine;

    /** The misses that no case entry of the old list speaks for. */
    private final List<Evidence> misses;

    ListDraft(KnownFailures old, Results results, List<Evidence> evidence, Retrial retrial, Engine engine) {
        this.old = old;
        this.results = results;
        this.retrial = retrial;
        this.engine = engine;
        this.misses = evidence.stream()
                .filter(found -> !found.comparison().passes()
                        && old.reasonFor(found.asked().id()).isEmpty())
                .toList();
    }

    /** Unless the run {@code isWhole}, the old list's features all stay, since a case that did not run may need them. */
    KnownFailures of(Corpus corpus, boolean isWhole) {
        Map<List<String>, String> reasons = new LinkedHashMap<>();
        old.ofFeatures().forEach(entry -> reasons.putIfAbsent(entry.features(), entry.reason()));
        Set<List<String>> kept = isWhole ? Set.of() : Set.copyOf(reasons.keySet());
        results.findings()
                .forEach(finding -> finding.features().stream()
                        .filter(retrial::isSpecific)
                        .forEach(features -> reasons.putIfAbsent(features, finding.title())));
        Map<String, List<List<String>>> excused = new HashMap<>();
        List<List<String>> bugs = List.copyOf(reasons.keySet());
        for (Evidence miss : misses) {
            excuse(bugs, miss).ifPresent(takenOut -> excused.put(miss.asked().id(), takenOut));
        }
        // The newest go first, so that the user's own reasons stay.
        for (int place = bugs.size() - 1; place >= 0; place--) {
            List<List<String>> fewer = KnownBugs.others(bugs, bugs.get(place));
            if (!kept.contains(bugs.get(place)) && isSpare(bugs.get(place), fewer, excused)) {
                bugs = fewer;
            }
        }
        List<KnownFailures.OfCases> ofCases = new ArrayList<>();
        Map<String, CaseResult> byId =
                results.cases().stream().collect(Collectors.toMap(CaseResult::id, result -> result));
        for (Listing each : corpus.listings()) {
            reasonFor(each.id(), Optional.ofNullable(byId.get(each.id())), excused.containsKey(each.id()))
                    .ifPresent(reason -> ofCases.add(new KnownFailures.OfCases(new Glob(each.id()), reason)));
        }
        return new KnownFailures(
                "",
                SuiteRun.suiteVersion(),
                ofCases,
                bugs.stream()
                        .map(bug -> new KnownFailures.OfFeatures(bug, reasons.getOrDefault(bug, "")))
                        .toList());
    }

    private Optional<List<List<String>>> excuse(List<List<String>> bugs, Evidence miss) {
        return retrial.without(bugs, miss, engine)
                .filter(Retrial.Result::passes)
                .map(Retrial.Result::takenOut);
    }

    /** Whether every miss that the bug helped to excuse is excused by the others too. If so, that is noted. */
    private boolean isSpare(List<String> bug, List<List<String>> others, Map<String, List<List<String>>> excused) {
        Map<String, List<List<String>>> anew = new HashMap<>();
        // The cases of its own finding are the likeliest to need it, which ends the search.
        Set<String> own = results.findings().stream()
                .filter(finding -> finding.features().contains(bug))
                .flatMap(finding -> finding.cases().stream())
                .collect(Collectors.toSet());
        for (Evidence miss : misses.stream()
                .filter(each ->
                        excused.getOrDefault(each.asked().id(), List.of()).contains(bug))
                .sorted(Comparator.comparing(each -> !own.contains(each.asked().id())))
                .toList()) {
            Optional<List<List<String>>> takenOut = excuse(others, miss);
            if (takenOut.isEmpty()) {
                return false;
            }
            anew.put(miss.asked().id(), takenOut.get());
        }
        excused.putAll(anew);
        return true;
    }

    private Optional<String> reasonFor(String id, Optional<CaseResult> result, boolean isExcused) {
        if (isExcused || result.filter(own -> own.status() == Status.PASS).isPresent()) {
            return Optional.empty();
        }
        return old.reasonFor(id)
                .or(() -> result.filter(own -> own.status().isMiss())
                        .map(miss -> results.findingsOf(id).stream()
                                .filter(finding -> finding.kind() != Finding.Kind.UNTRACED)
                                .map(Finding::title)
                                .reduce((first, second) -> first + "; " + second)
                                .orElseGet(miss::brief)));
    }
}
