package dev.keyproof.faults;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Value;
import dev.keyproof.deform.Deformation;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Pointer;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.Transform;
import dev.keyproof.scene.Vertices;
import dev.keyproof.suite.request.Target;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** Mistakes in the rarer parts of glTF: further attributes, scenes, cameras and extensions. */
final class FeatureFaults {
    private FeatureFaults() {}

    static List<Fault> all() {
        return Stream.of(attributes(), scenes(), extensions())
                .flatMap(List::stream)
                .toList();
    }

    private static Alteration targets(UnaryOperator<Vertices> change) {
        return DeformFaults.primitives((node, part) -> part.withVertices(
                part.vertices(), part.morphTargets().stream().map(change).toList()));
    }

    private static List<Fault> attributes() {
        return List.of(
                Fault.of(
                                "gltf/normal-written-as-tangent",
                                "skinning writes the skinned normal into the tangent",
                                "Turn the tangent itself by the skin matrix.",
                                DeformFaults.deforming(deform -> (node, primitive, worldOf) -> {
                                    Vertices right = deform.apply(node, primitive, worldOf);
                                    return Deformation.isSkinned(node, primitive)
                                            ? right.withTangents(right.tangents()
                                                    .map(tangents -> Edits.build(
                                                            tangents,
                                                            (vertex, i) -> (i == 3
                                                                            ? tangents
                                                                            : right.normals()
                                                                                    .orElseThrow())
                                                                    .get(vertex, i))))
                                            : right;
                                }))
                        .seenIn("mrdoob/three.js/pull/32718"),
                Fault.of(
                        "gltf/tangent-sign-lost",
                        "a tangent's w becomes 1",
                        "Carry w through unchanged.",
                        DeformFaults.primitives((node, part) -> part.withVertices(
                                part.vertices()
                                        .withTangents(part.vertices()
                                                .tangents()
                                                .map(tangents -> Edits.build(
                                                        tangents,
                                                        (vertex, i) -> i == 3 ? 1 : tangents.get(vertex, i)))),
                                part.morphTargets()))),
                Fault.of(
                                "gltf/tangents-not-morphed",
                                "tangents are not morphed",
                                "Add the weighted displacements to x, y and z, and then normalise.",
                                targets(target -> target.withTangents(Optional.empty())))
                        .recommended()
                        .seenIn("google/filament/pull/3639"),
                Fault.of(
                                "gltf/colors-and-texcoords-not-morphed",
                                "colours and texture coordinates are not morphed",
                                "This is allowed; add the weighted displacements as for positions.",
                                targets(target -> new Vertices(target.positions(), target.normals())
                                        .withTangents(target.tangents())))
                        .recommended()
                        .seenIn("mrdoob/three.js/issues/23467"),
                Fault.of(
                        "gltf/points-and-lines-not-skinned",
                        "points and lines are not skinned",
                        "Deform vertices whatever the primitive's mode.",
                        DeformFaults.primitives((node, part) ->
                                part.topology().hasFaces() ? part : part.withInfluences(Optional.empty()))));
    }

