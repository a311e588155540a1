package dev.keyproof.scene;

import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.Vec;
import java.util.List;
import java.util.Optional;

/**
 * A node as authored.
 *
 * @param name may be empty or repeat another node's
 * @param parent the parent's index, or {@link #NONE}
 * @param rest the transform that holds wherever no track drives it
 * @param matrix the column-major matrix that {@code rest} was split from, if the node was authored as one
 * @param weights the morph weights at rest, one for each target of the mesh
 * @param mesh the mesh's index, or {@link #NONE}
 * @param skin the skin's index, or {@link #NONE}
 * @param camera the camera's index, or {@link #NONE}
 * @param visible its own KHR_node_visibility flag at rest
 * @param instances with EXT_mesh_gpu_instancing, where each copy of the mesh is in the node's space; otherwise none
 */
public record ModelNode(
        String name,
        int parent,
        Transform rest,
        Optional<Vec> matrix,
        Vec weights,
        int mesh,
        int skin,
        int camera,
        boolean visible,
        List<Transform> instances) {
    /** Copies the instances. */
    public ModelNode {
        instances = List.copyOf(instances);
    }

    /** The index of a parent, mesh or skin that is not there. */
    public static final int NONE = -1;

    /** A visible node with no camera and no instances. */
    public ModelNode(String name, int parent, Transform rest, Optional<Vec> matrix, Vec weights, int mesh, int skin) {
        this(name, parent, rest, matrix, weights, mesh, skin, NONE, true, List.of());
    }

    /** A node that carries nothing but a transform. */
    public static ModelNode of(String name, int parent, Transform rest) {
        return new ModelNode(name, parent, rest, Optional.empty(), Vec.of(), NONE, NONE);
    }

    /** The value of {@code property} at rest, with the rotation normalised. */
    public Vec restValue(NodeProperty property) {
        return switch (property) {
            case TRANSLATION -> rest.translation();
            case ROTATION -> Vec.of(Quaternions.normalize(rest.rotation().toArray()));
            case SCALE -> rest.scale();
            case WEIGHTS -> weights;
        };
    }
}
