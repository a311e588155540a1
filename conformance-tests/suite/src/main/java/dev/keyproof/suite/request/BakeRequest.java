package dev.keyproof.suite.request;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import java.util.List;

/** Bakes a StoredAnimation from {@code start} to {@code end} seconds, which gives one sample for each frame. */
public record BakeRequest(double rate, double start, double end, List<Target> targets) implements Request {
    static BakeRequest fromJson(JsonPlace json) {
        return new BakeRequest(
                json.get("rate").number(),
                json.get("start").number(),
                json.get("end").number(),
                json.get("observe").list(Targets::curve));
    }

    @Override
    public ObjectNode toJson() {
        return Json.object()
                .put("kind", "bake")
                .put("rate", rate)
                .put("start", start)
                .put("end", end)
                .set("observe", Targets.toJson(targets));
    }

    /** None: how many frames there are is part of the answer. */
    @Override
    public List<Double> times() {
        return List.of();
    }

    @Override
    public BakeRequest observing(List<? extends Target> others) {
        return new BakeRequest(rate, start, end, List.copyOf(others));
    }
}
