package dev.keyproof.scene;

import dev.keyproof.curve.Vec;
import dev.keyproof.curve.VecArray;
import java.util.List;
import java.util.Optional;

/**
 * One drawable part of a mesh.
 *
 * @param vertices the vertices before morphing and skinning, in the file's order
 * @param morphTargets the displacement of every vertex by each target; without normals a target leaves them alone
 * @param influences the joints that move each vertex, if the primitive can be skinned
 * @param topology how vertices are joined
 * @param indices the vertices to draw, as vectors of width 1; without them, all in order
 * @param color the material's base colour factor: red, green, blue, alpha
 */
public record Primitive(
        Vertices vertices,
        List<Vertices> morphTargets,
        Optional<Influences> influences,
        Topology topology,
        Optional<VecArray> indices,
        Vec color) {
    /** Copies the list of targets. */
    public Primitive {
        morphTargets = List.copyOf(morphTargets);
    }

    /** glTF's primitive modes, in its order. */
    public enum Topology {
        POINTS,
        LINES,
        LINE_LOOP,
        LINE_STRIP,
        TRIANGLES,
        TRIANGLE_STRIP,
        TRIANGLE_FAN
    }
}
