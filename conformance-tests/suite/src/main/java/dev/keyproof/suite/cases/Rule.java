package dev.keyproof.suite.cases;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;

/** One sentence that cases test, where it comes from, and where to look when it fails. */
public record Rule(String id, Level level, String statement, String source, String hint) {
    public static Rule fromJson(JsonPlace json) {
        return new Rule(
                json.get("id").text(),
                json.get("level").oneOf(Level.values()),
                json.get("statement").text(),
                json.get("source").text(),
                json.get("hint").text());
    }

    public JsonNode toJson() {
        return Json.object()
                .put("id", id)
                .put("level", level.toString())
                .put("statement", statement)
                .put("source", source)
                .put("hint", hint);
    }
}
