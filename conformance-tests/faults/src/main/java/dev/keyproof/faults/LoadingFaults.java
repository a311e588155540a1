package dev.keyproof.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.curve.Vec;
import dev.keyproof.io.Json;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.Transform;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** Mistakes in reading a glTF file and binding its channels. */
final class LoadingFaults {
    private static final int SHORT = 5122;

    private LoadingFaults() {}

    static List<Fault> all() {
        return Stream.concat(accessors().stream(), nodes().stream()).toList();
    }

    static Alteration each(String array, Consumer<ObjectNode> edit) {
        return Alteration.ofJson(document -> document.path(array).forEach(item -> edit.accept((ObjectNode) item)));
    }

    private static List<Fault> accessors() {
        return List.of(
                Fault.of(
                                "gltf/sparse-ignored",
                                "sparse accessor data is ignored",
                                "Overlay the sparse values on the base data, in the one place that reads accessors.",
                                each("accessors", accessor -> accessor.remove("sparse")))
                        .seenIn("DiligentGraphics/DiligentFX/issues/265"),
                Fault.of(
                        "gltf/sparse-base-ignored",
                        "a sparse accessor's base is taken as zeros",
                        "Start from the buffer view where there is one.",
                        Alteration.ofObjectsWith("sparse", accessor -> accessor.remove("bufferView"))),
                Fault.of(
                                "gltf/integers-not-normalised",
                                "normalised integers are used as they are stored",
                                "Divide by the type's largest value.",
                                each("accessors", accessor -> accessor.remove("normalized")))
                        .seenIn("mrdoob/three.js/issues/16658"),
                Fault.of(
                        "gltf/signed-read-as-unsigned",
                        "signed bytes and shorts are read as unsigned",
                        "Read each component by its own type.",
                        each("accessors", accessor -> {
                            int type = accessor.path("componentType").asInt();
                            accessor.put("componentType", type <= SHORT && type % 2 == 0 ? type + 1 : type);
                        })),
                Fault.of(
                        "gltf/stride-ignored",
                        "byteStride is ignored",
                        "Step through a view by its stride.",
                        each("bufferViews", view -> view.remove("byteStride"))),
                Fault.of(
                        "gltf/accessor-offset-ignored",
                        "an accessor's byteOffset is ignored",
                        "Add it to the view's own offset.",
                        each("accessors", accessor -> accessor.remove("byteOffset"))));
    }

    private static List<Fault> nodes() {
        return List.of(
                Fault.of(
                                "gltf/bound-by-name",
                                "channels bind to the first node with their node's name",
                                "Bind by node index.",
                                Edits.clips((model, clip) -> clip.tracks().stream()
                                        .map(track -> {
                                            List<String> names = model.nodes().stream()
                                                    .map(ModelNode::name)
                                                    .toList();
                                            return track.property() == NodeProperty.WEIGHTS
                                                    ? track
                                                    : new Track(
                                                            names.indexOf(names.get(track.node())),
                                                            track.property(),
                                                            track.keyframes());
                                        })))
                        .seenIn("mrdoob/three.js/issues/15087"),
                Fault.of(
                        "gltf/samplers-paired-by-position",
                        "channel n is given sampler n",
                        "Use the channel's sampler index.",
                        each(
                                "animations",
                                animation -> IntStream.range(
                                                0, animation.path("channels").size())
                                        .forEach(index -> ((ObjectNode) animation
                                                        .path("channels")
                                                        .get(index))
                                                .put(
                                                        "sampler",
                                                        Math.min(
                                                                index,
                                                                animation
                                                                                .path("samplers")
                                                                                .size()
                                                                        - 1))))),
                Fault.of(
                                "gltf/nodeless-channel-drives-node-0",
                                "a channel without a node drives node 0",
                                "Skip such a channel.",
                                Alteration.ofObjectsWith(
                                        "path",
                                        target -> target.put(
                                                "node", target.path("node").asInt())))
                        .recommended(),
                Fault.of(
                                "gltf/unanimated-parts-reset",
                                "an animated node loses the authored properties that have no channel",
                                "Start from the node's authored translation, rotation and scale.",
                                Alteration.ofJson(document -> document.path("animations")
                                        .findValues("node")
                                        .forEach(index -> ((ObjectNode)
                                                        document.path("nodes").get(index.asInt()))
                                                .remove(List.of("translation", "rotation", "scale")))))
                        .seenIn("google/filament/issues/6311"),
                Fault.of(
                                "gltf/negative-scale-redecomposed",
                                "a node's transform is recovered from its matrix, which moves a negative scale to another axis",
                                "Keep translation, rotation and scale as authored.",
                                each("nodes", node -> {
                                    if (node.has("scale")) {
                                        Matrix4d scale = new Matrix4d()
                                                .scaling(
                                                        node.at("/scale/0").asDouble(),
                                                        node.at("/scale/1").asDouble(),
                                                        node.at("/scale/2").asDouble());
                                        node.set(
                                                "scale",
                                                Json.numbers(Transform.decompose(Vec.of(scale.get(new double[16])))
                                                        .scale()
                                                        .toArray()));
                                    }
                                }))
                        .seenIn("google/filament/pull/7138"),
                Fault.of(
                                "gltf/matrix-mirror-lost",
                                "a node's matrix is split without its mirror",
                                "Negate one axis's scale when the determinant is negative.",
                                matrices(matrix -> matrix.determinant3x3() < 0 ? matrix.scale(-1, 1, 1) : matrix))
                        .seenIn("playcanvas/engine/pull/8329"),
                Fault.of(
                        "gltf/matrix-transposed",
                        "the rotation in a node's matrix is transposed",
                        "glTF matrices are column-major.",
                        matrices(Matrix4d::transpose3x3)),
                Fault.of(
                                "gltf/mesh-weights-ignored",
                                "mesh.weights is ignored",
                                "Use it where the node has no weights.",
                                each("meshes", mesh -> mesh.remove("weights")))
                        .seenIn("CesiumGS/cesium/issues/9666"),
                Fault.of(
                                "gltf/node-weights-ignored",
                                "node.weights is ignored",
                                "Let it override the mesh's weights.",
                                each("nodes", node -> node.remove("weights")))
                        .seenIn("atteneder/glTFast/issues/531"),
                Fault.of(
                                "gltf/weights-channels-dropped",
                                "weights channels are dropped",
                                "Import them as tracks on the node's mesh.",
                                Edits.clips((model, clip) -> clip.tracks().stream()
                                        .filter(track -> track.property() != NodeProperty.WEIGHTS)))
                        .seenIn("jMonkeyEngine/jmonkeyengine/issues/2092"),
                Fault.of(
                                "gltf/pointers-ignored",
                                "KHR_animation_pointer channels to nodes are ignored",
                                "Treat a node pointer as the core channel.",
                                Alteration.ofObjectsWith("path", target -> {
                                    if (target.at("/extensions/KHR_animation_pointer/pointer")
                                            .asText()
                                            .matches("/nodes/\\d+/(translation|rotation|scale|weights).*")) {
                                        target.remove("extensions");
                                    }
                                }))
                        .seenIn("BabylonJS/Babylon-Lite/pull/265"));
    }

    private static Alteration matrices(UnaryOperator<Matrix4d> change) {
        return Alteration.ofObjectsWith(
                "matrix",
                node -> node.set(
                        "matrix",
                        Json.numbers(change.apply(new Matrix4d()
                                        .set(Json.values(node.path("matrix"))
                                                .mapToDouble(JsonNode::asDouble)
                                                .toArray()))
                                .get(new double[16]))));
    }
}
