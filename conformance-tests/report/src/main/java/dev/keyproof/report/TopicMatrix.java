package dev.keyproof.report;

import dev.keyproof.suite.cases.Rule;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Standing;
import dev.keyproof.suite.results.Status;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows of the page's table of topics by engines. A topic opens into its rules, and a rule into its cases. */
final class TopicMatrix {
    private final List<Results> engines;
    private final List<Map<String, CaseResult>> byId;

    TopicMatrix(List<Results> engines) {
        this.engines = engines;
        this.byId = engines.stream()
                .map(results -> results.cases().stream()
                        .collect(Collectors.toMap(CaseResult::id, result -> result, (first, second) -> first)))
                .toList();
    }

    /** Profiles that no engine claims are left out. */
    List<Map<String, Object>> topics() {
        Set<String> claimed = engines.stream()
                .flatMap(results -> results.claimedProfiles().stream())
                .collect(Collectors.toSet());
        Map<String, CaseResult> any = new LinkedHashMap<>();
        engines.forEach(results -> results.cases().stream()
                .filter(result -> claimed.contains(result.profile()))
                .forEach(result -> any.putIfAbsent(result.id(), result)));
        return grouped(
                        any.values().stream().sorted(Topics.order()).toList(),
                        result -> Topics.of(result.profile(), result.rule()))
                .entrySet()
                .stream()
                .map(topic -> Map.<String, Object>of(
                        "topic",
                        topic.getKey(),
                        "cells",
                        cells(topic.getValue()),
                        "rules",
                        grouped(topic.getValue(), result -> result.rule().id()).values().stream()
                                .map(this::rule)
                                .toList()))
                .toList();
    }

    private static Map<String, List<CaseResult>> grouped(List<CaseResult> cases, Function<CaseResult, String> key) {
        return cases.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private Map<String, Object> rule(List<CaseResult> cases) {
        Rule rule = cases.get(0).rule();
        return Map.of(
                "rule",
                rule.id(),
                "level",
                rule.level().toString(),
                "statement",
                rule.statement(),
                "method",
                rule.method(),
                "cells",
                cells(cases),
                "cases",
                cases.stream().map(this::row).toList());
    }

    /** Passes of those tested. Colour is never the only sign: a miss has a mark too. */
    private List<Map<String, String>> cells(List<CaseResult> cases) {
        return IntStream.range(0, engines.size())
                .mapToObj(engine -> {
                    String causes = cases.stream()
                            .flatMap(any -> engines.get(engine).findingsOf(any.id()).stream())
                            .map(finding -> ". " + finding.title())
                            .distinct()
                            .collect(Collectors.joining());
                    Tally tally = Tally.of(cases.stream()
                            .map(any -> byId.get(engine).get(any.id()))
                            .filter(Objects::nonNull)
                            .toList());
                    long untested = cases.size() - tally.tested();
                    String kind = tally.tested() == 0
                            ? "none"
                            : tally.broken() > 0
                                    ? "broken"
                                    : tally.differing() > 0
                                            ? "other"
                                            : tally.missed() > 0 ? "short" : untested > 0 ? "partial" : "whole";
                    return Map.of(
                            "kind",
                            kind,
                            "text",
                            tally.tested() == 0 ? "-" : tally.passed() + "/" + tally.tested(),
                            "why",
                            tally.passed() + " pass, "
                                    + (tally.differing() > 0
                                            ? tally.missed() + " differ, "
                                            : tally.broken() + " required and " + (tally.missed() - tally.broken())
                                                    + " recommended are missed, ")
                                    + untested + " untested" + causes);
                })
                .toList();
    }

    private Map<String, Object> row(CaseResult any) {
        List<Map<String, String>> cells = IntStream.range(0, engines.size())
                .mapToObj(engine -> {
                    CaseResult result = byId.get(engine).get(any.id());
                    return result == null
                            ? Map.of(
                                    "status",
                                    "not-selected",
                                    "tone",
                                    "not-selected",
                                    "word",
                                    "-",
                                    "link",
                                    "",
                                    "why",
                                    "not selected")
                            : Map.of(
                                    "status",
                                    result.status().toString(),
                                    "tone",
                                    FindingView.toneOf(result),
                                    "word",
                                    result.status().isMiss()
                                            ? (result.standing() == Standing.DIFFERENCE ? "differs" : "miss")
                                            : result.status() == Status.PASS ? "pass" : "-",
                                    "link",
                                    result.status().isMiss() ? HtmlReport.anchor(engine, any.id()) : "",
                                    "why",
                                    result.status() == Status.PASS
                                                    && result.message().isEmpty()
                                            ? ""
                                            : result.status() + ": "
                                                    + engines.get(engine).findingsOf(any.id()).stream()
                                                            .map(Finding::title)
                                                            .findFirst()
                                                            .orElse(result.message()));
                })
                .toList();
        return Map.of(
                "id",
                any.id(),
                "profile",
                any.profile(),
                "cells",
                cells,
                "statuses",
                cells.stream().map(cell -> cell.get("status")).distinct().collect(Collectors.joining(" ")));
    }
}
