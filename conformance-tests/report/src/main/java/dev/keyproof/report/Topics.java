package dev.keyproof.report;

import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Rule;
import dev.keyproof.suite.results.CaseResult;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Groups rules into the topics by which engines are compared. */
public final class Topics {
    private static final Map<String, List<String>> RULES = new LinkedHashMap<>();

    static {
        add(
                "Key times and ends",
                "gltf",
                "linear small-motion clamp-after clamp-before single-key any-order clip-switching switch-to-rest");
        add("STEP", "gltf", "step");
        add("Rotations", "gltf", "rotation-path short-arc tiny-angles rigid-rotation slerp-accuracy");
        add(
                "Cubic splines",
                "gltf",
                "cubic-basis cubic-tangents cubic-interval cubic-rotation cubic-normalised cubic-weights");
        add("Channels and binding", "gltf", "own-sampler bind-by-index sampler-index unanimated local-values no-node");
        add(
                "Node transforms",
                "gltf",
                "trs-order hierarchy shear-and-mirror node-matrix rigid-mesh z-up camera-view copies");
        add("Normalised integers", "gltf", "normalised-integers");
        add("Sparse accessors", "gltf", "sparse no-buffer-view");
        add(
                "Files, scenes and byte layout",
                "gltf",
                "byte-layout shared-data containers unencoded-plus json-integers optional-content default-scene other-scenes no-scene");
        add("Very small and very large values", "gltf", "small-values extreme-values");
        add("Morph weights", "gltf", "default-weights weights-channel");
        add("Morph targets", "gltf", "morph-sum morph-first morph-attributes");

        add(
                "Skinning",
                "gltf",
                "joint-matrix linear-blend skinned-node-ignored influence-types optional-normals points-and-lines");
        add("Skeleton layout", "gltf", "joint-order joint-ancestors skin-per-node joints-are-nodes");
        add("Eight or more targets or influences", "gltf", "eight-targets many-targets many-influences");
        add(
                "Many joints, vertices, keys or nodes",
                "gltf",
                "joint-count many-joints many-vertices many-keys many-nodes many-parts");
        add(
                "Normals and tangents",
                "gltf",
                "stretched-normals morph-normals skinned-normals blended-normals tangents deformed-tangents");

        add("Animation pointer", "gltf", "animation-pointer pointer-values copied-properties");
        add("Visibility and instancing", "gltf", "node-visibility gpu-instancing");
        add("Quantization, meshopt and Draco", "gltf", "quantization meshopt draco");
        add("Whole models", "gltf", "model-sampling model-hierarchy model-joints model-vertices model-beyond-limits");
        add("Generated models", "gltf", "generated generated-beyond-limits");
        add(
                "Mixer: playback and loops",
                "mixer",
                "play stop pause-and-seek time-scale repeat once ping-pong zero-duration uptime bad-numbers attachment whole-characters kept-state action-state repetitions events");
        add(
                "Mixer: blending and fades",
                "mixer",
                "weighted-mean per-property under-weight rotation-blend exact-rotation-blend mask additive fade fade-clock crossfade interrupted-fade small-numbers many-actions pointer-tracks");
        add("Mixer: generated scripts", "mixer", "generated generated-beyond-limits");
    }

    private Topics() {}

    private static void add(String topic, String profile, String rules) {
        RULES.put(
                topic,
                Arrays.stream(rules.split(" "))
                        .map(rule -> profile + "/" + rule)
                        .toList());
    }

    /** A rule that is in no topic goes by its profile. */
    public static String of(String profile, Rule rule) {
        return RULES.entrySet().stream()
                .filter(topic -> topic.getValue().contains(rule.id()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("The " + profile + " profile");
    }

    /** In the order above, and then by profile. */
    static Comparator<CaseResult> order() {
        List<String> topics = List.copyOf(RULES.keySet());
        return Comparator.comparing((CaseResult result) -> Case.PROFILES.indexOf(result.profile()))
                .thenComparing(result -> topics.indexOf(of(result.profile(), result.rule())));
    }
}
