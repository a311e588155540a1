package dev.keyproof.report;

import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Changes;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Results for a terminal: the table and the verdict as soon as the cases are done, and then the ranked findings. */
public final class TerminalReport {

    private static final int CHANGES_LISTED = 12;
    private static final int ALL_IN_FULL_UP_TO = 5;
    private static final int BOLD = 1;
    private static final int RED = 31;
    private static final int GREEN = 32;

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
        report.listFindings(results, out, show);
        results.engine().environment().forEach((name, value) -> report.line(PlainText.oneLine(name + ": " + value)));
        report.notes(results);
        report.verdictLine(results);
        return report.out.toString();
    }

    private void verdictLine(Results results) {
        line(styled(results.isOk() ? GREEN : RED, results.verdict()));
    }

    /** The findings and the verdict, for after a test runner has shown each failure. */
    public static String summary(Results results) {
        TerminalReport report = new TerminalReport(false);
        results.cutShort().ifPresent(report::line);
        results.unlistedFindings()
                .forEach(finding -> report.line(FindingText.heading(results, finding) + " (" + finding.weight() + ")"));
        report.notes(results);
        report.line(PlainText.oneLine("Keyproof on " + results.engine().title() + ": " + results.verdict()));
        return report.out.toString();
    }

    /** One result in full. */
    public static String describe(CaseResult result) {
        return result.status().toString().toUpperCase(Locale.ROOT) + " " + result.id()
                + PlainText.labelled(result.facts());
    }

    /** A few misses are shown in full. Otherwise a finding gets a few lines, and one if it is allowed behaviour. */
    private void listFindings(Results results, Path folder, String show) {
        List<Finding> shown = results.cases().size() == 1 ? results.findings() : results.unlistedFindings();
        List<CaseResult> misses = results.misses().stream()
                .filter(miss -> !results.isListed(miss) || results.cases().size() == 1)
                .toList();
        if (!results.findings().isEmpty()) {
            line("");
        }
        if (misses.size() <= ALL_IN_FULL_UP_TO) {
            shown.forEach(finding -> line(FindingText.describe(results, finding, folder) + "\n"));
            misses.forEach(miss -> line(describe(miss) + "\n"));
        } else {
            shown.forEach(finding -> briefly(results, finding));
        }
        int listed = results.findings().size() - shown.size();
        if (!results.findings().isEmpty()) {
            line((listed == 0 ? "" : "Findings that hold only known misses: " + listed + ". ") + "One finding in full: "
                    + show + "\n");
        }
    }

    private void briefly(Results results, Finding finding) {
        String heading = styled(BOLD, FindingText.heading(results, finding));
        if (finding.isAllowed() || finding.kind() == Finding.Kind.UNTRACED) {
            line(heading + " (" + finding.weight() + ")");
        } else {
            line(heading);
            FindingText.brief(finding).forEach(text -> line("    " + text));
        }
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

    /** A line for each kind of change, with its first few cases. */
    public static Stream<String> changeLines(Changes changes) {
        return changes.cases().entrySet().stream()
                .map(kind -> kind.getKey().words() + ": "
                        + kind.getValue().stream().limit(CHANGES_LISTED).collect(Collectors.joining(", "))
                        + (kind.getValue().size() > CHANGES_LISTED
                                ? ", and " + (kind.getValue().size() - CHANGES_LISTED) + " more"
                                : ""));
    }

    private void notes(Results results) {
        results.changes().ifPresent(changes -> {
            line(PlainText.oneLine(changes.summary()));
            changeLines(changes).forEach(text -> line("  " + text));
        });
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
