package dev.keyproof.oracle.golden;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.View;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Pointer;
import dev.keyproof.scene.PointerTrack;
import dev.keyproof.scene.Primitive;
import dev.keyproof.suite.request.CurveRequest;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an engine must declare to be given a case. */
public final class Needs {
    private Needs() {}

    /** For a request about the model in this file. */
    public static Set<Capability> of(Path file, Model model, ModelRequest request) {
        Set<Capability> needs = ofRequest(model, request);
        needs.addAll(ofDocument(GltfDocument.read(file).json()));
        return needs;
    }

    /**
     * For taking the file and the request at all, whichever of its targets are reported. Whether a channel that an engine ignores
     * counts toward a clip's length is open, so it must know every kind of channel that the file has.
     */
    public static Set<Capability> toTake(JsonPlace json, Model model, ModelRequest request) {
        Set<Capability> needs = ofRequest(model, request.observing(List.of()));
        needs.addAll(ofDocument(json));
        for (Clip clip : model.clips()) {
            List<Pointer> pointers =
                    clip.pointerTracks().stream().map(PointerTrack::target).toList();
            needs.addAll(those(Map.of(
                    Capability.POINTER_VALUES, pointers.stream().anyMatch(Pointer.Property.class::isInstance),
                    Capability.NODE_VISIBILITY, pointers.stream().anyMatch(Pointer.Visibility.class::isInstance),
                    Capability.MORPH_WEIGHTS,
                            request instanceof PlaybackRequest
                                    && clip.tracks().stream()
                                            .anyMatch(track -> track.property() == NodeProperty.WEIGHTS))));
        }
        return needs;
    }

    /** For the request, whatever extensions the file has. */
    public static Set<Capability> ofRequest(Model model, ModelRequest request) {
        Set<Capability> needs = request instanceof PlaybackRequest playback
                ? ofScript(model, playback.script())
                : EnumSet.noneOf(Capability.class);
        request.targets().forEach(target -> needs.addAll(ofTarget(model, target)));
        if (request instanceof PoseRequest pose) {
            needs.addAll(those(Map.of(
                    Capability.Z_UP,
                    pose.zUp(),
                    Capability.CLIP_SWITCHING,
                    !pose.others().before().isEmpty(),
                    Capability.COPIES,
                    pose.others().twin().isPresent())));
        }
        request.view().ifPresent(view -> needs.addAll(ofView(model, view)));

        return needs;
    }

    private static Set<Capability> ofView(Model model, View view) {
        List<Integer> nodes = model.subtrees(model.sceneRoots());
        List<Primitive> drawn =
                nodes.stream().flatMap(node -> model.primitives(node).stream()).toList();
        return those(Map.of(
                Capability.CULLING, view.culling(),
                Capability.CAMERAS, view.cameraNode().isPresent(),
                Capability.FLAT_NORMALS,
                        view.coloring() == View.Coloring.NORMAL
                                && drawn.stream()
                                        .anyMatch(part ->
                                                part.vertices().normals().isEmpty()),
                Capability.POINTS_AND_LINES,
                        drawn.stream().anyMatch(part -> !part.topology().hasFaces()),
                Capability.NODE_VISIBILITY, nodes.stream().anyMatch(node -> Probe.mayBeHidden(model, node)),
                Capability.GPU_INSTANCING,
                        nodes.stream()
                                .anyMatch(node ->
                                        !model.nodes().get(node).instances().isEmpty())));
    }

