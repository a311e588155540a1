package dev.keyproof.scene;

import dev.keyproof.curve.VecArray;
import java.util.Optional;

/**
 * Positions, and perhaps normals, of the same vertices.
 *
 * @param positions (x, y, z) for each vertex
 * @param normals (x, y, z) for each vertex, if the mesh has them
 */
public record Vertices(VecArray positions, Optional<VecArray> normals) {
    /** The number of vertices. */
    public int count() {
        return positions.count();
    }
}
