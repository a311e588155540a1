package dev.keyproof.report;

import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Changes;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Repro;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Standing;
import dev.keyproof.suite.results.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One self-contained page. For one engine it leads with the findings, and for several with the matrix. */
final class HtmlReport {
    private HtmlReport() {}

    static String of(List<Results> engines) {
        boolean alone = engines.size() == 1;
        List<String> claimed = Case.PROFILES.stream()
                .filter(profile -> engines.stream()
                        .anyMatch(results -> results.claimedProfiles().contains(profile)))
                .toList();
        return Templates.fill(
                "report",
                Map.of(
                        "title",
                                engines.stream()
                                        .map(results -> results.engine().name())
                                        .collect(Collectors.joining(", ")),
                        "alone", alone,
                        "statusNames",
                                Arrays.stream(Status.values())
                                        .map(String::valueOf)
                                        .toList(),
                        "profiles", claimed,
                        "engines",
                                IntStream.range(0, engines.size())
                                        .mapToObj(index -> engine(engines.get(index), index, alone))
                                        .toList(),
                        "topics", new TopicMatrix(engines).topics()));
    }

    private static Map<String, Object> engine(Results results, int index, boolean alone) {
        List<String> problems = new ArrayList<>(results.problems());
        results.cases().stream()
                .filter(result -> result.failsRun() && result.status() == Status.PASS)
                .forEach(result -> problems.add(result.id() + ": " + result.message()));
        FindingView findings = new FindingView(results, index, alone);
        Map<String, Object> view = new HashMap<>(Map.of(
                "index",
                index,
                "name",
                results.engine().name(),
                "version",
                results.engine().version(),
                "suiteVersion",
                results.suiteVersion(),
                "verdict",
                results.verdict(),
                "allowances",
                results.engine().allowances().toString().replace(",", ", "),
                "problems",
                problems,
                "advice",
                results.advice().stream().toList(),
                "unclaimed",
                unclaimed(results)));
        view.put(
                "notes",
                Stream.concat(
                                results.engine().environment().entrySet().stream()
                                        .map(entry -> entry.getKey() + ": " + entry.getValue()),
                                results.otherWarnings().stream())
                        .toList());
        view.put("cutShort", results.cutShort().stream().toList());
        view.put(
                "claims",
                results.claimedProfiles().stream()
                        .map(profile -> claim(results, profile))
                        .toList());
        view.put(
                "changes",
                results.changes().stream()
                        .map(changes -> changes(results, changes, index))
                        .toList());
        view.put("tone", results.isOk() ? "" : results.onlyDiffers() ? "differs" : "failed");
        view.put(
                "sections",
                results.findings().stream()
                        .collect(Collectors.groupingBy(Finding::standing, TreeMap::new, Collectors.toList()))
                        .entrySet()
                        .stream()
                        .map(section -> Map.of(
                                "heading",
                                section.getKey().heading(),
                                "findings",
                                section.getValue().stream().map(findings::of).toList()))
                        .toList());
        return view;
    }

    /** The profiles of which the engine supports nothing, in a sentence; empty if there are none. */
    static String unclaimed(Results results) {
        List<String> claimed = results.claimedProfiles();
        List<String> others = results.cases().stream()
                .map(CaseResult::profile)
                .filter(profile -> !claimed.contains(profile))
                .toList();
        return others.isEmpty()
                ? ""
                : "Not claimed, so not tested: " + others.stream().distinct().collect(Collectors.joining(", ")) + " ("
                        + others.size() + (others.size() == 1 ? " case)." : " cases).");
    }

    /** The verdict is that of the required cases, if any were selected. */
    private static Map<String, Object> claim(Results results, String profile) {
        List<Results.Row> rows = results.rows().stream()
                .filter(row -> row.profile().equals(profile))
                .toList();
        Tally first = Tally.of(rows.get(0).cases());
        return Map.of(
                "profile",
                profile,
                "outcome",
                rows.get(0).verdict(),
                "tone",
                first.broken() > 0
                        ? "fail"
                        : first.differing() > 0
                                ? "differs"
                                : first.passed() > 0 && first.missed() == 0 ? "pass" : "not-run",
                "levels",
                rows.stream()
                        .map(row -> {
                            Tally tally = Tally.of(row.cases());
                            return row.level() + ": " + tally.missed() + " missed, " + tally.passed() + " passed, "
                                    + tally.untested() + " untested";
                        })
                        .toList());
    }

    private static Map<String, Object> changes(Results results, Changes changes, int engine) {
        Set<String> misses = results.misses().stream().map(CaseResult::id).collect(Collectors.toSet());
        return Map.of(
                "since",
                changes.summary(),
                "broken",
                results.brokenFindings().stream()
                        .map(finding -> Map.of(
                                "label", ChangeText.labelOf(changes, finding),
                                "tone", finding.standing() == Standing.BREAK ? "fail" : "differs",
                                "link", FindingView.anchor(results, engine, finding),
                                "changedTitle", finding.title(),
                                "facts",
                                        FindingView.labelled(
                                                finding.facts(Path.of("")),
                                                List.of(Repro.EXAMPLE, Repro.CONTENT, "smallest"))))
                        .toList(),
                "mended",
                changes.mended().stream()
                        .map(gone -> Map.of(
                                "label",
                                ChangeText.mendedLabel(results),
                                "changedTitle",
                                gone.title(),
                                "weight",
                                gone.weight(),
                                "facts",
                                FindingView.labelled(gone.facts())))
                        .toList(),
                "kinds",
                changes.cases().entrySet().stream()
                        .map(kind -> Map.of(
                                "words",
                                kind.getKey().words(),
                                "count",
                                kind.getValue().size(),
                                "changed",
                                kind.getValue().stream()
                                        .map(id -> Map.of(
                                                "id",
                                                id,
                                                "link",
                                                misses.contains(id) ? anchor(engine, id) : id,
                                                "why",
                                                results.findingsOf(id).stream()
                                                        .map(Finding::title)
                                                        .collect(Collectors.joining("; "))))
                                        .toList()))
                        .toList());
    }

    static String anchor(int engine, String id) {
        return "failure-" + engine + "/" + id;
    }
}
