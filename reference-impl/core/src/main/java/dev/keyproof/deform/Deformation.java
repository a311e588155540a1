package dev.keyproof.deform;

import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Vertices;
import java.util.function.Function;
import org.joml.Matrix4dc;

/** The whole path of a vertex: morph first, then skin. */
public final class Deformation {
    private Deformation() {}

    /** The world-space vertices of one primitive of the node's mesh, in the scene's present pose. */
    public static Vertices worldVertices(SceneNode node, Primitive primitive) {
        return toWorld(morphed(node, primitive), node, primitive, SceneNode::world);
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
