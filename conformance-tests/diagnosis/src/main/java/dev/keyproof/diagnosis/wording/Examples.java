package dev.keyproof.diagnosis.wording;

import dev.keyproof.diagnosis.effect.Guesses;
import dev.keyproof.report.ScriptText;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Values;
import dev.keyproof.suite.run.Evidence;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says in a sentence what an engine gives for one input, and what it should. */
final class Examples {
    private Examples() {}

    static String of(Evidence miss, String engine, Guesses guesses) {
        Optional<Measurement> wrong = miss.comparison()
                .headline()
                .filter(unused -> miss.comparison().objection().isEmpty());
        if (wrong.isEmpty()) {
            String objection = miss.observation() instanceof Observation.Refused refusal
                    ? " refuses it: " + refusal.reason()
                    : " gives no values: " + miss.comparison().objection().orElse("");
            return engine
                    + objection
                            .lines()
                            .limit(2)
                            .map(String::stripTrailing)
                            .collect(Collectors.joining())
                            .replaceAll("\\s+", " ");
        }
        Check check = wrong.get().check();
        String standard = miss.asked().profile().equals("gltf")
                ? "glTF"
                : "the " + miss.asked().profile() + " profile";
        String start = when(miss, check)
                + (check.target() instanceof Target.OfAction action
                        ? "action" + action.clip() + "." + action.state()
                        : miss.golden().subject(check));
        if (check.metric() == Metric.IMAGE) {
            return start + " differs from that of " + standard + " in "
                    + check.metric().describe(wrong.get().error()) + ".";
        }
        String itsTime = guesses.timeOfTheValueIn(miss).stream()
                .mapToObj(time -> " The clip has the engine's value at " + Metric.DISTANCE.describe(time) + " s.")
                .findFirst()
                .orElse("");
        return start + ": " + engine + " gives " + Values.describe(wrong.get().actual()) + "; " + standard + " gives "
                + check.describeExpected() + "." + itsTime;
    }

    private static String when(Evidence miss, Check check) {
        Request request = miss.asked().request();
        if (request instanceof PlaybackRequest playback) {
            return "After " + String.join(", ", ScriptText.calls(playback)) + ", ";
        }
        return request instanceof PoseRequest poses && poses.animation().isEmpty()
                ? "At rest, "
                : "At " + Values.describe(miss.golden().times().get(check.sample())) + " s, ";
    }
}
