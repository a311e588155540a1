package dev.keyproof.cases.choice;

import dev.keyproof.adapter.Capability;
import dev.keyproof.features.Features;
import dev.keyproof.suite.cases.Level;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every choice of the generator, by the id of its feature. They come from glTF's schema and the profiles, and from no engine. */
public final class Choices {
    private static final List<String> OF_FILES = ids("""
        glb unknown-chunk external-buffers several-buffers percent-encoded-uri buffers-in-subfolder long-buffer-file
        gltf-buffer-uri decimal-integer optional-content several-scenes shared-root channel-outside-scene

        sparse-accessor sparse-offset sparse-index-type sparse-overlay no-buffer-view shared-buffer-view byte-offset byte-stride
        short-last-stride aliased-bytes interleaved shared-accessor normalised-integer least-integer plain-integer index-type
        mesh-quantization offset-left-out

        storage-order part-order child-order child-before-parent channel-order sampler-order attribute-order joint-order

        shared-node-name unnamed-nodes odd-node-name made-up-name names-differing-in-case name-of-a-node-reused unnamed-meshes
        shared-animation-name target-names repeated-target-names odd-target-names

        node-matrix mirrored-matrix scale-of-0 negative-scale uneven-scale extreme-scale far-translation twin-nodes
        cameras orthographic-cameras shared-camera lights materials shared-material hidden-nodes
        gpu-instancing instance-rotation instance-scale instance-without-translation
        mesh-on-joint mesh-on-parent camera-on-joint camera-with-mesh camera-on-parent

        shared-mesh several-primitives other-topology indexed-primitives no-normals tangents negative-tangent-w
        texture-coordinates vertex-colours

        morph-targets single-morph-target many-morph-targets no-default-weights default-weights node-weights zero-morph-target
        morph-weight-out-of-range morph-weights-over-1 morph-target-without-position morph-target-without-normal
        morphed-normals morphed-tangents

        skins shared-skin shared-joint no-inverse-binds spare-inverse-binds identity-inverse-bind scaled-inverse-binds
        skin-skeleton influences-without-skin non-joint-ancestor unused-joint influence-gap three-or-four-influences blended-joints

        step-sampler cubicspline-sampler default-interpolation shared-sampler unused-sampler shared-target
        pointer-to-node pointers-to-single-weights pointer-outside-nodes animated-visibility
        single-key late-first-key close-keys even-key-times twin-key-times twin-tracks
        track-at-rest constant-track symmetric-track closed-track held-keys straight-keys key-at-rest constant-component rest-in-part slight-motion
            flipped-rotation-key near-rotation-keys flat-tangent equal-tangents
        identity-value half-turn negative-w cancelling-components equal-components component-of-1 component-of-0
        """);

    private static final List<String> OF_POSES = ids("time-on-key time-after-last-key sample-order earlier-clip");

    /** What only recommended rules ask for: counts, small values, and what glTF does not speak of. */
    private static final List<String> BEYOND_LIMITS = ids("""
        many-keys many-vertices many-nodes many-joints many-clips many-primitives many-instances deep-hierarchy
        eight-morphed-attributes more-than-four-influences
        nearly-constant-keys nearly-identity-translation nearly-identity-rotation nearly-identity-scale
        tiny-morph-weights tiny-morph-displacements tiny-skin-weights
            morphed-texture-coordinates morphed-colours no-scene no-default-scene later-default-scene channels-without-node switch-to-rest second-instance z-up-import
        """);

    private static final String INTERRUPTED_FADE = "interrupted-fade";

    private static final List<String> OF_SCRIPTS = ids("""
        stop pause resume seek replay loop-once loop-ping-pong repeat-count mask attached-model
        action-time-scale negative-time-scale time-scale-of-0 mixer-time-scale negative-mixer-time-scale
        action-weight action-of-weight-0 tiny-action-weight 2-actions 3-actions additive-action second-additive-action
        fade crossfade-of-duration-0 interrupted-fade invalid-weight non-finite-step
        long-step negative-step step-of-0 tiny-step landing-on-end
        """);

