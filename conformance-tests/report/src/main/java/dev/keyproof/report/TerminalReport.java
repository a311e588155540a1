package dev.keyproof.report;

import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Changes;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Standing;
import dev.keyproof.suite.results.Status;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Results for a terminal: the table and the verdict as soon as the cases are done, and then the ranked findings. */
public final class TerminalReport {

    private static final int ALL_IN_FULL_UP_TO = 5;

    /** In a longer list, no finding has its smallest input shown. */
    private static final int INPUTS_UP_TO = 3;

    private static final int BOLD = 1;
    private static final int RED = 31;
    private static final int GREEN = 32;
    private static final int YELLOW = 33;

    private final boolean color;
    private final StringBuilder out = new StringBuilder();

    private TerminalReport(boolean color) {
        this.color = color;
    }

    /** What is known before the misses are explained. */
    public static String verdict(Results results, boolean color) {
        TerminalReport report = new TerminalReport(color);
        report.line(report.styled(
                BOLD,
                "Keyproof " + results.suiteVersion() + " on " + results.engine().title()));
        report.table(results);
        if (!results.misses().isEmpty()) {
            report.verdictLine(results);
        }
        return report.out.toString();
    }

    /** What follows {@link #verdict}. It ends with the verdict again. {@code show} is the command that gives finding N in full. */
    public static String findings(Results results, Path out, String show, boolean color) {
        TerminalReport report = new TerminalReport(color);
        results.cutShort().ifPresent(text -> report.line("\n" + report.styled(BOLD, text)));
        report.listChanges(results, out);
        report.listFindings(results, out, show);
        results.engine().environment().forEach((name, value) -> report.line(PlainText.oneLine(name + ": " + value)));
        report.notes(results);
        report.verdictLine(results);
        return report.out.toString();
    }

    /** What broke and what was mended; empty without a baseline. */
    public static String changes(Results results, Path out, boolean color) {
        TerminalReport report = new TerminalReport(color);
        report.listChanges(results, out);
        return report.out.toString();
    }

    private void verdictLine(Results results) {
        line(styled(results.isOk() ? GREEN : results.onlyDiffers() ? YELLOW : RED, results.verdict()));
    }

    /** The findings and the verdict, for after a test runner has shown each failure. */
    public static String summary(Results results) {
        TerminalReport report = new TerminalReport(false);
        results.cutShort().ifPresent(report::line);
        report.listChanges(results, Path.of(""));
        report.underHeadings(
                others(results),
                finding -> report.line(FindingText.heading(results, finding) + " (" + finding.weight() + ")"));
        report.notes(results);
        report.line(PlainText.oneLine("Keyproof on " + results.engine().title() + ": " + results.verdict()));
        return report.out.toString();
    }

    /** One result in full. */
    public static String describe(CaseResult result) {
        return result.status().toString().toUpperCase(Locale.ROOT) + " " + result.id()
                + PlainText.labelled(result.facts());
    }

    /** The findings that are neither known nor among the changes. */
    private static List<Finding> others(Results results) {
        List<Finding> broken = results.brokenFindings();
        List<String> known = results.changes().map(Changes::known).orElse(List.of());
        return (results.cases().size() == 1 ? results.findings() : results.unlistedFindings())
                .stream()
                        .filter(finding -> !broken.contains(finding) && !known.contains(finding.title()))
                        .toList();
    }

    /** A few misses are shown in full. Otherwise a finding gets a few lines. */
    private void listFindings(Results results, Path folder, String show) {
        List<Finding> shown = others(results);
        List<CaseResult> misses = results.misses().stream()
                .filter(miss -> !results.isListed(miss) || results.cases().size() == 1)
                .toList();
        if (misses.size() <= ALL_IN_FULL_UP_TO) {
            underHeadings(shown, finding -> line(FindingText.describe(results, finding, folder)));
            misses.forEach(miss -> line("\n" + describe(miss)));
        } else {
            underHeadings(
                    shown,
                    finding -> briefly(
                            results, finding, Optional.of(folder).filter(unused -> shown.size() <= INPUTS_UP_TO)));
        }
        int listed = results.findings().size()
                - shown.size()
                - results.brokenFindings().size();
        if (!results.findings().isEmpty()) {
            line("\n" + (listed == 0 ? "" : "Findings that hold only known misses: " + listed + ". ")
                    + "One finding in full: " + show + "\n");
        }
    }

