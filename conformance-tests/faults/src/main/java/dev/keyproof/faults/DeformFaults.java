package dev.keyproof.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.curve.VecArray;
import dev.keyproof.deform.Deformation;
import dev.keyproof.deform.Morphing;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.reference.NormalVariants;
import dev.keyproof.scene.Influences;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Skin;
import dev.keyproof.scene.Transform;
import dev.keyproof.scene.Vertices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** Mistakes in composing matrices, morphing and skinning. */
final class DeformFaults {
    private DeformFaults() {}

    static List<Fault> all() {
        return Stream.of(composing(), morphing(), skinning())
                .flatMap(List::stream)
                .toList();
    }

    static Matrix4d local(SceneNode node) {
        return node.authored()
                .matrix()
                .map(matrix -> new Matrix4d()
                        .set(matrix.toArray())
                        .setTranslation(new Vector3d(node.get(NodeProperty.TRANSLATION))))
                .orElseGet(() -> Transform.compose(
                        node.get(NodeProperty.TRANSLATION),
                        node.get(NodeProperty.ROTATION),
                        node.get(NodeProperty.SCALE),
                        new Matrix4d()));
    }

    /** The node's ancestors from its root down, and then itself. */
    static List<SceneNode> lineage(SceneNode node) {
        List<SceneNode> line = new ArrayList<>();
        for (Optional<SceneNode> above = Optional.of(node);
                above.isPresent();
                above = above.get().parent()) {
            line.add(above.get());
        }
        Collections.reverse(line);
        return line;
    }

    /** Builds each world matrix from the root down, with {@code join} taking the parent's world matrix to the node's. */
    private static Alteration composedBy(BiFunction<Matrix4d, SceneNode, Matrix4d> join) {
        return Alteration.ofChain(chain -> chain.withCompose(node -> {
            Matrix4d world = new Matrix4d();
            for (SceneNode step : lineage(node)) {
                world = join.apply(world, step);
            }
            return world;
        }));
    }

    private static List<Fault> composing() {
        return List.of(
                Fault.of(
                        "gltf/child-times-parent",
                        "world matrices are multiplied in the wrong order",
                        "World = the parent's world times the local matrix.",
                        composedBy((above, node) -> local(node).mul(above))),
                Fault.of(
                        "gltf/scale-after-rotation",
                        "a local matrix is T S R",
                        "Compose T R S: scale first.",
                        composedBy((above, node) -> {
                            double[] q = node.get(NodeProperty.ROTATION);
                            return above.translate(new Vector3d(node.get(NodeProperty.TRANSLATION)))
                                    .scale(new Vector3d(node.get(NodeProperty.SCALE)))
                                    .rotate(new Quaterniond(q[0], q[1], q[2], q[3]));
                        })),
                Fault.of(
                        "gltf/shear-lost",
                        "world transforms are kept as translation, rotation and scale, which loses shear",
                        "Multiply full matrices down the hierarchy.",
                        Alteration.ofChain(chain -> chain.withCompose(DeformFaults::withoutShear))));
    }

    private static Matrix4dc withoutShear(SceneNode node) {
        Vector3d translation = new Vector3d();
        Quaterniond rotation = new Quaterniond();
        Vector3d scale = new Vector3d(1);
        for (SceneNode step : lineage(node)) {
            double[] q = step.get(NodeProperty.ROTATION);
            translation.add(rotation.transform(new Vector3d(step.get(NodeProperty.TRANSLATION)).mul(scale)));
            rotation.mul(q[0], q[1], q[2], q[3]);
            scale.mul(new Vector3d(step.get(NodeProperty.SCALE)));
        }
        return new Matrix4d().translationRotateScale(translation, rotation, scale);
    }

    static Alteration deforming(UnaryOperator<GltfChain.Deform> change) {
        return Alteration.ofChain(chain -> chain.withDeform(change.apply(chain.deform())));
    }

    /** Gives the deform stage in use another primitive. */
    static Alteration primitives(BiFunction<SceneNode, Primitive, Primitive> change) {
        return deforming(
                deform -> (node, primitive, worldOf) -> deform.apply(node, change.apply(node, primitive), worldOf));
    }

    private static Alteration morphedBy(BiFunction<Primitive, double[], Vertices> morph) {
        return primitives(
                (node, part) -> part.withVertices(morph.apply(part, node.get(NodeProperty.WEIGHTS)), List.of()));
    }

    static Alteration morphWeights(UnaryOperator<double[]> change) {
        return morphedBy(
                (part, weights) -> Morphing.morph(part.vertices(), part.morphTargets(), change.apply(weights)));
    }

    static GltfChain.Deform skinBeforeMorph() {
        return (node, primitive, worldOf) -> Deformation.isSkinned(node, primitive)
                ? Morphing.morph(
                        Deformation.toWorld(primitive.vertices(), node, primitive, worldOf),
                        primitive.morphTargets(),
                        node.get(NodeProperty.WEIGHTS))
                : GltfChain.REFERENCE.deform().apply(node, primitive, worldOf);
    }