    private static List<Fault> scenes() {
        return List.of(
                Fault.of(
                        "gltf/decimal-indices-read-as-0",
                        "a node index that is written as 3.0 is taken for a missing one, and so for 0",
                        "Accept any number that is whole.",
                        Alteration.ofObjectsWith("path", target -> {
                            if (target.path("node").isFloatingPointNumber()) {
                                target.put("node", 0);
                            }
                        })),
                Fault.of(
                                "gltf/foreign-channel-drives-the-root",
                                "a channel aimed outside the shown scene drives that scene's root",
                                "Skip a channel whose node is not in the scene.",
                                Edits.clips((model, clip) -> {
                                    Set<Integer> shown = Set.copyOf(model.subtrees(model.sceneRoots()));
                                    return clip.tracks().stream()
                                            .map(track -> shown.contains(track.node())
                                                            || shown.isEmpty()
                                                            || track.property() == NodeProperty.WEIGHTS
                                                    ? track
                                                    : new Track(
                                                            model.sceneRoots().get(0),
                                                            track.property(),
                                                            track.keyframes()));
                                }))
                        .seenIn("mrdoob/three.js/issues/22204"),
                Fault.of(
                                "gltf/no-scene-no-animation",
                                "nothing is animated unless the file names a scene",
                                "Fall back to the first scene, or to the root nodes.",
                                Alteration.ofJson(document -> document.path("animations").findValues("target").stream()
                                        .filter(target -> !document.has("scene"))
                                        .forEach(target -> ((ObjectNode) target).remove("node"))))
                        .recommended(),
                Fault.of(
                                "gltf/camera-faces-backward",
                                "a camera looks down its node's +z",
                                "It looks down -z.",
                                Alteration.ofAnswers(
                                        Target.Part.VIEW::isOf,
                                        views -> views.stream()
                                                .map(view -> Value.of(new Matrix4d()
                                                        .scaling(-1, 1, -1)
                                                        .mul(new Matrix4d().set(((Value.Numbers) view).numbers()))
                                                        .get(new double[16])))
                                                .toList()))
                        .seenIn("Siccity/GLTFUtility/issues/92"));
    }

    static Alteration withoutPointers(Predicate<Pointer> dropped) {
        return Alteration.ofModel(model -> model.mapClips(clip -> clip.withPointerTracks(clip.pointerTracks().stream()
                .filter(track -> !dropped.test(track.target()))
                .toList())));
    }

    private static List<Fault> extensions() {
        return List.of(
                Fault.of(
                        "gltf/single-weight-pointers-ignored",
                        "a pointer to one morph weight is ignored",
                        "Drive that element, and leave the others.",
                        withoutPointers(Pointer.Weight.class::isInstance)),
                Fault.of(
                                "gltf/texture-transforms-not-animated",
                                "pointers into texture transforms are ignored",
                                "Bind offset, rotation and scale in every texture slot.",
                                withoutPointers(pointer -> pointer.toString().contains("KHR_texture_transform")))
                        .seenIn("KhronosGroup/UnityGLTF/pull/753"),
                Fault.of(
                                "gltf/visibility-not-inherited",
                                "the children of a hidden node are still drawn",
                                "A node is drawn only if all nodes above it are visible too.",
                                Alteration.ofChain(chain -> chain.withVisible(SceneNode::visibleFlag)))
                        .seenIn("KhronosGroup/glTF-InteractivityGraph-AuthoringTool/issues/44"),
                Fault.of(
                        "gltf/visibility-not-animated",
                        "channels to a node's visibility are ignored",
                        "Sample them as STEP keys, in which any byte but 0 is true.",
                        withoutPointers(Pointer.Visibility.class::isInstance)),
                Fault.of(
                                "gltf/instances-lost-when-animated",
                                "the instances of an animated node lose their own transforms",
                                "Multiply the animated world matrix by each instance's.",
                                Alteration.ofModel(model -> {
                                    List<ModelNode> animated = model.clips().stream()
                                            .flatMap(clip -> clip.tracks().stream())
                                            .map(track -> model.nodes().get(track.node()))
                                            .filter(node -> !node.instances().isEmpty())
                                            .toList();
                                    return model.mapNodes(node -> !animated.contains(node)
                                            ? node
                                            : new ModelNode(
                                                    node.name(),
                                                    node.parent(),
                                                    node.rest(),
                                                    node.matrix(),
                                                    node.weights(),
                                                    node.mesh(),
                                                    node.skin(),
                                                    node.camera(),
                                                    node.visible(),
                                                    Collections.nCopies(
                                                            node.instances().size(), Transform.IDENTITY)));
                                }))
                        .seenIn("odvcencio/gosx/pull/286"),
                Fault.of(
                        "gltf/draco-drops-morph-targets",
                        "a Draco primitive loses its morph targets",
                        "They lie outside the compressed data; read them as for any primitive.",
                        Alteration.ofObjectsWith("targets", primitive -> {
                            if (primitive.path("extensions").has("KHR_draco_mesh_compression")) {
                                primitive.path("targets").forEach(target -> ((ObjectNode) target).removeAll());
                            }
                        })));
    }
}