    private static final Map<String, List<String>> OF_CURVES = Map.of(
            "stored",
                    ids(
                            "easing-handles handle-out-of-range-y curve-duration null-member vector-value quaternion-value transform-value hsl-colour discrete-value"),
            "spline",
                    ids(
                            "looping-spline spline-interpolation bezier-handles waveform multiplying-waveform noise-seed packed-keys vector-value"),
            "tangent",
                    ids(
                            "holding-side side-speed automatic-sides authoring-modes side-multiplier side-angle side-speed-per-frame vector-value discrete-value"));

    private static final Map<Capability, List<String>> NEEDED_BY = Map.ofEntries(
            Map.entry(Capability.MESH_QUANTIZATION, ids("mesh-quantization plain-integer")),
            Map.entry(
                    Capability.ANIMATION_POINTER,
                    ids("pointer-to-node pointers-to-single-weights pointer-outside-nodes animated-visibility")),
            Map.entry(Capability.POINTER_VALUES, ids("pointer-outside-nodes")),
            Map.entry(Capability.NODE_VISIBILITY, ids("animated-visibility")),
            Map.entry(Capability.CLIP_SWITCHING, ids("earlier-clip switch-to-rest")),
            Map.entry(Capability.COPIES, ids("second-instance")),
            Map.entry(Capability.Z_UP, ids("z-up-import")),
            Map.entry(Capability.LOOP_ONCE, ids("loop-once")),
            Map.entry(Capability.LOOP_PING_PONG, ids("loop-ping-pong")),
            Map.entry(Capability.REPEAT_COUNT, ids("repeat-count")),
            Map.entry(Capability.MASKS, ids("mask")),
            Map.entry(Capability.ATTACHMENTS, ids("attached-model")),
            Map.entry(Capability.ADDITIVE, ids("additive-action second-additive-action")),
            Map.entry(Capability.FADES, ids("fade crossfade-of-duration-0 interrupted-fade")),
            Map.entry(
                    Capability.BLENDING,
                    ids(
                            "action-weight action-of-weight-0 tiny-action-weight invalid-weight additive-action second-additive-action fade crossfade-of-duration-0 interrupted-fade")),
            Map.entry(Capability.WAVEFORMS, ids("waveform multiplying-waveform noise-seed")),
            Map.entry(Capability.PACKED_KEYS, ids("packed-keys")),
            Map.entry(
                    Capability.AUTHORING_MODES,
                    ids("authoring-modes side-multiplier side-angle side-speed-per-frame")));

    private static final Map<String, Choice> BY_ID = Stream.of(
                    OF_FILES,
                    OF_POSES,
                    BEYOND_LIMITS,
                    OF_SCRIPTS,
                    OF_CURVES.values().stream().flatMap(List::stream).toList())
            .flatMap(List::stream)
            .distinct()
            .collect(Collectors.toMap(id -> id, Choices::describe));

    /** The profiles that have generated cases. */
    public static final List<String> PROFILES = List.of("gltf", "mixer", "stored", "spline", "tangent");

    private Choices() {}

    private static List<String> ids(String text) {
        return List.of(text.strip().split("\\s+"));
    }

    private static Choice describe(String id) {
        Set<Capability> needs = EnumSet.noneOf(Capability.class);
        NEEDED_BY.keySet().stream()
                .filter(need -> NEEDED_BY.getOrDefault(need, List.of()).contains(id))
                .forEach(needs::add);
        return new Choice(
                Features.withId(id).orElseThrow(() -> new IllegalStateException("there is no feature " + id)),
                needs,
                BEYOND_LIMITS.contains(id) || id.equals(INTERRUPTED_FADE) ? Level.RECOMMENDED : Level.REQUIRED);
    }

    public static Choice withId(String id) {
        return Objects.requireNonNull(BY_ID.get(id), () -> "there is no choice " + id);
    }

    /** Those that a case of this profile may have. */
    public static List<Choice> of(String profile) {
        Stream<List<String>> lists = switch (profile) {
            case "gltf" -> Stream.of(OF_FILES, OF_POSES, BEYOND_LIMITS);
            case "mixer" -> Stream.of(OF_SCRIPTS, OF_FILES);
            default -> Stream.of(OF_CURVES.getOrDefault(profile, List.of()));
        };
        return lists.flatMap(List::stream).map(Choices::withId).toList();
    }

    public static boolean isOfScripts(Choice choice) {
        return OF_SCRIPTS.contains(choice.id());
    }
}
