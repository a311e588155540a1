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
 * @param material the material's index, or {@link ModelNode#NONE}
 * @param doubleSided whether the material shows back faces
 */
public record Primitive(
        Vertices vertices,
        List<Vertices> morphTargets,
        Optional<Influences> influences,
        Topology topology,
        Optional<VecArray> indices,
        Vec color,
        int material,
        boolean doubleSided) {
    /** Copies the list of targets. */
    public Primitive {
        morphTargets = List.copyOf(morphTargets);
    }

    /** A primitive with no material of its own, which is single-sided. */
    public Primitive(
            Vertices vertices,
            List<Vertices> morphTargets,
            Optional<Influences> influences,
            Topology topology,
            Optional<VecArray> indices,
            Vec color) {
        this(vertices, morphTargets, influences, topology, indices, color, ModelNode.NONE, false);
    }

    /** This primitive with other vertices and morph targets. */
    public Primitive withVertices(Vertices newVertices, List<Vertices> newTargets) {
        return new Primitive(newVertices, newTargets, influences, topology, indices, color, material, doubleSided);
    }

    /** This primitive with other influences. */
    public Primitive withInfluences(Optional<Influences> newInfluences) {
        return new Primitive(vertices, morphTargets, newInfluences, topology, indices, color, material, doubleSided);
    }

    /** This primitive with its vertices joined in another way. */
    public Primitive withIndices(Topology newTopology, Optional<VecArray> newIndices) {
        return new Primitive(vertices, morphTargets, influences, newTopology, newIndices, color, material, doubleSided);
    }

    /** glTF's primitive modes, in its order. */
    public enum Topology {
        POINTS,
        LINES,
        LINE_LOOP,
        LINE_STRIP,
        TRIANGLES,
        TRIANGLE_STRIP,
        TRIANGLE_FAN;

        /** Whether it makes triangles, and not points or lines. */
        public boolean hasFaces() {
            return this == TRIANGLES || this == TRIANGLE_STRIP || this == TRIANGLE_FAN;
        }
    }
}