    static GltfChain.Deform withUnskinnedNormals(GltfChain.Deform deform) {
        return (node, primitive, worldOf) -> {
            Vertices right = deform.apply(node, primitive, worldOf);
            return Deformation.isSkinned(node, primitive)
                    ? right.with(
                            right.positions(),
                            Deformation.morphed(node, primitive).normals())
                    : right;
        };
    }

    private static List<Fault> morphing() {
        return List.of(
                Fault.of(
                        "gltf/skin-before-morph",
                        "morph targets are added after skinning",
                        "Morph in the mesh's own space, then skin.",
                        deforming(deform -> skinBeforeMorph())),
                Fault.of(
                                "gltf/targets-taken-as-absolute",
                                "morph targets are blended toward as if they were whole shapes",
                                "Targets are displacements: add them to the base.",
                                morphedBy((part, weights) -> {
                                    double rest = 1 - Arrays.stream(weights).sum();
                                    UnaryOperator<double[]> shrink = vector -> Arrays.stream(vector)
                                            .map(component -> component * rest)
                                            .toArray();
                                    return Morphing.morph(
                                            part.vertices()
                                                    .with(
                                                            part.vertices()
                                                                    .positions()
                                                                    .map(shrink),
                                                            part.vertices()
                                                                    .normals()
                                                                    .map(normals -> normals.map(shrink))),
                                            part.morphTargets(),
                                            weights);
                                }))
                        .seenIn("google/filament/issues/1609"),
                Fault.of(
                                "gltf/morph-weights-normalised",
                                "morph weights are scaled down when they sum past 1",
                                "Use the weights as they are.",
                                morphWeights(weights -> Arrays.stream(weights)
                                        .map(weight -> weight
                                                / Math.max(
                                                        1,
                                                        Arrays.stream(weights).sum()))
                                        .toArray()))
                        .seenIn("godotengine/godot/issues/55812"),
                Fault.of(
                        "gltf/small-morph-weights-skipped",
                        "morph targets with a tiny or negative weight are skipped",
                        "Skip a target only when its weight is exactly 0.",
                        morphWeights(weights -> Arrays.stream(weights)
                                .map(weight -> weight < 0.005 ? 0 : weight)
                                .toArray())),
                Fault.of(
                                "gltf/eight-targets-only",
                                "only the eight heaviest morph targets apply",
                                "This is allowed; keep targets in a texture to apply them all.",
                                morphWeights(weights -> weights.length > 8 ? Edits.keepHeaviest(weights, 8) : weights))
                        .recommended()
                        .seenIn("google/filament/pull/10454"),
                Fault.of(
                                "gltf/normals-not-morphed",
                                "normals are not morphed",
                                "Add the weighted normal displacements.",
                                Alteration.ofObjectsWith(
                                        "targets",
                                        primitive -> primitive
                                                .path("targets")
                                                .forEach(target -> ((ObjectNode) target).remove("NORMAL"))))
                        .recommended());
    }

    /** Gives skinned primitives other joint matrices, by way of other world matrices for their joints. */
    private static Alteration jointsPlacedBy(JointPlacement place) {
        return deforming(deform -> (node, primitive, worldOf) -> deform.apply(
                        node,
                        primitive,
                        Deformation.isSkinned(node, primitive) ? place.around(node, worldOf) : worldOf))
                .and(Alteration.ofChain(chain ->
                        chain.withPalette((node, worldOf) -> chain.palette().of(node, place.around(node, worldOf)))));
    }

    private interface JointPlacement {
        Matrix4dc world(SceneNode joint, SceneNode skinned, Function<SceneNode, Matrix4dc> worldOf);

        /** Places every node but the skinned one. */
        default Function<SceneNode, Matrix4dc> around(SceneNode skinned, Function<SceneNode, Matrix4dc> worldOf) {
            return joint -> joint == skinned ? worldOf.apply(skinned) : world(joint, skinned, worldOf);
        }
    }

    private static Matrix4dc ofJointsOnly(SceneNode joint, SceneNode skinned) {
        List<Integer> joints =
                skinned.scene().model().skins().get(skinned.authored().skin()).joints();
        return lineage(joint).stream()
                .filter(step -> joints.contains(step.index()))
                .map(DeformFaults::local)
                .reduce(new Matrix4d(), (above, below) -> new Matrix4d(above).mul(below));
    }

