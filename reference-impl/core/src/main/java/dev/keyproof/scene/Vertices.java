package dev.keyproof.scene;

import dev.keyproof.curve.VecArray;
import java.util.Optional;

/**
 * The attributes of the same vertices, or a morph target's displacements of them.
 *
 * @param positions (x, y, z) for each vertex
 * @param normals (x, y, z), if the mesh has them
 * @param tangents (x, y, z, w), where the bitangent is w · normal × tangent; a target's w is 0
 * @param texCoords (u, v) of TEXCOORD_0, if a target displaces it
 * @param colors (r, g, b, a) of COLOR_0, if a target displaces it
 */
public record Vertices(
        VecArray positions,
        Optional<VecArray> normals,
        Optional<VecArray> tangents,
        Optional<VecArray> texCoords,
        Optional<VecArray> colors) {
    /** Vertices with no other attributes than these. */
    public Vertices(VecArray positions, Optional<VecArray> normals) {
        this(positions, normals, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** The number of vertices. */
    public int count() {
        return positions.count();
    }

    /** These vertices with other positions and normals. */
    public Vertices with(VecArray newPositions, Optional<VecArray> newNormals) {
        return new Vertices(newPositions, newNormals, tangents, texCoords, colors);
    }

    /** These vertices with other tangents. */
    public Vertices withTangents(Optional<VecArray> newTangents) {
        return new Vertices(positions, normals, newTangents, texCoords, colors);
    }
}
