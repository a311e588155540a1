package dev.keyproof.oracle.golden;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Adapter;
import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.adapter.Value;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.engine.AdapterEngine;
import dev.keyproof.suite.engine.Observation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds and reads requests about models. */
public final class Requests {
    private Requests() {}

    /** Shows one animation, or the rest pose if {@code animation} is -1, at each of the times. */
    public static ObjectNode pose(int animation, double[] times, List<?> targets) {
        ObjectNode request = Json.object().put("kind", "pose");
        if (animation >= 0) {
            request.put("animation", animation);
        }
        request.set("times", Json.numbers(times));
        return observing(request, targets);
    }

    public static ObjectNode observing(ObjectNode request, List<?> targets) {
        return request.set(
                "observe", Json.strings(targets.stream().map(String::valueOf).toList()));
    }

    public static List<String> targets(JsonNode request) {
        return request.path("observe").valueStream().map(JsonNode::asText).toList();
    }

    /** The clips that a request plays. */
    public static List<Clip> clips(Model model, JsonNode request) {
        return Stream.of("animation", "clip", "to")
                .flatMap(member -> request.findValues(member).stream())
                .map(JsonNode::asInt)
                .distinct()
                .map(model.clips()::get)
                .toList();
    }

    /** The time of each sample: as asked, or the total of a script's steps so far. */
    public static List<Double> times(JsonNode request) {
        List<Double> times = new ArrayList<>(
                request.path("times").valueStream().map(JsonNode::asDouble).toList());
        String sampledAfter = request.path("kind").asText().equals("players") ? "update" : "observe";
        double elapsed = 0;
        for (JsonNode step : request.path("script")) {
            String op = step.path("op").asText();
            elapsed += op.equals("update") && !step.has("invalid")
                    ? Math.abs(step.path("value").asDouble())
                    : 0;
            if (op.equals(sampledAfter)) {
                times.add(elapsed);
            }
        }
        return times;
    }

    /** What an engine must declare to be given a request about this model. */
    public static Set<Capability> needs(Model model, JsonNode request) {
        Set<Capability> needs = request.has("script")
                ? Script.needs(model, request.path("script"))
                : EnumSet.of(Capability.LOCAL_TRANSFORMS);
        targets(request)
                .forEach(target -> needs.addAll(
                        target.equals("image")
                                ? Set.of(Capability.IMAGES)
                                : Target.parse(target).needs(model)));
        if (request.has("zUp")) {
            needs.add(Capability.Z_UP);
        }
        return needs;
    }

    /** What an engine must declare to be given this file. */
    public static Set<Capability> needs(Path file) {
        Set<Capability> needs = EnumSet.noneOf(Capability.class);
        JsonPlace json = GltfDocument.read(file).json();
        for (String extension : json.get("extensionsUsed").list(JsonPlace::text)) {
            switch (extension) {
                case "KHR_mesh_quantization" -> needs.add(Capability.MESH_QUANTIZATION);
                case "KHR_animation_pointer" -> needs.add(Capability.ANIMATION_POINTER);
                default -> {}
            }
        }
        if (namesMeshopt(json.get("extensionsRequired"))) {
            needs.add(Capability.MESHOPT);
        }
        return needs;
    }

    /** Whether an engine may read this file's data through a meshopt decoder. */
    static boolean usesMeshopt(Path file) {
        return namesMeshopt(GltfDocument.read(file).json().get("extensionsUsed"));
    }

    private static boolean namesMeshopt(JsonPlace extensions) {
        return extensions.list(JsonPlace::text).stream().anyMatch(name -> name.endsWith("_meshopt_compression"));
    }

    /** What an engine must declare to be given a document of the stored, spline or tangent profile. */
    public static Set<Capability> curveNeeds(String profile, JsonNode document) {
        String mode = document.path("interpolation").asText();
        Map<Capability, Boolean> needed = switch (profile) {
            case "spline" ->
                Map.of(
                        Capability.SPLINE,
                        true,
                        Capability.CATMULL_ROM,
                        mode.equals("catmull-rom"),
                        Capability.B_SPLINE,
                        mode.equals("b-spline"),
                        Capability.PACKED_KEYS,
                        document.path("packed").asBoolean(),
                        Capability.WAVEFORMS,
                        document.hasNonNull("waveform"));
            case "tangent" ->
                Map.of(
                        Capability.TANGENT,
                        true,
                        Capability.AUTHORING_MODES,
                        Stream.of("in", "out")
                                .anyMatch(side ->
                                        document.findValues(side).toString().contains("smooth")));
            default -> Map.of(Capability.STORED, true);
        };
        return needed.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** Whether a file goes past what the specification asks of every engine: 4 influences, 8 morphed attributes. */
    public static boolean exceedsCommonLimits(Path file) {
        JsonNode json = GltfDocument.read(file).json().node();
        return !json.findValues("JOINTS_1").isEmpty()
                || json.path("skins")
                        .valueStream()
                        .anyMatch(skin -> skin.path("joints").size() > 128)
                || json.path("meshes").findValues("targets").stream()
                        .anyMatch(targets ->
                                targets.valueStream().mapToInt(JsonNode::size).sum() > 8);
    }

    /** The samples of an answer that must be one. */
    public static List<Map<String, Value>> samples(Adapter adapter, Path input, ObjectNode request) {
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
