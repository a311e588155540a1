package dev.keyproof.suite.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;

/** A catalogued mistake that reproduces an engine's wrong values, and how to mend it. */
public record Cause(String fault, String mistake, String fix) {
    static Cause fromJson(JsonPlace json) {
        return new Cause(
                json.get("fault").text(),
                json.get("mistake").text(),
                json.get("fix").text());
    }

    ObjectNode toJson() {
        return Json.object().put("fault", fault).put("mistake", mistake).put("fix", fix);
    }
}
