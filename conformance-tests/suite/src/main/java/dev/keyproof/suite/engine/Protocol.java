package dev.keyproof.suite.engine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Value;
import dev.keyproof.io.InputException;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Values;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The messages of the process protocol, one JSON object to a line. docs/protocol.md describes them. */
public final class Protocol {
    public static final int VERSION = 1;

    /** A line that starts an object and has one of these members is meant for us; any other is somebody's log. */
    private static final Pattern MEMBER =
            Pattern.compile("[\"'](seq|protocol|capabilities|samples|refused|unavailable)[\"']\\s*:");

    private Protocol() {}

    static boolean isMessage(String line) {
        return line.stripLeading().startsWith("{") && MEMBER.matcher(line).find();
    }

    static ObjectNode hello() {
        return Json.object().put("kind", "hello").put("protocol", VERSION);
    }

    static ObjectNode request(int seq, Path input, Request request) {
        return Json.object()
                .put("seq", seq)
                .put("input", input.toAbsolutePath().toString())
                .setAll(request.toJson());
    }

    static ObjectNode reply(int seq, Observation observation) {
        ObjectNode reply = Json.object().put("seq", seq);
        if (observation instanceof Observation.Samples answer) {
            ArrayNode samples = reply.putArray("samples");
            for (Map<Target, Value> sample : answer.samples()) {
                ObjectNode written = samples.addObject();
                sample.forEach((target, value) -> written.set(target.toString(), Values.toJson(value)));
            }
            return reply;
        }
        if (observation instanceof Observation.Refused refusal) {
            return reply.put("refused", refusal.reason());
        }
        return reply.put(
                observation instanceof Observation.Unavailable ? "unavailable" : "error", observation.describe());
    }

    static Observation observation(JsonPlace reply, Request request) {
        if (Stream.of("samples", "refused", "unavailable", "error")
                        .filter(name -> reply.get(name).isPresent())
                        .count()
                != 1) {
            throw reply.error("a reply has exactly one of samples, refused, unavailable and error");
        }
        if (reply.get("refused").isPresent()) {
            return new Observation.Refused(reply.get("refused").text());
        }
        if (reply.get("unavailable").isPresent()) {
            return new Observation.Unavailable(reply.get("unavailable").text());
        }
        if (reply.get("error").isPresent()) {
            return new Observation.Broken(
                    "the adapter reported an error: " + reply.get("error").text());
        }
        return new Observation.Samples(reply.get("samples")
                .list(sample -> CurveDriver.collect(
                        request.targets(), target -> Values.fromJson(sample.get(target.toString())))));
    }

    /** Speaks the adapter's side for {@code engine} until the input ends. */
    public static void serve(Engine engine, BufferedReader in, PrintWriter out) throws IOException {
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            if (!line.isBlank()) {
                out.print(JsonWriter.line(answer(engine, Json.parse(line, "standard input"))) + "\n");
                out.flush();
            }
        }
    }

    private static JsonNode answer(Engine engine, JsonPlace message) {
        if (message.get("kind").text().equals("hello")) {
            return Json.object().put("protocol", VERSION).setAll(engine.info().toJson());
        }
        int seq = message.get("seq").count();
        Path input = Path.of(message.get("input").text());
        try {
            return reply(seq, engine.observe(input, Request.fromJson(message)));
        } catch (InputException malformed) {
            return reply(seq, new Observation.Broken(String.valueOf(malformed.getMessage())));
        }
    }
}
