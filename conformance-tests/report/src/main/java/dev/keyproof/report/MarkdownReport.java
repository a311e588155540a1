package dev.keyproof.report;

import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Changes;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Repro;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Standing;
import dev.keyproof.suite.results.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A summary for CI pages, and the table that sets engines side by side. */
public final class MarkdownReport {
    private static final int FINDINGS_LISTED = 25;
    private static final String SLERP_CASES = "gltf/slerp/";

    private MarkdownReport() {}

    static String of(List<Results> engines) {
        StringBuilder text = new StringBuilder(
                engines.size() > 1 ? "## Keyproof: engines side by side\n\n" + matrix(engines) + "\n" : "");
        engines.forEach(results -> text.append(sections(results)
                .filter(section -> !section.isEmpty())
                .map(String::strip)
                .collect(Collectors.joining("\n\n", "", "\n\n"))));
        return text.toString();
    }

    private static Stream<String> sections(Results results) {
        Stream<String> unexpected = results.cases().stream()
                .filter(result -> result.failsRun() && result.status() == Status.PASS)
                .map(result -> result.id() + ": unexpected pass");
        return Stream.of(
                "## Keyproof on " + PlainText.markdown(results.engine().title()),
                "**" + results.verdict() + "**",
                results.cutShort().map(PlainText::markdown).orElse(""),
                results.changes().map(changes -> changes(results, changes)).orElse(""),
                Arrays.stream(Standing.values())
                        .map(standing -> findings(results, standing))
                        .collect(Collectors.joining()),
                statuses(results),
                HtmlReport.unclaimed(results),
                bullets(Stream.of(
                                results.advice().stream(),
                                results.problems().stream(),
                                unexpected,
                                results.otherWarnings().stream())
                        .flatMap(lines -> lines)));
    }

    private static String findings(Results results, Standing standing) {
        List<Finding> own = results.findings().stream()
                .filter(finding -> finding.standing() == standing)
                .toList();
        return own.isEmpty()
                ? ""
                : "### " + standing.heading() + "\n\n"
                        + own.stream()
                                .limit(FINDINGS_LISTED)
                                .map(finding -> (results.findings().indexOf(finding) + 1) + ". " + entry(finding))
                                .collect(Collectors.joining())
                        + (own.size() > FINDINGS_LISTED
                                ? "\nreport.html has " + (own.size() - FINDINGS_LISTED) + " more.\n\n"
                                : "\n");
    }

    private static String entry(Finding finding) {
        return "**" + PlainText.markdown(finding.title()) + "** (" + finding.weight() + "; see `"
                + finding.repro()
                        .map(repro -> PlainText.oneLine(repro.folder() + "/" + repro.input())
                                .replace('`', '?'))
                        .orElse(finding.cases().get(0))
                + "`)"
                + finding.fact(Repro.EXAMPLE)
                        .map(example -> " " + PlainText.markdown(example))
                        .orElse("") + "\n";
    }

    private static String changes(Results results, Changes changes) {
        return PlainText.markdown(changes.summary()) + "\n\n"
                + results.brokenFindings().stream()
                        .map(finding -> "- " + ChangeText.labelOf(changes, finding) + ": " + entry(finding))
                        .collect(Collectors.joining())
                + bullets(Stream.concat(
                        changes.mended().stream()
                                .map(gone -> ChangeText.mendedLabel(results) + ": " + gone.title() + " ("
                                        + gone.weight() + "). " + gone.facts().getOrDefault(Repro.EXAMPLE, "")),
                        ChangeText.withoutFindings(results).stream()));
    }

    private static String bullets(Stream<String> lines) {
        return lines.map(line -> "- " + PlainText.markdown(line) + "\n").collect(Collectors.joining());
    }

    private static String statuses(Results results) {
        return table(
                Stream.of(List.of("profile", "level", "verdict"), List.of(Status.values()), List.of("total"))
                        .flatMap(List::stream)
                        .toList(),
                results.rows().stream()
                        .filter(row -> results.claimedProfiles().contains(row.profile()))
                        .<List<?>>map(row -> Stream.of(
                                        List.of(row.profile(), row.level(), row.verdict()),
                                        Arrays.stream(Status.values())
                                                .map(row::count)
                                                .toList(),
                                        List.of(row.cases().size()))
                                .flatMap(List::stream)
                                .toList())
                        .toList());
    }

    /** For each engine and profile: passes, misses and cases left untested, required and recommended apart. */
    public static String matrix(List<Results> engines) {
        List<List<?>> rows = new ArrayList<>();
        for (Results results : engines) {
            Map<String, List<Results.Row>> byProfile = results.rows().stream()
                    .collect(Collectors.groupingBy(Results.Row::profile, LinkedHashMap::new, Collectors.toList()));
            byProfile.forEach((profile, levels) -> {
                if (!levels.stream().allMatch(row -> row.verdict().equals("not tested"))) {
                    rows.add(List.of(
                            PlainText.markdown(results.engine().title()),
                            profile,
                            levels.get(0).verdict(),
                            results.engine().allowances().toString().replace(",", ", "),
                            counts(levels, Level.REQUIRED),
                            counts(levels, Level.RECOMMENDED),
                            profile.equals("gltf") ? worstSlerpError(results) : ""));
                }
            });
        }
        return table(
                List.of(
                        "engine",
                        "profile",
                        "verdict",
                        "allowances",
                        "required: pass / miss / untested",
                        "recommended: pass / miss / untested",
                        "worst rotation error"),
                rows);
    }

    private static String counts(List<Results.Row> levels, Level level) {
        return levels.stream()
                .filter(row -> row.level() == level)
                .findFirst()
                .map(row -> {
                    long untested = row.count(Status.UNSUPPORTED) + row.count(Status.NOT_RUN);
                    return row.count(Status.PASS) + " / " + (row.cases().size() - row.count(Status.PASS) - untested)
                            + " / " + untested;
                })
                .orElse("");
    }

    /** Over the cases that measure slerp and nothing else, so that another fault does not drown the figure. */
    private static String worstSlerpError(Results results) {
        return results.cases().stream()
                .filter(result -> result.id().startsWith(SLERP_CASES)
                        && (result.status() == Status.PASS || result.failure().isPresent()))
                .map(CaseResult::rotationError)
                .max(Comparator.naturalOrder())
                .map(degrees -> degrees < 1e-4 ? "under 0.0001 degrees" : Metric.ROTATION.describe(degrees))
                .orElse("");
    }

    /** A table of cells that are already Markdown. */
    public static String table(List<?> header, List<? extends List<?>> rows) {
        return Stream.concat(Stream.of(header, Collections.nCopies(header.size(), "---")), rows.stream())
                .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |\n")))
                .collect(Collectors.joining());
    }
}
