package dev.keyproof.deform;

import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Transform;
import dev.keyproof.scene.Vertices;
import java.util.List;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** The whole path of a vertex: morph first, then skin. */
public final class Deformation {
    private Deformation() {}

    /** The world-space vertices of one primitive of the node's mesh, in the scene's present pose. See {@link #instances} too. */
    public static Vertices worldVertices(SceneNode node, Primitive primitive) {
        return toWorld(morphed(node, primitive), node, primitive, SceneNode::world);
    }

    /** The world-space vertices of each copy that is drawn: one, unless the node has EXT_mesh_gpu_instancing. */
    public static List<Vertices> instances(SceneNode node, Primitive primitive) {
        Vertices morphed = morphed(node, primitive);
        return instanceMatrices(node, node.world()).stream()
                .map(placed ->
                        toWorld(morphed, node, primitive, any -> isSkinned(node, primitive) ? any.world() : placed))
                .toList();
    }

    /** The node's world matrix · each instance's own; that world matrix alone for a node without instances. */
    public static List<Matrix4dc> instanceMatrices(SceneNode node, Matrix4dc world) {
        List<Transform> instances = node.authored().instances();
        return instances.isEmpty()
                ? List.of(world)
                : instances.stream()
                        .<Matrix4dc>map(own -> world.mul(own.toMatrix(), new Matrix4d()))
                        .toList();
    }

    /** The first stage: the primitive under the node's present morph weights. */
    public static Vertices morphed(SceneNode node, Primitive primitive) {
        return Morphing.morph(primitive.vertices(), primitive.morphTargets(), node.get(NodeProperty.WEIGHTS));
    }

    /** The second stage: skinned by the node's joints, or else moved by the node itself. {@code worldOf} places both. */
    public static Vertices toWorld(
            Vertices vertices, SceneNode node, Primitive primitive, Function<SceneNode, Matrix4dc> worldOf) {
        if (!isSkinned(node, primitive)) {
            Matrix4dc world = worldOf.apply(node);
            return Skinning.transform(vertices, vertex -> world);
        }
        return Skinning.skin(
                vertices,
                primitive.influences().orElseThrow(),
                node.scene().skeletons().get(node.authored().skin()).jointMatrices(worldOf));
    }

    /** Skinning takes both a skin on the node and influences on the primitive. */
    public static boolean isSkinned(SceneNode node, Primitive primitive) {
        return node.authored().skin() != ModelNode.NONE
                && primitive.influences().isPresent();
    }
}
