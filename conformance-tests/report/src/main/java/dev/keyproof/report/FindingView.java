package dev.keyproof.report;

import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.cases.Rule;
import dev.keyproof.suite.request.Png;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Failure;
import dev.keyproof.suite.results.Film;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Repro;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Standing;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One engine's findings, as the page's template takes them. */
final class FindingView {
    private static final int LARGEST_DOWNLOAD = 200_000;
    private static final String SMALLEST = "The smallest input";

    /** The charts of a finding's further cases would add bulk and little else. */
    private static final int CASES_CHARTED = 6;

    /** What the page shows in other ways. */
    private static final Set<String> ELSEWHERE =
            Set.of(Repro.EXAMPLE, "weight", "smallest", "passes", "matches", "fix");

    private final Results results;
    private final int engine;
    private final boolean alone;
    private final Set<String> anchored = new HashSet<>();

    /** Beside other engines, only the smallest input is drawn, which keeps the page small. */
    FindingView(Results results, int engine, boolean alone) {
        this.results = results;
        this.engine = engine;
        this.alone = alone;
    }

    Map<String, Object> of(Finding finding) {
        int rank = results.findings().indexOf(finding) + 1;
        CaseResult leading = BugReport.leadingCase(results, finding);
        List<CaseResult> misses = results.misses().stream()
                .filter(miss -> finding.cases().contains(miss.id()))
                .toList();

        List<Film> films = finding.exhibits().films();
        Map<String, Object> view = new HashMap<>(Map.of(
                "findingAnchor",
                anchor(results, engine, finding),
                "example",
                finding.fact(Repro.EXAMPLE).orElse(""),
                "rank",
                rank,
                "findingTitle",
                finding.title(),
                "weight",
                finding.weight(),
                "severity",
                finding.standing() == Standing.BREAK ? "required" : finding.isAllowed() ? "allowed" : "difference",
                "listed",
                misses.stream().allMatch(results::isListed),
                "summary",
                facts(finding, false),
                "count",
                misses.size()));
        view.putAll(Map.of(
                "rightName",
                finding.standing() == Standing.DIFFERENCE ? "the profile" : "right",
                "wrongName",
                "the engine"));
        view.put(
                "cause",
                finding.cause().stream()
                        .map(cause -> Map.of("mistake", cause.mistake(), "fix", cause.fix()))
                        .toList());
        view.put(
                "films",
                films.stream()
                        .skip(alone || finding.repro().isEmpty() ? 0 : Math.max(0, films.size() - 1))
                        .map(FindingView::film)
                        .toList());
        view.put(
                "evidence",
                finding
                        .exhibits()
                        .curve()
                        .map(curve -> evidence(curve, SMALLEST))
                        .or(() -> leading.failure()
                                .filter(unused -> finding.repro().isEmpty())
                                .map(failure -> evidence(failure, leading.id())))
                        .stream()
                        .toList());
        view.put("leading", rule(leading));
        view.put("hasSmallest", finding.repro().isPresent());
        view.put("ofTheInput", facts(finding, true));
        view.put(
                "downloads",
                finding.repro().stream().flatMap(FindingView::downloads).toList());
        view.put(
                "bugReport",
                BugReport.of(results, finding).map(Templates::escaped).orElse(""));
        view.put(
                "misses",
                misses.stream()
                        .map(miss -> miss(miss, alone && misses.indexOf(miss) < CASES_CHARTED))
                        .toList());
        return view;
    }

    /** Those about its smallest input, or the others. */
    private static List<Map<String, String>> facts(Finding finding, boolean ofTheInput) {
        Map<String, String> facts = finding.facts(Path.of(""));
        facts.keySet()
                .removeIf(label ->
                        ELSEWHERE.contains(label) || finding.fact(label).isPresent() != ofTheInput);
        return labelled(facts);
    }

    private static Map<String, String> rule(CaseResult shownBy) {
        Rule rule = shownBy.rule();
        return Map.of(
                "id",
                shownBy.id(),
                "description",
                shownBy.description(),
                "rule",
                rule.id(),
                "level",
                rule.level().toString(),
                "statement",
                rule.statement(),
                "method",
                rule.method(),
                "source",
                rule.source(),
                "link",
                Sources.linkOf(rule).orElse(""));
    }

    static Map<String, Object> film(Film film) {
        return Map.of(
                "filmTitle",
                film.title(),
                "filmNotes",
                film.notes(),
                "last",
                film.times().size() - 1,
                "start",
                film.start(),
                "moves",
                film.times().size() > 1,
                "answered",
                !film.wrong().isEmpty(),
                "data",
                Templates.escaped(JsonWriter.line(film.toJson().without(List.of("title", "notes")))));
    }

    /** The style of a case's status. A difference is not red. */
    static String toneOf(CaseResult result) {
        return result.status().isMiss() && result.standing() == Standing.DIFFERENCE
                ? "differs"
                : result.status().toString();
    }

    static String anchor(Results results, int engine, Finding finding) {
        return "finding-" + engine + "-" + (results.findings().indexOf(finding) + 1);
    }

    /** {@code input} says which input it shows. */
    private static Map<String, Object> evidence(Failure failure, String input) {
        return Map.of(
                "input",
                input,
                "chart",
                FailureChart.of(failure).map(Chart::toSvg).orElse(""),
                "images",
                failure.images().entrySet().stream()
                        .map(image -> Map.of("name", image.getKey(), "png", Png.base64(image.getValue())))
                        .toList());
    }

    /** The failing input's files, and then the passing one's. */
    private static Stream<Map<String, String>> downloads(Repro repro) {
        return repro.files().entrySet().stream()
                .filter(file -> file.getKey().contains("/inputs/") && file.getValue().length <= LARGEST_DOWNLOAD)
                .map(file -> {
                    String name = file.getKey().substring(file.getKey().lastIndexOf('/') + 1);
                    boolean passes = file.getKey().startsWith("passing/");
                    return Map.of(
                            "name",
                            passes && repro.passing().equals(Optional.of(file.getKey())) ? "passing-" + name : name,
                            "role",
                            passes ? "passes" : "fails",
                            "size",
                            file.getValue().length + " bytes",
                            "base64",
                            Base64.getEncoder().encodeToString(file.getValue()));
                });
    }

    /** A miss with two causes is shown under both, and links lead to the first. */
    private Map<String, Object> miss(CaseResult miss, boolean charted) {
        return Map.of(
                "id",
                miss.id(),
                "anchor",
                anchored.add(miss.id()) ? HtmlReport.anchor(engine, miss.id()) : "",
                "status",
                miss.status().toString(),
                "tone",
                toneOf(miss),
                "brief",
                miss.brief(),
                "facts",
                labelled(miss.facts()),
                "evidence",
                miss
                        .failure()
                        .filter(failure ->
                                charted || (alone && !failure.images().isEmpty()))
                        .stream()
                        .map(failure -> evidence(failure, miss.id()))
                        .toList());
    }

    static List<Map<String, String>> labelled(Map<String, String> facts) {
        return labelled(facts, facts.keySet());
    }

    static List<Map<String, String>> labelled(Map<String, String> facts, Collection<String> labels) {
        return labels.stream()
                .filter(facts::containsKey)
                .map(label -> Map.of("label", label, "fact", facts.getOrDefault(label, "")))
                .toList();
    }
}
