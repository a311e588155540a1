package dev.keyproof.suite.report;

import dev.keyproof.suite.request.Png;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Failure;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One self-contained page for the results of one or more engines. */
final class HtmlReport {
    private HtmlReport() {}

    static String of(List<Results> engines) {
        Map<String, CaseResult> anyResult = new LinkedHashMap<>();
        engines.forEach(results -> results.cases().forEach(result -> anyResult.putIfAbsent(result.id(), result)));
        List<Map<String, CaseResult>> byId = engines.stream()
                .map(results -> results.cases().stream()
                        .collect(Collectors.toMap(CaseResult::id, result -> result, (first, second) -> first)))
                .toList();
        return Templates.fill(
                "report",
                Map.of(
                        "title",
                                engines.stream()
                                        .map(results -> results.engine().name())
                                        .collect(Collectors.joining(", ")),
                        "statuses",
                                Arrays.stream(Status.values())
                                        .map(String::valueOf)
                                        .toList(),
                        "profiles",
                                anyResult.values().stream()
                                        .map(CaseResult::profile)
                                        .distinct()
                                        .toList(),
                        "engines",
                                IntStream.range(0, engines.size())
                                        .mapToObj(index -> engine(engines.get(index), index))
                                        .toList(),
                        "cases",
                                anyResult.values().stream()
                                        .map(result -> caseRow(result, byId))
                                        .toList()));
    }

    private static Map<String, Object> engine(Results results, int index) {
        Set<String> shown = new HashSet<>();
        List<String> problems = new ArrayList<>(results.problems());
        results.cases().stream()
                .filter(result -> result.failsRun() && result.status() == Status.PASS)
                .forEach(result -> problems.add(result.id() + ": " + result.message()));
        return Map.of(
                "engine", results.engine().title(),
                "suiteVersion", results.suiteVersion(),
                "ok", results.isOk(),
                "verdict", results.verdict(),
                "notes",
                        Stream.concat(
                                        results.engine().environment().entrySet().stream()
                                                .map(entry -> entry.getKey() + ": " + entry.getValue()),
                                        Stream.concat(results.advice().stream(), results.warnings().stream()))
                                .toList(),
                "problems", problems,
                "rows", results.rows().stream().map(HtmlReport::summaryRow).toList(),
                "groups",
                        results.findings().stream()
                                .map(finding -> Map.of(
                                        "heading", (results.findings().indexOf(finding) + 1) + ". " + finding.title(),
                                        "summary", labelled(finding.facts(Path.of(""))),
                                        "misses",
                                                results.misses().stream()
                                                        .filter(miss ->
                                                                finding.cases().contains(miss.id()))
                                                        .map(miss -> miss(miss, index, shown.add(miss.id())))
                                                        .toList()))
                                .toList());
    }

    private static List<Map<String, String>> labelled(Map<String, String> facts) {
        return facts.entrySet().stream()
                .map(fact -> Map.of("label", fact.getKey(), "fact", fact.getValue()))
                .toList();
    }

    private static Map<String, Object> summaryRow(Results.Row row) {
        return Map.of(
                "profile",
                row.profile(),
                "level",
                row.level().toString(),
                "outcome",
                row.verdict(),
                "total",
                row.cases().size(),
                "counts",
                Arrays.stream(Status.values())
                        .map(status -> Map.of(
                                "count",
                                row.count(status),
                                "status",
                                row.count(status) == 0 ? "zero" : status.toString()))
                        .toList());
    }

    /** A miss with two causes is shown under both, and links lead to the first. */
    private static Map<String, Object> miss(CaseResult miss, int engine, boolean first) {
        return Map.of(
                "id", miss.id(),
                "anchor", first ? anchor(engine, miss.id()) : "",
                "profile", miss.profile(),
                "status", miss.status().toString(),
                "level", miss.rule().level().toString(),
                "brief", miss.brief(),
                "facts", labelled(miss.facts()),
                "chart",
                        miss.failure()
                                .flatMap(FailureChart::of)
                                .map(Chart::toSvg)
                                .orElse(""),
                "images",
                        miss.failure().map(Failure::images).orElse(Map.of()).entrySet().stream()
                                .map(image -> Map.of("name", image.getKey(), "png", Png.base64(image.getValue())))
                                .toList());
    }

    private static Map<String, Object> caseRow(CaseResult any, List<Map<String, CaseResult>> byId) {
        List<Map<String, String>> cells = new ArrayList<>();
        for (int engine = 0; engine < byId.size(); engine++) {
            CaseResult result = byId.get(engine).get(any.id());
            cells.add(
                    result == null
                            ? Map.of("status", "not-selected", "link", "", "why", "")
                            : Map.of(
                                    "status",
                                    result.status().toString(),
                                    "link",
                                    result.status().isMiss() ? anchor(engine, any.id()) : "",
                                    "why",
                                    result.message()));
        }
        return Map.of(
                "id",
                any.id(),
                "profile",
                any.profile(),
                "level",
                any.rule().level().toString(),
                "statement",
                any.rule().statement(),
                "cells",
                cells,
                "allStatuses",
                cells.stream().map(cell -> cell.get("status")).collect(Collectors.joining(" ")));
    }

    private static String anchor(int engine, String id) {
        return "failure-" + engine + "/" + id;
    }
}
