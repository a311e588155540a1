package dev.keyproof.oracle.script;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * As much of an animation as decides which scripts are defined.
 *
 * @param turned the pointers to the rotations that it drives
 * @param hidden the pointers to the visibility flags that it drives
 * @param leavesNodes whether it drives a camera, a light or a material
 */
record ClipOutline(double duration, Set<String> turned, Set<String> hidden, boolean leavesNodes) {
    static ClipOutline of(JsonNode gltf, JsonNode clip) {
        double duration = 0;
        List<String> pointers = new ArrayList<>();
        for (JsonNode channel : clip.path("channels")) {
            int input = clip.path("samplers")
                    .path(channel.path("sampler").asInt())
                    .path("input")
                    .asInt();
            duration = Math.max(
                    duration,
                    gltf.path("accessors").path(input).path("max").path(0).asDouble());
            JsonNode target = channel.path("target");
            pointers.add(target.path("extensions")
                    .path("KHR_animation_pointer")
                    .path("pointer")
                    .asText("/nodes/" + target.path("node").asInt() + "/"
                            + target.path("path").asText()));
        }
        return new ClipOutline(
                (float) duration,
                endingIn("/rotation", pointers),
                endingIn("/visible", pointers),
                pointers.stream().anyMatch(pointer -> !pointer.startsWith("/nodes/")));
    }

    private static Set<String> endingIn(String end, List<String> pointers) {
        return pointers.stream()
                .filter(pointer -> pointer.startsWith("/nodes/") && pointer.endsWith(end))
                .collect(Collectors.toSet());
    }
}
