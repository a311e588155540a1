package dev.keyproof.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyproof.io.InputFiles;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Rule;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PlayersRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Values;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Repro;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Standing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A finding as Markdown for the engine's own tracker, for a reader who has never heard of Keyproof. */
final class BugReport {
    private static final int LONGEST_QUOTED_FILE = 12_000;

    private BugReport() {}

    /** The case that best stands for a finding: one that has no other cause, is small, and is of its commonest rule. */
    static CaseResult leadingCase(Results results, Finding finding) {
        List<CaseResult> own = results.misses().stream()
                .filter(miss -> finding.cases().contains(miss.id()))
                .toList();
        Map<Rule, Long> counts = own.stream().collect(Collectors.groupingBy(CaseResult::rule, Collectors.counting()));
        return Collections.min(
                own,
                Comparator.comparing((CaseResult miss) -> !miss.profile().equals(finding.profile()))
                        .thenComparing(miss -> miss.rule().level())
                        .thenComparing(miss ->
                                miss.rule().id().matches(".*/(model-.*|whole-characters|public-.*|generated.*)"))
                        .thenComparing(miss -> results.findingsOf(miss.id()).size())
                        .thenComparing(miss -> -counts.getOrDefault(miss.rule(), 0L)));
    }

    /** None without the smallest input. */
    static Optional<String> of(Results results, Finding finding) {
        return finding.repro()
                .flatMap(repro -> repro.corpus()
                        .map(corpus ->
                                text(results, finding, repro, corpus.cases().get(0))));
    }

    private static String text(Results results, Finding finding, Repro repro, Case asked) {
        Rule rule = leadingCase(results, finding).rule();
        String name = repro.input().substring(repro.input().lastIndexOf('/') + 1);
        List<String> parts = new ArrayList<>(List.of(
                "# " + PlainText.markdown(finding.title()),
                "Seen in " + PlainText.markdown(results.engine().title()) + ".",
                "## To reproduce"));
        parts.add("Load " + PlainText.markdown(name)
                + (asked.input().files().size() > 1 ? ", with the files that come with it." : ".")
                + (repro.facts().containsKey(Repro.CONTENT) ? " It holds:" : ""));
        finding.fact(Repro.CONTENT).ifPresent(content -> parts.add(fenced(PlainText.printable(content), "text")));
        parts.addAll(steps(asked.request()));
        finding.fact("where")
                .ifPresent(
                        where -> parts.add("Read " + PlainText.markdown(where.replaceFirst(" at time.*", "")) + "."));
        parts.add("## What happens");
        Map<String, String> facts = new LinkedHashMap<>(repro.facts());
        facts.keySet().retainAll(List.of("problem", "difference", "expected", "actual", "error"));
        parts.add(fenced(
                facts.entrySet().stream()
                        .map(fact -> fact.getKey() + ": " + PlainText.printable(fact.getValue()))
                        .collect(Collectors.joining("\n")),
                "text"));
        if (repro.passing().isPresent()) {
            parts.add("The same works without "
                    + PlainText.markdown(
                            repro.facts().getOrDefault("differs", "").replaceFirst("^.*? without ", "")) + ".");
        }
        parts.add(
                finding.standing() == Standing.DIFFERENCE
                        ? "## What Keyproof's " + finding.profile() + " profile does"
                        : "## What should happen");
        parts.add((facts.containsKey("problem") ? "The input is valid, so it should load and play. " : "")
                + PlainText.markdown(rule.statement()));
        parts.add(Sources.linkOf(rule)
                        .map(link -> "See [" + PlainText.markdown(rule.source()) + "](" + link + ").")
                        .orElse("No public standard requires this; it is from " + PlainText.markdown(rule.source())
                                + ".")
                + (finding.isAllowed() ? " It is a recommendation." : ""));
        finding.cause()
                .ifPresent(cause -> parts.addAll(List.of(
                        "## Likely cause",
                        "The values are those that come out if " + PlainText.markdown(cause.mistake()) + ". "
                                + PlainText.markdown(cause.fix()))));
        byte[] input = repro.files().getOrDefault(repro.input(), new byte[0]);
        parts.add("## " + PlainText.markdown(name));
        parts.add(
                InputFiles.startsWith(input, "glTF".getBytes(UTF_8)) || input.length > LONGEST_QUOTED_FILE
                        ? "Attached."
                        : fenced(new String(input, UTF_8).strip(), "json"));
        parts.add("Found with Keyproof " + PlainText.markdown(results.suiteVersion())
                + ", a conformance suite for animation runtimes, in "
                + finding.cases().size() + " of its cases.");
        return String.join("\n\n", parts) + "\n";
    }

    private static List<String> steps(Request request) {
        if (request instanceof PlaybackRequest playback) {
            return List.of(
                    "Give each animation an action, which repeats unless it is told otherwise, and make these calls. Times are in seconds.",
                    fenced(PlainText.printable(String.join("\n", ScriptText.calls(playback))), "text"));
        }
        if (request instanceof PlayersRequest players) {
            return List.of(
                    "Make these calls.",
                    fenced(
                            PlainText.printable(players.script().stream()
                                    .map(step -> ScriptText.call(step.toJson(), false))
                                    .collect(Collectors.joining("\n"))),
                            "text"));
        }
        return request instanceof PoseRequest poses
                ? ScriptText.poses(poses)
                : List.of("Evaluate it at "
                        + request.times().stream().map(Values::describe).collect(Collectors.joining(", then ")) + ".");
    }

    /** The fence is longer than any in the text. */
    private static String fenced(String text, String language) {
        String fence = "`"
                .repeat(Math.max(
                        3,
                        Pattern.compile("`+")
                                .matcher(text)
                                .results()
                                .mapToInt(run -> run.group().length() + 1)
                                .max()
                                .orElse(0)));
        return fence + language + "\n" + text + "\n" + fence;
    }
}
