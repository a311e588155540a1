package dev.keyproof.report;

import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Repro;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Standing;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Findings as plain text. {@code out} is the folder of the results, from which their paths start. */
public final class FindingText {
    private static final int CASES_LISTED = 12;
    private static final int LONGEST_EXAMPLE = 500;

    private FindingText() {}

    /** The title, after the finding's rank. */
    public static String heading(Results results, Finding finding) {
        return PlainText.oneLine((results.findings().indexOf(finding) + 1) + ". " + finding.title());
    }

    /** The few lines that follow a heading in a list. */
    static List<String> brief(Finding finding) {
        return Stream.of(
                        Optional.of(finding.weight()
                                + finding.stage()
                                        .map(stage -> "; stage: " + stage)
                                        .orElse("")),
                        finding.fact(Repro.EXAMPLE)
                                .map(example -> example.length() > LONGEST_EXAMPLE
                                        ? example.substring(0, LONGEST_EXAMPLE) + "..."
                                        : example),
                        finding.cause()
                                .map(cause -> (finding.title().equalsIgnoreCase(cause.mistake())
                                                ? ""
                                                : "Matches: " + cause.mistake() + ". ")
                                        + cause.fix()))
                .flatMap(Optional::stream)
                .map(PlainText::oneLine)
                .toList();
    }

    /** The lines that show its smallest input, and where that is. */
    static String smallestInput(Finding finding, Path out) {
        Map<String, String> facts = finding.facts(out);
        facts.keySet().retainAll(List.of(Repro.CONTENT, "smallest"));
        return PlainText.labelled(facts);
    }

    /** How a test's message starts if its miss is no break of glTF. */
    static String opening(Standing standing, String profile) {
        return standing == Standing.DIFFERENCE
                ? "Differs from Keyproof's " + profile + " profile, which is no standard: "
                : "";
    }

    /** All that is known, with the first few of its cases. */
    public static String describe(Results results, Finding finding, Path out) {
        List<String> cases = finding.cases();
        Map<String, String> facts = finding.facts(out);
        facts.put(
                "cases",
                String.join("\n", cases.subList(0, Math.min(CASES_LISTED, cases.size())))
                        + (cases.size() > CASES_LISTED ? "\nand " + (cases.size() - CASES_LISTED) + " more" : ""));
        return heading(results, finding) + PlainText.labelled(facts);
    }

    /** All that is known but its cases. */
    public static String withoutCases(Results results, Finding finding, Path out) {
        return heading(results, finding) + PlainText.labelled(finding.facts(out));
    }

    /** All that is known, with every case. */
    public static String inFull(Results results, Finding finding, Path out) {
        return withoutCases(results, finding, out)
                + finding.cases().stream().collect(Collectors.joining("\n" + " ".repeat(13), "\n  cases      ", ""));
    }

    /** The message of a test that fails on this case: its findings first, and the report last. */
    public static String ofFailure(Results results, CaseResult result, Path out) {
        return failure(
                results.findingsOf(result.id()),
                List.of("weight", Repro.EXAMPLE, "stage", "matches", "fix", "smallest", "replay", "note"),
                result,
                out);
    }

    /** The same while the run goes on, when a finding has no folder yet, and its other cases are unknown. */
    public static String ofEarlyFailure(List<Finding> findings, CaseResult result, Path out) {
        return failure(findings, List.of(Repro.EXAMPLE, "stage", "matches", "fix", "note"), result, out);
    }

    private static String failure(List<Finding> findings, List<String> labels, CaseResult result, Path out) {
        return findings.stream()
                        .map(finding -> {
                            Map<String, String> facts = finding.facts(out);
                            facts.keySet().retainAll(labels);
                            return opening(finding.standing(), finding.profile()) + PlainText.oneLine(finding.title())
                                    + PlainText.labelled(facts) + "\n";
                        })
                        .collect(Collectors.joining())
                + (findings.isEmpty() && result.status().isMiss() ? opening(result.standing(), result.profile()) : "")
                + TerminalReport.describe(result) + "\nReport: " + out.resolve("report.html");
    }
}
