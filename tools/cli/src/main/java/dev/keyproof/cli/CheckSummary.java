package dev.keyproof.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.InputException;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.models.check.CheckedFile;
import dev.keyproof.report.FindingText;
import dev.keyproof.report.PlainText;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Results;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code check} found in each file, as text and as JSON. */
final class CheckSummary {
    private static final int FORMAT_VERSION = 1;

    /** Further clips that go wrong get a line each. */
    private static final int CLIPS_IN_FULL = 2;

    private final Map<Path, CheckedFile> checked = new LinkedHashMap<>();
    private final Set<Path> invalid = new HashSet<>();
    private final Map<Path, String> unreadable = new LinkedHashMap<>();

    /** A file is {@code warnedOf} if the reference had to forgive something in it. */
    void add(Path file, boolean warnedOf, CheckedFile outcome) {
        checked.put(file, outcome);
        if (warnedOf) {
            invalid.add(file);
        }
    }

    void unreadable(Path file, InputException why) {
        unreadable.put(file, String.valueOf(why.getMessage()));
    }

    List<CheckedFile> checked() {
        return List.copyOf(checked.values());
    }

    /** For the report. */
    List<String> notes() {
        return Stream.concat(
                        checked.entrySet().stream()
                                .map(file -> file.getKey() + ": checked "
                                        + file.getValue().coverage()
                                        + file.getValue().leftOut().stream()
                                                .map(gap -> "; left out: " + gap)
                                                .collect(Collectors.joining())
                                        + file.getValue().coverage().unchecked().stream()
                                                .map(gap -> "; unchecked: " + gap)
                                                .collect(Collectors.joining())),
                        Stream.concat(unreadable.values().stream(), notTested().stream()))
                .toList();
    }

    private Optional<String> notTested() {
        List<String> all = checked.values().stream()
                .flatMap(file -> file.notTested().stream())
                .distinct()
                .toList();
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of("Not tested: " + String.join("; ", all) + ". 'keyproof run' tests those.");
    }

    int exitCode(Results results) {
        if (!unreadable.isEmpty()) {
            return Main.BAD_INPUT;
        }
        return checked.values().stream()
                        .allMatch(file -> file.explainedBy(results).verdict().isFine())
                ? Main.FINE
                : Main.FAILED;
    }

    /** The findings come first, so that the verdicts end up nearest the prompt. */
    String toText(Results results, Path folder) {
        List<String> lines = new ArrayList<>(results.cutShort().stream().toList());
        results.findings().forEach(finding -> lines.add(FindingText.describe(results, finding, folder) + "\n"));
        checked.forEach((path, unexplained) -> {
            CheckedFile file = unexplained.explainedBy(results);
            lines.add(PlainText.oneLine(path + ": " + results.engine().title() + " "
                    + file.verdict().words()
                    + file.unloaded().map(reason -> ": " + reason).orElse("")));
            if (file.unloaded().isEmpty()) {
                lines.add("  checked    " + file.coverage());
                file.leftOut().forEach(gap -> lines.add("  left out   " + PlainText.oneLine(gap)));
                file.coverage().unchecked().forEach(gap -> lines.add("  unchecked  " + PlainText.oneLine(gap)));
                addMisses(file, lines);
            }
            if (invalid.contains(path) && !file.misses().isEmpty()) {
                lines.add(
                        "  The file is not quite valid, as the warnings say, so the engine may be within its rights.");
            }
        });
        unreadable
                .keySet()
                .forEach(path -> lines.add(PlainText.oneLine(path + ": not checked, because of the error above")));
        notTested().ifPresent(lines::add);
        results.advice().ifPresent(lines::add);
        lines.add("Allowances: " + results.engine().allowances() + ". Report: " + folder.resolve("report.html"));
        return String.join("\n", lines) + "\n";
    }

    /** The first miss of each clip. */
    private static Map<String, CaseResult> firstMisses(CheckedFile file) {
        Map<String, CaseResult> first = new LinkedHashMap<>();
        file.results()
                .forEach((subject, own) -> own.stream()
                        .filter(result -> result.status().isMiss())
                        .findFirst()
                        .ifPresent(miss -> first.put(subject, miss)));
        return first;
    }

    private static void addMisses(CheckedFile file, List<String> lines) {
        int shown = 0;
        for (Map.Entry<String, CaseResult> first : firstMisses(file).entrySet()) {
            CaseResult miss = first.getValue();
            lines.add(PlainText.oneLine("  " + first.getKey() + ": "
                    + (miss.failure().isPresent()
                            ? "first goes wrong at " + miss.brief().replaceFirst("(?s)(.*) is off by ", "$1, by ")
                            : miss.brief())));
            if (shown++ < CLIPS_IN_FULL) {
                Map<String, String> facts = miss.facts();
                facts.keySet().retainAll(List.of("difference", "expected", "actual", "tolerance"));
                facts.forEach((label, fact) ->
                        lines.add(String.format(Locale.ROOT, "    %-10s %s", label, PlainText.oneLine(fact))));
            }
        }
    }

    String toJson(Results results, Path folder) {
        ObjectNode json = Json.object().put("version", FORMAT_VERSION).put("ok", exitCode(results) == Main.FINE);
        json.set("engine", results.engine().toJson());
        ArrayNode files = json.putArray("files");
        checked.forEach((path, file) ->
                describe(file.explainedBy(results), files.addObject().put("file", path.toString())));
        unreadable.forEach((path, why) -> files.addObject()
                .put("file", path.toString())
                .put("verdict", "unreadable")
                .put("error", why));
        json.set(
                "findings",
                Json.strings(results.findings().stream().map(Finding::title).toList()));
        return JsonWriter.pretty(
                json.put("results", folder.resolve("results.json").toString()));
    }

    private static void describe(CheckedFile file, ObjectNode json) {
        json.put("verdict", file.verdict().toString());
        file.unloaded().ifPresent(reason -> json.put("error", reason));
        ObjectNode counts = json.putObject("coverage");
        file.coverage()
                .counts()
                .forEach(count -> counts.putObject(count.what().replace(" t", "T"))
                        .put("checked", count.checked())
                        .put("total", count.total()));
        json.put("poses", file.coverage().poses());
        json.set("leftOut", Json.strings(file.leftOut()));
        json.set("unchecked", Json.strings(file.coverage().unchecked()));
        json.set("notTested", Json.strings(file.notTested()));
        json.set(
                "misses",
                Json.array(
                        firstMisses(file).entrySet(),
                        miss -> Json.object()
                                .put("in", miss.getKey())
                                .put("case", miss.getValue().id())
                                .put("problem", miss.getValue().brief())));
    }
}
