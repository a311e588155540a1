package dev.keyproof.oracle.golden;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.adapter.Adapter;
import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.adapter.Value;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.io.Json;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.engine.AdapterEngine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What the reference makes of a request. */
public final class Requests {
    /** glTF names no number of joints. This one is Keyproof's own, and only ever softens a verdict on a whole model. */
    public static final int USUAL_JOINTS = 128;

    private Requests() {}

    /** The clips that a request plays. */
    public static List<Clip> clips(Model model, ModelRequest request) {
        return request.clips().stream().map(model.clips()::get).toList();
    }

    /** Whether a file goes past what engines commonly cap: over 4 influences or the usual joints, or 8 morphed attributes. */
    public static boolean exceedsCommonLimits(Path file) {
        JsonNode json = GltfDocument.read(file).json().node();
        return !json.findValues("JOINTS_1").isEmpty()
                || Json.values(json.path("skins"))
                        .anyMatch(skin -> skin.path("joints").size() > USUAL_JOINTS)
                || json.path("meshes").findValues("targets").stream()
                        .anyMatch(targets ->
                                Json.values(targets).mapToInt(JsonNode::size).sum() >= 8);
    }

    /** The samples of an answer that must be one. */
    public static List<Map<Target, Value>> samples(Adapter adapter, Path input, Request request) {
        Observation observation = new AdapterEngine(adapter).observe(input, request);
        if (observation instanceof Observation.Unavailable unavailable) {
            throw new UnavailableException(unavailable.reason());
        }
        if (!(observation instanceof Observation.Samples answer)) {
            throw new IllegalStateException(input + ": " + observation.describe());
        }
        return answer.samples();
    }
}