    private static Set<Capability> those(Map<Capability, Boolean> needed) {
        return needed.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** For reporting one target. */
    public static Set<Capability> ofTarget(Model model, Target target) {
        if (!(target instanceof Target.OfVertices vertices)) {
            return ofAnyModel(target);
        }
        Set<Capability> needs = EnumSet.copyOf(ofAnyModel(target));
        if (vertices.attached() || model.nodes().get(vertices.node()).weights().size() == 0) {
            needs.remove(Capability.MORPHED_VERTICES);
        }
        if (vertices.attached()
                || model.nodes().get(vertices.node()).instances().isEmpty()) {
            needs.remove(Capability.INSTANCED_VERTICES);
        }
        return needs;
    }

    /** The most that reporting such a target can need. */
    public static Set<Capability> ofAnyModel(Target target) {
        if (target instanceof Target.OfNode ofNode) {
            return switch (ofNode.part()) {
                case TRANSLATION, ROTATION, SCALE -> Set.of(Capability.LOCAL_TRANSFORMS);
                case JOINTS -> Set.of(Capability.JOINT_MATRICES);
                case WEIGHTS -> Set.of(Capability.MORPH_WEIGHTS);
                case WORLD -> Set.of(Capability.WORLD_MATRICES);
                case VISIBLE -> Set.of(Capability.NODE_VISIBILITY);
                case INSTANCES -> Set.of(Capability.GPU_INSTANCING);
                case VIEW -> Set.of(Capability.CAMERAS);
            };
        }
        if (target instanceof Target.OfAction action) {
            return switch (action.state()) {
                case TIME, FINISHED -> Set.of(Capability.ACTION_STATE);
                // An engine that does not blend has no weights to report.
                case WEIGHT -> Set.of(Capability.ACTION_STATE, Capability.BLENDING);
                case LOOPS, FINISHES -> Set.of(Capability.EVENTS);
            };
        }
        if (!(target instanceof Target.OfVertices vertices)) {
            return Set.of(target instanceof Target.Pointed ? Capability.POINTER_VALUES : Capability.IMAGES);
        }
        Capability own = switch (vertices.attribute()) {
            case POSITIONS -> Capability.VERTICES;
            case NORMALS -> Capability.NORMALS;
            case TANGENTS -> Capability.TANGENTS;
            case TEXCOORDS -> Capability.MORPHED_TEXCOORDS;
            case COLORS -> Capability.MORPHED_COLORS;
        };
        return Set.of(own, Capability.MORPHED_VERTICES, Capability.INSTANCED_VERTICES);
    }

    /** For reading a file. */
    public static Set<Capability> ofDocument(JsonPlace json) {
        Set<Capability> needs = EnumSet.noneOf(Capability.class);

        for (String extension : json.get("extensionsUsed").list(JsonPlace::text)) {
            switch (extension) {
                case "KHR_mesh_quantization" -> needs.add(Capability.MESH_QUANTIZATION);
                case "KHR_animation_pointer" -> needs.add(Capability.ANIMATION_POINTER);
                default -> {}
            }
        }
        for (String extension : json.get("extensionsRequired").list(JsonPlace::text)) {
            switch (extension) {
                case "EXT_meshopt_compression" -> needs.add(Capability.EXT_MESHOPT);
                case "KHR_meshopt_compression" -> needs.add(Capability.KHR_MESHOPT);
                case "KHR_draco_mesh_compression" -> needs.add(Capability.DRACO);
                case "KHR_node_visibility" -> needs.add(Capability.NODE_VISIBILITY);
                case "EXT_mesh_gpu_instancing" -> needs.add(Capability.GPU_INSTANCING);
                default -> {}
            }
        }
        return needs;
    }

    /** Whether an engine may read this file's data through a meshopt decoder. */
    public static boolean usesMeshopt(JsonPlace json) {
        return json.get("extensionsUsed").list(JsonPlace::text).stream()
                .anyMatch(name -> name.endsWith("_meshopt_compression"));
    }

    /** For a curve file. */
    public static Set<Capability> ofCurves(CurveRequest.Format format, JsonNode document) {
        String mode = document.path("interpolation").asText();
        Map<Capability, Boolean> needed = switch (format) {
            case SPLINE ->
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
            case TANGENT ->
                Map.of(
                        Capability.TANGENT,
                        true,
                        Capability.AUTHORING_MODES,
                        Stream.of("in", "out")
                                .anyMatch(side ->
                                        document.findValues(side).toString().contains("smooth")));
            case STORED -> Map.of(Capability.STORED, true);
        };
        return those(needed);
    }

    /** For running a script. */
    public static Set<Capability> ofScript(Model model, List<Step> script) {
        Set<Capability> needs = EnumSet.of(Capability.PLAYBACK);
        script.forEach(step -> needs.addAll(ofStep(step)));
        if (actionsOverlap(model, script)) {
            needs.add(Capability.BLENDING);
        }
        return needs;
    }

    private static Set<Capability> ofStep(Step step) {
        if (step instanceof Step.Invalid invalid) {
            return ofStep(invalid.call());
        }
        if (step instanceof Step.Loop loop) {
            return switch (loop.mode()) {
                case REPEAT -> Set.of();
                case ONCE -> Set.of(Capability.LOOP_ONCE);
                case PING_PONG -> Set.of(Capability.LOOP_PING_PONG);
            };
        }
        if (step instanceof Step.Setting setting) {
            return switch (setting.control()) {
                case SEEK, TIME_SCALE -> Set.of();
                case REPETITIONS -> Set.of(Capability.REPEAT_COUNT);
                case WEIGHT -> Set.of(Capability.BLENDING);
                case FADE_IN, FADE_OUT -> Set.of(Capability.BLENDING, Capability.FADES);
            };
        }
        if (step instanceof Step.CrossFade) {
            return Set.of(Capability.BLENDING, Capability.FADES);
        }
        if (step instanceof Step.Mask) {
            return Set.of(Capability.MASKS);
        }
        if (step instanceof Step.Attach) {
            return Set.of(Capability.ATTACHMENTS);
        }
        return step instanceof Step.Command command && command.verb() == Step.Verb.ADDITIVE
                ? Set.of(Capability.ADDITIVE)
                : Set.of();
    }

    /** Whether two actions ever drive one property at once. */
    private static boolean actionsOverlap(Model model, List<Step> script) {
        Map<Integer, Set<Integer>> masks = new HashMap<>();
        Map<Integer, List<Target.OfNode>> driven = new HashMap<>();
        for (Step step : script) {
            if (step instanceof Step.Mask mask) {
                masks.put(mask.clip(), mask.nodes());
            } else if (step instanceof Step.Command command && command.verb() == Step.Verb.STOP) {
                driven.remove(command.clip());
            } else if (step instanceof Step.Command command && command.verb() == Step.Verb.PLAY) {
                driven.put(
                        command.clip(),
                        model.clips().get(command.clip()).tracks().stream()
                                .filter(track -> masks.getOrDefault(command.clip(), Set.of(track.node()))
                                        .contains(track.node()))
                                .map(Probe::targetOf)
                                .toList());
            }
            List<Target.OfNode> all =
                    driven.values().stream().flatMap(List::stream).toList();
            if (Set.copyOf(all).size() < all.size()) {
                return true;
            }
        }
        return false;
    }
}
