package dev.keyproof.deform;

import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Vertices;
import org.joml.Matrix4dc;

/** The whole path of a vertex: morph first, then skin. */
public final class Deformation {
    private Deformation() {}

    /** The world-space vertices of one primitive of the node's mesh, in the scene's present pose. */
    public static Vertices worldVertices(SceneNode node, Primitive primitive) {
        Vertices morphed =
                Morphing.morph(primitive.vertices(), primitive.morphTargets(), node.get(NodeProperty.WEIGHTS));
        int skin = node.authored().skin();
        if (skin == ModelNode.NONE || primitive.influences().isEmpty()) {
            Matrix4dc world = node.world();
            return Skinning.transform(morphed, vertex -> world);
        }
        return Skinning.skin(
                morphed,
                primitive.influences().get(),
                node.scene().skeletons().get(skin).jointMatrices());
    }
}