    private static List<Fault> skinning() {
        return List.of(
                Fault.of(
                                "gltf/skinned-node-transform-applied",
                                "the skinned node's own transform is applied",
                                "Skinned vertices are already in world space; ignore the node's transform.",
                                jointsPlacedBy((joint, skinned, worldOf) ->
                                        worldOf.apply(skinned).mul(worldOf.apply(joint), new Matrix4d())))
                        .seenIn("KhronosGroup/glTF-Blender-IO/issues/368"),
                Fault.of(
                                "gltf/non-joint-ancestors-ignored",
                                "nodes above and between joints are left out of joint matrices",
                                "Use each joint's full world matrix.",
                                jointsPlacedBy((joint, skinned, worldOf) -> ofJointsOnly(joint, skinned)))
                        .seenIn("raysan5/raylib/issues/5396"),
                Fault.of(
                        "gltf/inverse-bind-ignored",
                        "inverse bind matrices are ignored",
                        "Multiply each joint's world matrix by its inverse bind matrix.",
                        Edits.skins((model, skin) -> Skin.withoutInverseBindMatrices(skin.joints()))),
                Fault.of(
                                "gltf/bind-pose-from-rest-pose",
                                "inverse bind matrices are computed from the rest pose",
                                "Use the file's matrices, or the identity if it has none.",
                                Edits.skins((model, skin) -> {
                                    Scene rest = new Scene(model);
                                    return new Skin(
                                            skin.joints(),
                                            VecArray.of(
                                                    16,
                                                    skin.joints().stream()
                                                            .flatMapToDouble(joint -> Arrays.stream(rest.node(joint)
                                                                    .world()
                                                                    .invertAffine(new Matrix4d())
                                                                    .get(new double[16])))
                                                            .toArray()));
                                }))
                        .seenIn("KhronosGroup/glTF-Blender-IO/issues/251"),
                Fault.of(
                                "gltf/joints-sorted",
                                "joints are put in node order without remapping the vertices' indices",
                                "JOINTS_n indexes the skin's own list.",
                                Edits.skins((model, skin) ->
                                        new Skin(skin.joints().stream().sorted().toList(), skin.inverseBindMatrices())))
                        .seenIn("BastianBlokland/volo/pull/1523"),
                Fault.of(
                                "gltf/skin-kept-on-mesh",
                                "nodes that share a mesh all get the first node's skin",
                                "Keep the skin on the node.",
                                Alteration.ofJson(document -> {
                                    Map<JsonNode, JsonNode> skinOfMesh = new HashMap<>();
                                    document.path("nodes")
                                            .findParents("skin")
                                            .forEach(node -> ((ObjectNode) node)
                                                    .set(
                                                            "skin",
                                                            skinOfMesh.computeIfAbsent(
                                                                    node.path("mesh"), mesh -> node.path("skin"))));
                                }))
                        .seenIn("playcanvas/engine/issues/9367"),
                Fault.of(
                        "gltf/one-skin-for-all",
                        "every skinned node gets the first skin",
                        "Give each node the skin that it names.",
                        Alteration.ofJson(document -> document.path("nodes")
                                .findParents("skin")
                                .forEach(node -> ((ObjectNode) node).put("skin", 0)))),
                Fault.of(
                        "gltf/three-influences-only",
                        "the fourth influence of a vertex is dropped",
                        "Sum all four slots.",
                        primitives((node, part) -> Edits.withSkinWeights(part, weights -> {
                            weights[3] = Arrays.stream(weights).sum() > weights[3] ? 0 : weights[3];
                            return weights;
                        }))),
                Fault.of(
                                "gltf/first-influence-set-only",
                                "only JOINTS_0 and WEIGHTS_0 are used",
                                "This is allowed; sum the further sets for denser rigs.",
                                Alteration.ofObjectsWith("JOINTS_1", attributes -> attributes.remove("JOINTS_1")))
                        .recommended()
                        .seenIn("mrdoob/three.js/issues/26137"),
                Fault.of(
                                "gltf/joint-indices-wrap",
                                "joint indices above 127 are cut to seven bits",
                                "Keep joint indices unsigned, and 16 bits wide.",
                                primitives((node, part) -> part.withInfluences(part.influences()
                                        .map(all -> new Influences(
                                                all.joints()
                                                        .map(joints -> Arrays.stream(joints)
                                                                .map(joint -> joint % 128)
                                                                .toArray()),
                                                all.weights())))))
                        .recommended()
                        .seenIn("BabylonJS/Exporters/pull/811"),
                Fault.of(
                                "gltf/normals-not-skinned",
                                "normals are not skinned",
                                "Turn normals by the skin matrix too.",
                                deforming(DeformFaults::withUnskinnedNormals))
                        .seenIn("Moguri/panda3d-simplepbr/issues/33"),
                Fault.of(
                                "gltf/skinned-normals-by-plain-matrix",
                                "skinned normals go by the skin matrix, not by its inverse transpose",
                                "This is allowed; the inverse transpose is right under uneven scale.",
                                Alteration.ofStages(models -> models.with(models.chain()
                                        .withDeform(
                                                (node, primitive, worldOf) -> (Deformation.isSkinned(node, primitive)
                                                                ? NormalVariants.plainNormals(models)
                                                                : models)
                                                        .chain()
                                                        .deform()
                                                        .apply(node, primitive, worldOf)))))
                        .recommended()
                        .seenIn("google/filament/pull/374"));
    }
}
