package dev.keyproof.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.io.InputFiles;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Rule;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PlayersRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Values;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Repro;
import dev.keyproof.suite.results.Results;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
                Comparator.comparing((CaseResult miss) -> miss.rule().level())
                        .thenComparing(miss -> miss.rule().id().matches(".*/(model-.*|whole-characters|public-.*)"))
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
        List<String> steps = Stream.concat(
                        Stream.of("Load " + PlainText.markdown(name)
                                + (asked.input().files().size() > 1 ? ", with the files that come with it." : ".")),
                        steps(asked.request(), repro))
                .toList();
        parts.add(IntStream.range(0, steps.size())
                .mapToObj(step -> (step + 1) + ". " + steps.get(step))
                .collect(Collectors.joining("\n")));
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
        parts.add("## What should happen");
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

    private static Stream<String> steps(Request request, Repro repro) {
        Stream<String> playing;
        if (request instanceof PlaybackRequest playback) {
            playing = playback.script().stream()
                    .filter(step -> !(step instanceof Step.Observe))
                    .map(step -> call(step.toJson())
                            + (step instanceof Step.Command command && command.verb() == Step.Verb.PLAY
                                    ? " Unless a loop mode is set, it repeats."
                                    : ""));
        } else if (request instanceof PlayersRequest players) {
            playing = players.script().stream().map(step -> call(step.toJson()));
        } else {
            String times = request.times().stream().map(Values::describe).collect(Collectors.joining(", then "));
            playing = request instanceof PoseRequest poses
                    ? poses.animation().stream()
                            .mapToObj(animation ->
                                    "Show animation " + animation + " at " + times + " s, without looping.")
                    : Stream.of("Evaluate it at " + times + ".");
        }
        return Stream.concat(
                playing,
                Optional.ofNullable(repro.facts().get("where"))
                        .map(where -> "Read " + PlainText.markdown(where.replaceFirst(" at time .*", "")) + ".")
                        .stream());
    }

    /** A step of a script, in words. */
    private static String call(JsonNode step) {
        String op = step.path("op").asText();
        if (op.equals("update")) {
            return "Advance time by " + PlainText.markdown(step.path("value").asText()) + " s.";
        }
        return "Call "
                + PlainText.markdown(op
                        + step.properties().stream()
                                .filter(member -> !List.of("op", "invalid").contains(member.getKey()))
                                .map(member -> (member.getKey().equals("clip") ? "animation" : member.getKey()) + " "
                                        + JsonWriter.line(member.getValue()))
                                .collect(Collectors.joining(", ", " (", ")")))
                + ".";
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
