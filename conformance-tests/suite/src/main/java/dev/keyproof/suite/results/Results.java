package dev.keyproof.suite.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Allowance;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.io.InputException;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.cases.Rule;
import dev.keyproof.suite.engine.AllowanceFormats;
import dev.keyproof.suite.engine.EngineInfo;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One engine's run over the selected cases.
 *
 * @param findings most important first; every miss is in at least one
 * @param suggested the allowances that would cover the misses that are {@link Miss#IMPRECISE}, if there are any
 * @param problems what fails the run without belonging to a case, such as a stale known-failure entry
 */
public record Results(
        String suiteVersion,
        EngineInfo engine,
        List<CaseResult> cases,
        List<Finding> findings,
        Optional<Allowances> suggested,
        List<String> problems,
        List<String> warnings) {
    public static final int FORMAT_VERSION = 1;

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
                json.get("warnings").list(JsonPlace::text));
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

    /** Joins the shards of each engine, and keeps different engines apart, in the order given. */
    public static List<Results> merge(List<Path> files) {
        Map<String, Results> byEngine = new LinkedHashMap<>();
        for (Path file : files) {
            Results next = read(file);
            byEngine.merge(next.engine.title(), next, (earlier, later) -> earlier.join(later, file));
        }
        return List.copyOf(byEngine.values());
    }

    private Results join(Results shard, Path file) {
        if (!suiteVersion.equals(shard.suiteVersion)) {
            throw new InputException(
                    file.toString(),
                    "$.suiteVersion",
                    "it is " + shard.suiteVersion + ", and another shard of this engine has " + suiteVersion);
        }
        if (!engine.allowances().equals(shard.engine.allowances())) {
            throw new InputException(
                    file.toString(),
                    "$.engine.allowances",
                    "they are " + shard.engine.allowances() + ", and another shard of this engine has "
                            + engine.allowances());
        }
        Map<String, CaseResult> joined =
                new TreeMap<>(Comparator.comparing((String id) -> Case.PROFILES.indexOf(Case.profileOf(id)))
                        .thenComparing(Comparator.naturalOrder()));
        for (CaseResult result : concat(cases, shard.cases)) {
            CaseResult other = joined.put(result.id(), result);
            if (other != null && other.status() != result.status()) {
                throw new InputException(
                        file.toString(),
                        result.id(),
                        "the case is '" + result.status() + "' here and '" + other.status()
                                + "' in an earlier file for the same engine and version");
            }
        }
        return new Results(
                suiteVersion,
                engine.environment().isEmpty() ? shard.engine : engine,
                List.copyOf(joined.values()),
                Findings.join(findings, shard.findings),
                Stream.concat(suggested.stream(), shard.suggested.stream()).reduce(Results::coarser),
                concat(problems, shard.problems),
                concat(warnings, shard.warnings));
    }

    private static Allowances coarser(Allowances first, Allowances second) {
        Allowances both = first.and(second);
        for (Allowance each : first.declared()) {
            if (first.amount(each).orElse(0) < both.amount(each).orElse(0)) {
                both = both.with(each, first.amount(each).orElseThrow());
            }
        }
        return both;
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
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

    /** The findings that hold a miss which no known-failures list speaks for. */
    public List<Finding> unlistedFindings() {
        Set<String> listed = cases.stream()
                .filter(result -> result.status() == Status.KNOWN_FAILURE)
                .map(CaseResult::id)
                .collect(Collectors.toSet());
        return findings.stream()
                .filter(finding -> !listed.containsAll(finding.cases()))
                .toList();
    }

    /** Writes each repro's folder below that of the results. */
    public void writeRepros(Path out) {
        findings.forEach(finding -> finding.repro().ifPresent(repro -> repro.writeBelow(out)));
    }

    public Results with(List<Finding> others) {
        return new Results(suiteVersion, engine, cases, others, suggested, problems, warnings);
    }

    /** These results with the command that {@code replay} gives for each repro's folder. */
    public Results replayedBy(UnaryOperator<String> replay) {
        return with(findings.stream()
                .map(finding -> finding.repro()
                        .map(repro -> finding.with(repro.with("replay", replay.apply(repro.folder()))))
                        .orElse(finding))
                .toList());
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

    /** What to declare, if any miss is only a loss of precision. */
    public Optional<String> advice() {
        long count = cases.stream().filter(result -> result.is(Miss.IMPRECISE)).count();
        return suggested.map(
                allowances -> (count == 1 ? "1 miss is" : count + " misses are") + " a loss of precision, within "
                        + allowances
                        + ". If the engine gives that up by design, declare it in the adapter, or with --allow or -Dkeyproof.allow. Each number is the highest that covers them; use the engine's own if that is lower.");
    }
}
