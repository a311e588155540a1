package dev.keyproof.suite.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.cases.Rule;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.request.Values;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What became of one case.
 *
 * @param failsRun whether this result makes the run fail, under the options that the run had
 * @param message why, where no single value tells it; else empty
 * @param knownReason the reason that the known-failures file gives, if it lists the case
 * @param usage the largest error, in tolerances
 * @param rotationError the largest error of a local rotation, in degrees
 * @param rerun the command that runs this case alone; empty for a plain pass
 */
public record CaseResult(
        String id,
        Rule rule,
        Status status,
        boolean failsRun,
        String message,
        Optional<String> knownReason,
        double usage,
        double rotationError,
        Optional<Failure> failure,
        List<Cause> causes,
        String rerun) {
    static CaseResult fromJson(JsonPlace json, Map<String, Rule> rules) {
        String id = Case.idAt(json.get("id"));
        Level level = json.get("level").oneOf(Level.values());
        Rule rule = rules.getOrDefault(
                json.get("rule").text(), new Rule(json.get("rule").text(), level, "", "", ""));
        Status status = json.get("status").oneOf(Status.values());
        return new CaseResult(
                id,
                rule,
                status,
                json.get("failsRun")
                        .flagOr(level == Level.REQUIRED && (status == Status.FAIL || status == Status.ERROR)),
                json.get("message").textOr(""),
                json.get("knownReason").optional(JsonPlace::text),
                json.get("toleranceUsed").optional(Values::anyNumber).orElse(0.0),
                json.get("rotationErrorDegrees").optional(Values::anyNumber).orElse(0.0),
                json.get("failure").optional(Failure::fromJson),
                json.get("causes").list(Cause::fromJson),
                json.get("rerun").textOr(""));
    }

    JsonNode toJson() {
        ObjectNode json = Json.object()
                .put("id", id)
                .put("profile", profile())
                .put("rule", rule.id())
                .put("level", rule.level().toString())
                .put("status", status.toString())
                .put("failsRun", failsRun);
        if (status == Status.PASS || failure.isPresent()) {
            MathContext digits = new MathContext(4);
            json.put("toleranceUsed", Values.round(usage, digits))
                    .put("rotationErrorDegrees", Values.round(rotationError, digits));
        }
        Optional.of(message).filter(text -> !text.isEmpty()).ifPresent(text -> json.put("message", text));
        knownReason.ifPresent(reason -> json.put("knownReason", reason));
        Optional.of(rerun).filter(text -> !text.isEmpty()).ifPresent(text -> json.put("rerun", text));
        if (!causes.isEmpty()) {
            json.set("causes", Json.array(causes, Cause::toJson));
        }
        failure.ifPresent(evidence -> json.set("failure", evidence.toJson()));
        return json;
    }

    public String profile() {
        return Case.profileOf(id);
    }

    public CaseResult explained(List<Cause> newCauses, Optional<Failure> newFailure) {
        return new CaseResult(
                id, rule, status, failsRun, message, knownReason, usage, rotationError, newFailure, newCauses, rerun);
    }

    /** Everything needed to act on this result, as labelled lines in reading order. */
    public Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("rule", rule.id() + " (" + rule.level() + "): " + rule.statement());
        facts.put("problem", message);
        failure.ifPresent(evidence -> {
            Measurement shown = evidence.headline().measurement();
            Check check = shown.check();
            facts.put(
                    "where",
                    evidence.subject() + " at time "
                            + Values.describe(evidence.headline().time()) + " (" + evidence.failedChecks() + " of "
                            + evidence.checks() + " checks fail)");
            facts.put("expected", Values.describe(check.expected()));
            facts.put("actual", Values.describe(shown.actual()));
            facts.put("error", check.metric().describe(shown.error()));
            facts.put("tolerance", check.metric().describe(check.tolerance()));
        });
        facts.put("cause", causes.stream().map(Cause::mistake).collect(Collectors.joining("; ")));
        facts.put("known", knownReason.orElse(""));
        facts.put("hint", status.isMiss() ? rule.hint() : "");
        facts.put("rerun", rerun);
        facts.values().removeIf(String::isEmpty);
        return facts;
    }

    /** The problem in one line. */
    public String brief() {
        return failure.map(evidence -> evidence.subject() + " is off by "
                        + evidence.headline()
                                .measurement()
                                .check()
                                .metric()
                                .describe(evidence.headline().measurement().error())
                        + " at time " + Values.describe(evidence.headline().time()))
                .orElseGet(() -> message.lines().findFirst().orElse(status.toString()));
    }
}
