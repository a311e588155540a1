package dev.keyproof.suite.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.cases.Rule;
import dev.keyproof.suite.engine.AllowanceFormats;
import dev.keyproof.suite.engine.EngineInfo;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One engine's run over the selected cases.
 *
 * @param findings most important first; every miss is in at least one
 * @param suggested the allowances that would cover the misses that are {@link Miss#IMPRECISE}, if there are any
 * @param problems what fails the run without belonging to a case, such as a stale known-failure entry
 * @param requiredInSuite how many required cases each profile has, selected or not; empty if unknown
 * @param changes since the baseline, if there is one
 */
public record Results(
        String suiteVersion,
        EngineInfo engine,
        List<CaseResult> cases,
        List<Finding> findings,
        Optional<Allowances> suggested,
        List<String> problems,
        List<String> warnings,
        Map<String, Integer> requiredInSuite,
        Optional<Changes> changes) {
    public static final int FORMAT_VERSION = 1;

    /** How the warning of {@link #cutShort} starts. */
    public static final String CUT_SHORT = "The time limit cut the diagnosis short";

    /** Verdicts, as yet without explanation. */
    public static Results of(
            String suiteVersion, EngineInfo engine, List<CaseResult> cases, Map<String, Integer> requiredInSuite) {
        return new Results(
                suiteVersion,
                engine,
                cases,
                List.of(),
                Optional.empty(),
                List.of(),
                List.of(),
                requiredInSuite,
                Optional.empty());
    }

    /** The count of each status among the cases of one profile and level. */
    public record Row(String profile, Level level, List<CaseResult> cases) {
        public long count(Status status) {
            return cases.stream().filter(result -> result.status() == status).count();
        }

        /** A row passes only if every case did: a skip never reads as a pass. */
        public String verdict() {
            if (has(Miss.WRONG)) {
                if (level == Level.RECOMMENDED) {
                    return "misses";
                }
                return profile.equals("gltf") ? "breaks glTF" : "differs";
            }
            if (has(Miss.UNDECIDED)) {
                return "undecided";
            }
            if (has(Miss.IMPRECISE)) {
                return "loses precision";
            }
            if (count(Status.PASS) == 0) {
                return "not tested";
            }
            return count(Status.PASS) == cases.size() ? "passes" : "passes in part";
        }

        private boolean has(Miss kind) {
            return cases.stream().anyMatch(result -> result.is(kind));
        }
    }

    public static Results read(Path file) {
        JsonPlace json = Json.read(file).requireVersion(FORMAT_VERSION);
        Map<String, Rule> rules = new HashMap<>();
        json.get("rules").list(Rule::fromJson).forEach(rule -> rules.put(rule.id(), rule));
        List<CaseResult> cases = json.get("cases").required().list(each -> CaseResult.fromJson(each, rules));
        Set<String> misses = cases.stream()
                .filter(result -> result.status().isMiss())
                .map(CaseResult::id)
                .collect(Collectors.toSet());
        Map<String, Integer> required = new LinkedHashMap<>();
        json.get("requiredInSuite").members().forEach((profile, count) -> required.put(profile, count.count()));
        return new Results(
                json.get("suiteVersion").text(),
                EngineInfo.fromJson(json.get("engine"), unknown -> {}),
                cases,
                Findings.complete(
                        json.get("findings").list(each -> Finding.fromJson(each, misses, file)),
                        cases,
                        Findings::unmeasured),
                json.get("suggestedAllowances").optional(given -> AllowanceFormats.fromJson(given, unknown -> {})),
                json.get("problems").list(JsonPlace::text),
                json.get("warnings").list(JsonPlace::text),
                required,
                json.get("changes").optional(unused -> Changes.fromJson(json)));
    }

    public String toText() {
        ObjectNode json = Json.object()
                .put("version", FORMAT_VERSION)
                .put("suiteVersion", suiteVersion)
                .put("ok", isOk());
        json.set("engine", engine.toJson());
        ObjectNode summary = json.putObject("summary").put("total", cases.size());
        Arrays.stream(Status.values()).forEach(status -> summary.put(status.toString(), count(status)));
        suggested.ifPresent(allowances -> json.set("suggestedAllowances", AllowanceFormats.toJson(allowances)));
        requiredInSuite.forEach(json.putObject("requiredInSuite")::put);
        changes.ifPresent(since -> since.addTo(json));
        json.set("problems", Json.strings(problems));
        json.set("warnings", Json.strings(warnings));
        json.set("findings", Json.array(findings, Finding::toJson));
        Map<Cause, ArrayNode> casesByCause = new LinkedHashMap<>();
        cases.forEach(result -> result.causes()
                .forEach(cause -> casesByCause
                        .computeIfAbsent(cause, unused -> Json.array())
                        .add(result.id())));
        json.set(
                "diagnoses",
                Json.array(
                        casesByCause.entrySet(),
                        entry -> entry.getKey().toJson().set("cases", entry.getValue())));
        json.set("cases", Json.array(cases, CaseResult::toJson));
        json.set(
                "rules",
                Json.array(cases.stream().map(CaseResult::rule).distinct().toList(), Rule::toJson));
        return JsonWriter.pretty(json, 2);
    }

    public boolean isOk() {
        return problems.isEmpty() && cases.stream().noneMatch(CaseResult::failsRun);
    }

    /** Whether no case was put to the engine and judged. */
    public boolean testedNothing() {
        return count(Status.PASS) + misses().size() == 0;
    }

    public long count(Status status) {
        return cases.stream().filter(result -> result.status() == status).count();
    }

    public List<CaseResult> misses() {
        return cases.stream().filter(result -> result.status().isMiss()).toList();
    }

    /** The findings that a case is in, most important first. */
    public List<Finding> findingsOf(String id) {
        return findings.stream().filter(finding -> finding.cases().contains(id)).toList();
    }

    /** The findings that hold a miss which neither a known-failures list nor a baseline speaks for. */
    public List<Finding> unlistedFindings() {
        Set<String> listed =
                cases.stream().filter(this::isListed).map(CaseResult::id).collect(Collectors.toSet());
        return findings.stream()
                .filter(finding -> !finding.listed() && !listed.containsAll(finding.cases()))
                .toList();
    }

    /** The findings behind the cases that were better in the baseline: the new ones, and then old ones that hold further such cases. */
    public List<Finding> brokenFindings() {
        return changes.map(since -> since.behindRegressions(findings)).orElse(List.of());
    }

    /** Whether all that fails the run is a difference from Keyproof's own profiles. */
    public boolean onlyDiffers() {
        return !isOk()
                && problems.isEmpty()
                && cases.stream()
                        .filter(CaseResult::failsRun)
                        .allMatch(result -> result.status().isMiss() && standingOf(result) == Standing.DIFFERENCE);
    }

    /** A case of another profile may be missed through a break of glTF. */
    public Standing standingOf(CaseResult miss) {
        return miss.standing() == Standing.DIFFERENCE
                        && findingsOf(miss.id()).stream().anyMatch(finding -> finding.standing() == Standing.BREAK)
                ? Standing.BREAK
                : miss.standing();
    }

    /** Whether a miss is a known failure, or was there in the baseline. */
    public boolean isListed(CaseResult miss) {
        return miss.status() == Status.KNOWN_FAILURE
                || changes.filter(since -> since.cases().values().stream().noneMatch(ids -> ids.contains(miss.id())))
                        .isPresent();
    }

    public Results with(List<Finding> others) {
        return new Results(
                suiteVersion, engine, cases, others, suggested, problems, warnings, requiredInSuite, changes);
    }

    public Results with(EngineInfo other) {
        return new Results(
                suiteVersion, other, cases, findings, suggested, problems, warnings, requiredInSuite, changes);
    }

    public Results with(Changes since) {
        return new Results(
                suiteVersion,
                engine,
                cases,
                findings,
                suggested,
                problems,
                warnings,
                requiredInSuite,
                Optional.of(since));
    }

    public Results withCases(List<CaseResult> others) {
        return new Results(
                suiteVersion, engine, others, findings, suggested, problems, warnings, requiredInSuite, changes);
    }

    public Results suggesting(Optional<Allowances> advice) {
        return new Results(suiteVersion, engine, cases, findings, advice, problems, warnings, requiredInSuite, changes);
    }

    public Results problem(String text) {
        return new Results(
                suiteVersion,
                engine,
                cases,
                findings,
                suggested,
                plus(problems, List.of(text)),
                warnings,
                requiredInSuite,
                changes);
    }

    public Results warning(String text) {
        return warnings(List.of(text));
    }

    public Results warnings(List<String> texts) {
        return new Results(
                suiteVersion,
                engine,
                cases,
                findings,
                suggested,
                problems,
                plus(warnings, texts),
                requiredInSuite,
                changes);
    }

    private static List<String> plus(List<String> texts, List<String> more) {
        return Stream.concat(texts.stream(), more.stream()).distinct().toList();
    }

    /** The profiles of which the engine supports any selected case. */
    public List<String> claimedProfiles() {
        return cases.stream()
                .filter(result -> result.status() != Status.UNSUPPORTED)
                .map(CaseResult::profile)
                .distinct()
                .toList();
    }

    /** One row for each profile and level that has a selected case. */
    public List<Row> rows() {
        return cases.stream()
                .map(CaseResult::profile)
                .distinct()
                .flatMap(profile -> Arrays.stream(Level.values())
                        .map(level -> new Row(
                                profile,
                                level,
                                cases.stream()
                                        .filter(result -> result.profile().equals(profile)
                                                && result.rule().level() == level)
                                        .toList())))
                .filter(row -> !row.cases().isEmpty())
                .toList();
    }

    /** The outcome in a sentence, with every status against the total and the allowances in force. */
    public String verdict() {
        String word = testedNothing() ? "NOTHING TESTED" : isOk() ? "OK" : "FAILED";
        return word + ": "
                + Arrays.stream(Status.values())
                        .map(status -> count(status) + " " + status)
                        .collect(Collectors.joining(", "))
                + " of " + cases.size() + (cases.size() == 1 ? " case" : " cases") + "; allowances: "
                + engine.allowances();
    }

    /** The warning that a time limit ended the diagnosis, if one did. Reports put it first, since it bears on every finding. */
    public Optional<String> cutShort() {
        return warnings.stream()
                .filter(warning -> warning.startsWith(CUT_SHORT))
                .findFirst();
    }

    /** All but {@link #cutShort}. */
    public List<String> otherWarnings() {
        return warnings.stream()
                .filter(warning -> !warning.startsWith(CUT_SHORT))
                .toList();
    }

    /** What to declare, if any miss is only a loss of precision. */
    public Optional<String> advice() {
        long count = cases.stream().filter(result -> result.is(Miss.IMPRECISE)).count();
        return suggested.map(
                allowances -> (count == 1 ? "1 miss is" : count + " misses are") + " a loss of precision, within "
                        + allowances
                        + ". If the engine gives that up by design, declare it in the adapter, or with --allow or -Dkeyproof.allow. Each number is the highest that covers them; use the engine's own if that is lower.");
    }
}
