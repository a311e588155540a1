package dev.keyproof.suite.report;

import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.FailureGroup;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Results for a terminal: failures by cause, then the table, then the verdict, which ends up nearest the prompt. */
public final class TerminalReport {
    private static final int CASES_LISTED = 4;
    private static final int ALL_IN_FULL_UP_TO = 5;
    private static final int BOLD = 1;
    private static final int RED = 31;
    private static final int GREEN = 32;

    private final boolean color;
    private final StringBuilder out = new StringBuilder();

    private TerminalReport(boolean color) {
        this.color = color;
    }

    public static String of(Results results, boolean color) {
        TerminalReport report = new TerminalReport(color);
        report.line(report.styled(
                BOLD,
                "Keyproof " + results.suiteVersion() + " on " + results.engine().title()));
        results.engine().environment().forEach((name, value) -> report.line(PlainText.oneLine(name + ": " + value)));
        List<CaseResult> misses = results.misses().stream()
                .filter(miss ->
                        miss.status() != Status.KNOWN_FAILURE || results.cases().size() == 1)
                .toList();
        FailureGroup.of(misses)
                .forEach(group -> report.group(group, misses.size() <= ALL_IN_FULL_UP_TO ? ALL_IN_FULL_UP_TO : 1));
        report.table(results);
        report.notes(results);
        report.line(report.styled(results.isOk() ? GREEN : RED, results.verdict()));
        return report.out.toString();
    }

    /** The diagnoses and the verdict, for after a test runner has shown each failure. */
    public static String summary(Results results) {
        TerminalReport report = new TerminalReport(false);
        FailureGroup.of(results.misses()).stream()
                .filter(FailureGroup::diagnosed)
                .forEach(group -> report.line(PlainText.oneLine(group.title() + ". " + group.advice())));
        report.notes(results);
        report.line(PlainText.oneLine("Keyproof on " + results.engine().title() + ": " + results.verdict()));
        return report.out.toString();
    }

    /** One result in full. */
    public static String describe(CaseResult result) {
        StringBuilder text = new StringBuilder(result.status().toString().toUpperCase(Locale.ROOT) + " " + result.id());
        result.facts()
                .forEach((label, fact) -> text.append(String.format(
                        Locale.ROOT,
                        "\n  %-10s %s",
                        label,
                        PlainText.printable(fact).replace("\n", "\n" + " ".repeat(13)))));
        return text.toString();
    }

    private void group(FailureGroup group, int inFull) {
        line("");
        line(styled(BOLD, group.title()));
        if (!group.advice().isEmpty()) {
            line("Fix: " + PlainText.oneLine(group.advice()));
        }
        List<CaseResult> cases = group.cases();
        cases.stream()
                .limit(inFull)
                .forEach(result -> out.append(describe(result).indent(2)));
        cases.stream().skip(inFull).limit(CASES_LISTED).forEach(result -> line("  also " + result.id()));
        if (cases.size() > inFull + CASES_LISTED) {
            line("  and " + (cases.size() - inFull - CASES_LISTED) + " more");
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

    private void notes(Results results) {
        results.advice().ifPresent(this::line);
        long partial = results.cases().stream()
                .filter(result -> result.status() == Status.PASS
                        && result.knownReason().isEmpty()
                        && !result.message().isEmpty())
                .count();
        if (partial > 0) {
            line(partial
                    + " passes leave out checks that the allowances make meaningless; results.json says how many.");
        }
        results.warnings().forEach(warning -> line("warning: " + PlainText.oneLine(warning)));
        results.cases().stream()
                .filter(result -> result.status() == Status.NOT_RUN)
                .collect(Collectors.groupingBy(CaseResult::message, LinkedHashMap::new, Collectors.counting()))
                .forEach((why, count) -> line(count + " not run: " + PlainText.oneLine(why)));
        results.cases().stream()
                .filter(result -> result.status() == Status.PASS && result.failsRun())
                .forEach(result -> line(styled(RED, result.id() + ": " + result.message())));
        results.problems().forEach(problem -> line(styled(RED, problem)));
        if (results.isOk()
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
