package dev.keyproof.suite.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;

/**
 * One sentence that cases test, where it comes from, and where to look when it fails.
 *
 * @param method where the reference carries it out, as {@code scene.Scene#pose}; empty if that is not known
 */
public record Rule(String id, Level level, String statement, String source, String hint, String method) {
    public Rule(String id, Level level, String statement, String source, String hint) {
        this(id, level, statement, source, hint, "");
    }

    public static Rule fromJson(JsonPlace json) {
        return new Rule(
                json.get("id").text(),
                json.get("level").oneOf(Level.values()),
                json.get("statement").text(),
                json.get("source").text(),
                json.get("hint").text(),
                json.get("method").textOr(""));
    }

    public JsonNode toJson() {
        ObjectNode json = Json.object()
                .put("id", id)
                .put("level", level.toString())
                .put("statement", statement)
                .put("source", source)
                .put("hint", hint);
        return method.isEmpty() ? json : json.put("method", method);
    }
}