    private void underHeadings(List<Finding> findings, Consumer<Finding> show) {
        findings.stream()
                .collect(Collectors.groupingBy(Finding::standing, TreeMap::new, Collectors.toList()))
                .forEach((standing, own) -> {
                    line("");
                    line(standing.heading() + ":");
                    own.forEach(show);
                });
    }

    /** With the folder of the results, the smallest input is shown too. */
    private void briefly(Results results, Finding finding, Optional<Path> folder) {
        String heading = styled(BOLD, FindingText.heading(results, finding));
        if (folder.isEmpty()
                && (finding.standing() == Standing.SHORTFALL || finding.repro().isEmpty())) {
            line(heading + " (" + finding.weight() + ")");
        } else {
            line(heading
                    + FindingText.brief(finding).stream()
                            .map(text -> "\n  " + text)
                            .collect(Collectors.joining())
                    + folder.map(place -> FindingText.smallestInput(finding, place))
                            .orElse(""));
        }
    }

    private void listChanges(Results results, Path folder) {
        results.changes().ifPresent(changes -> {
            line("\n" + PlainText.oneLine(changes.summary()));
            List<Finding> broken = results.brokenFindings();
            for (int place = 0; place < broken.size(); place++) {
                line("\n" + ChangeText.labelOf(changes, broken.get(place)) + ":");
                briefly(results, broken.get(place), place < INPUTS_UP_TO ? Optional.of(folder) : Optional.empty());
            }
            changes.mended()
                    .forEach(gone -> line("\n" + ChangeText.mendedLabel(results) + ":\n" + styled(BOLD, gone.title())
                            + "\n  " + gone.weight() + PlainText.labelled(gone.facts())));
            ChangeText.withoutFindings(results).forEach(text -> line(PlainText.oneLine(text)));
        });
    }

    private void table(Results results) {
        line("");
        row(
                "profile",
                "level",
                Stream.concat(Arrays.stream(Status.values()), Stream.of("total"))
                        .toList(),
                "");
        for (Results.Row row : results.rows()) {
            row(
                    row.profile(),
                    row.level().toString(),
                    Stream.concat(
                                    Arrays.stream(Status.values()).map(row::count),
                                    Stream.of(row.cases().size()))
                            .toList(),
                    row.verdict());
        }
        line("");
    }

    private void row(String profile, String level, List<?> counts, String verdict) {
        line(String.format(
                        Locale.ROOT,
                        "%-8s %-12s%5s%6s%7s%15s%13s%9s%7s  %s",
                        Stream.of(List.of(profile, level), counts, List.of(verdict))
                                .flatMap(List::stream)
                                .toArray())
                .stripTrailing());
    }

    private void notes(Results results) {
        results.advice().ifPresent(this::line);
        long partial = results.cases().stream()
                .filter(result -> result.status() == Status.PASS
                        && result.knownReason().isEmpty()
                        && !result.message().isEmpty())
                .count();
        if (partial > 0) {
            line(partial + " passes leave out checks that mean nothing for this engine; results.json says how many.");
        }
        results.otherWarnings().forEach(warning -> line("warning: " + PlainText.oneLine(warning)));
        results.cases().stream()
                .filter(result -> result.status() == Status.NOT_RUN)
                .collect(Collectors.groupingBy(CaseResult::message, LinkedHashMap::new, Collectors.counting()))
                .forEach((why, count) -> line(count + " not run: " + PlainText.oneLine(why)));
        results.cases().stream()
                .filter(result -> result.status() == Status.PASS && result.failsRun())
                .forEach(result -> line(styled(RED, result.id() + ": " + result.message())));
        results.problems().forEach(problem -> line(styled(RED, problem)));
        if (results.isOk()
                && results.changes().isEmpty()
                && results.misses().stream().anyMatch(miss -> miss.status() != Status.KNOWN_FAILURE)
                && results.misses().stream()
                        .allMatch(miss -> miss.status() == Status.KNOWN_FAILURE
                                || miss.rule().level() == Level.RECOMMENDED)) {
            line("Only recommended cases were missed, which fails a run only if it is strict.");
        }
    }

    private String styled(int code, String text) {
        return color ? "\u001b[" + code + "m" + PlainText.oneLine(text) + "\u001b[0m" : PlainText.oneLine(text);
    }

    private void line(String text) {
        out.append(text).append('\n');
    }
}
