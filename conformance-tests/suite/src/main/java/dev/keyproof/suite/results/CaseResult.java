package dev.keyproof.suite.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.cases.Metric;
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
 * @param description what the case holds; empty in results from 0.1.0
 * @param miss what it shows, if the status is a miss
 * @param failsRun whether this result makes the run fail, under the options that the run had
 * @param message why, where no single value tells it; else empty
 * @param knownReason the reason that the known-failures file gives, if it lists the case
 * @param usage the largest error, in tolerances
 * @param rotationError the largest error of a local rotation, in degrees
 * @param rerun the command that runs this case alone; empty for a plain pass
 * @param seconds how long it took
 */
public record CaseResult(
        String id,
        Rule rule,
        String description,
        Status status,
        Miss miss,
        boolean failsRun,
        String message,
        Optional<String> knownReason,
        double usage,
        double rotationError,
        Optional<Failure> failure,
        List<Cause> causes,
        String rerun,
        double seconds) {
    static CaseResult fromJson(JsonPlace json, Map<String, Rule> rules) {
        String id = Case.idAt(json.get("id"));
        Level level = json.get("level").oneOf(Level.values());
        Rule rule = rules.getOrDefault(
                json.get("rule").text(), new Rule(json.get("rule").text(), level, "", "", ""));
        Status status = json.get("status").oneOf(Status.values());
        Builder result = of(id, rule, status)
                .miss(json.get("miss")
                        .optional(kind -> kind.oneOf(Miss.values()))
                        .orElse(Miss.WRONG))
                .failsRun(json.get("failsRun")
                        .flagOr(level == Level.REQUIRED && (status == Status.FAIL || status == Status.ERROR)))
                .message(json.get("message").textOr(""))
                .knownReason(json.get("knownReason").optional(JsonPlace::text))
                .errors(
                        json.get("toleranceUsed").optional(Values::anyNumber).orElse(0.0),
                        json.get("rotationErrorDegrees")
                                .optional(Values::anyNumber)
                                .orElse(0.0))
                .failure(json.get("failure").optional(Failure::fromJson))
                .causes(json.get("causes").list(Cause::fromJson));
        return result.rerun(json.get("rerun").textOr(""))
                .description(json.get("description").textOr(""))
                .seconds(json.get("seconds").optional(JsonPlace::number).orElse(0.0))
                .build();
    }

    /** Starts a result that says nothing but its status. */
    public static Builder of(String id, Rule rule, Status status) {
        return new Builder(id, rule, status);
    }

    public Builder toBuilder() {
        return of(id, rule, status)
                .miss(miss)
                .failsRun(failsRun)
                .message(message)
                .knownReason(knownReason)
                .errors(usage, rotationError)
                .failure(failure)
                .causes(causes)
                .rerun(rerun)
                .description(description)
                .seconds(seconds);
    }

    /** Sets a result's members by name. */
    public static final class Builder {
        private final String id;
        private final Rule rule;
        private Status status;
        private Miss miss = Miss.WRONG;
        private boolean failsRun;
        private String message = "";
        private Optional<String> knownReason = Optional.empty();
        private double usage;
        private double rotationError;
        private Optional<Failure> failure = Optional.empty();
        private List<Cause> causes = List.of();
        private String rerun = "";
        private String description = "";
        private double seconds;

        private Builder(String id, Rule rule, Status status) {
            this.id = id;
            this.rule = rule;
            this.status = status;
        }

        public Builder status(Status other) {
            status = other;
            return this;
        }

        public Builder miss(Miss kind) {
            miss = kind;
            return this;
        }

        public Builder failsRun(boolean fails) {
            failsRun = fails;
            return this;
        }

        public Builder message(String text) {
            message = text;
            return this;
        }

        public Builder knownReason(Optional<String> reason) {
            knownReason = reason;
            return this;
        }

        public Builder errors(double inTolerances, double ofRotations) {
            usage = inTolerances;
            rotationError = ofRotations;
            return this;
        }

        public Builder failure(Optional<Failure> evidence) {
            failure = evidence;
            return this;
        }

        public Builder causes(List<Cause> found) {
            causes = found;
            return this;
        }

        public Builder rerun(String command) {
            rerun = command;
            return this;
        }

        public Builder description(String text) {
            description = text;
            return this;
        }

        public Builder seconds(double taken) {
            seconds = taken;
            return this;
        }

        public CaseResult build() {
            return new CaseResult(
                    id,
                    rule,
                    description,
                    status,
                    miss,
                    failsRun,
                    message,
                    knownReason,
                    usage,
                    rotationError,
                    failure,
                    causes,
                    rerun,
                    seconds);
        }
    }

    JsonNode toJson() {
        ObjectNode json = Json.object()
                .put("id", id)
                .put("profile", profile())
                .put("rule", rule.id())
                .put("level", rule.level().toString())
                .put("status", status.toString())
                .put("failsRun", failsRun);
        if (status.isMiss()) {
            json.put("miss", miss.toString()).put("description", description);
        }
        if (seconds > 0) {
            json.put("seconds", seconds);
        }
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

    /** What it says about the engine if it is a miss, going by its rule alone. */
    public Standing standing() {
        return Standing.of(profile(), rule.level() == Level.RECOMMENDED || is(Miss.IMPRECISE));
    }

    /** Whether this is a miss of that kind. */
    public boolean is(Miss kind) {
        return status.isMiss() && miss == kind;
    }

    /** Everything needed to act on this result, as labelled lines in reading order. */
    public Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("rule", rule.id() + " (" + rule.level() + "): " + rule.statement());
        facts.put("case", description);
        facts.put("problem", message);
        failure.ifPresent(evidence -> {
            Measurement shown = evidence.headline().measurement();
            Check check = shown.check();
            facts.put(
                    "where",
                    evidence.subject() + " at time "
                            + Values.describe(evidence.headline().time()) + " (" + evidence.failedChecks() + " of "
                            + evidence.checks() + " checks fail)");
            facts.put(
                    "difference",
                    check.metric() == Metric.MATRIX ? MatrixChange.describe(check.expected(), shown.actual()) : "");
            facts.put("expected", check.describeExpected());
            facts.put("actual", Values.describe(shown.actual()));
            facts.put("error", check.metric().describe(shown.error()));
            facts.put("tolerance", check.metric().describe(check.tolerance()));
        });
        facts.put("cause", causes.stream().map(Cause::mistake).collect(Collectors.joining("; ")));
        facts.put("known", knownReason.orElse(""));
        facts.put("hint", status.isMiss() ? rule.hint() : "");
        facts.put("formula", status.isMiss() ? rule.method() : "");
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
