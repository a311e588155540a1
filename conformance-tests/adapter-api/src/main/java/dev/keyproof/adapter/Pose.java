package dev.keyproof.adapter;

import java.awt.image.BufferedImage;

/**
 * The present state of a loaded glTF model, in glTF's own axes and units. Nodes and primitives go by their index in the
 * file. Only what the adapter's capabilities declare is asked for. Returned arrays are copied at once.
 */
public interface Pose extends AutoCloseable {
    /** The local translation (x, y, z). */
    default double[] translation(int node) {
        throw new UnsupportedOperationException("the adapter does not implement translation");
    }

    /** The local rotation (x, y, z, w), of either sign. */
    default double[] rotation(int node) {
        throw new UnsupportedOperationException("the adapter does not implement rotation");
    }

    /** The local scale (x, y, z). */
    default double[] scale(int node) {
        throw new UnsupportedOperationException("the adapter does not implement scale");
    }

    /** One weight for each morph target of the node's mesh. */
    default double[] weights(int node) {
        throw new UnsupportedOperationException("the adapter does not implement weights");
    }

    /** The world matrix: 16 numbers, column by column. */
    default double[] worldMatrix(int node) {
        throw new UnsupportedOperationException("the adapter does not implement worldMatrix");
    }

    /**
     * For each joint of the node's skin, in the skin's order, the matrix that takes a vertex of the file to world space:
     * 16 numbers, column by column. If the shader applies a model matrix after the bone's, this is their product.
     */
    default double[] jointMatrices(int node) {
        throw new UnsupportedOperationException("the adapter does not implement jointMatrices");
    }

    /**
     * The deformed world position (x, y, z) of every vertex, in the order of the POSITION accessor. A vertex that nothing
     * draws is not checked, and may be NaN. A node with instances is asked about only with {@link Capability#INSTANCED_VERTICES}.
     */
    default double[] positions(int node, int primitive) {
        throw new UnsupportedOperationException("the adapter does not implement positions");
    }

    /** The deformed world normal (x, y, z) of every vertex. Only its direction counts. */
    default double[] normals(int node, int primitive) {
        throw new UnsupportedOperationException("the adapter does not implement normals");
    }

    /** The deformed world tangent (x, y, z, w) of every vertex, such that the world bitangent is w · normal × tangent. Of x, y and z only the direction counts. */
    default double[] tangents(int node, int primitive) {
        throw new UnsupportedOperationException("the adapter does not implement tangents");
    }

    /** TEXCOORD_0 (u, v) of every vertex after morphing, and before any texture transform. */
    default double[] texCoords(int node, int primitive) {
        throw new UnsupportedOperationException("the adapter does not implement texCoords");
    }

    /** COLOR_0 (r, g, b, a) of every vertex after morphing. Without an alpha in the file, it is 1. */
    default double[] colors(int node, int primitive) {
        throw new UnsupportedOperationException("the adapter does not implement colors");
    }

    /** Whether the node's mesh is drawn: false if its own flag or that of a node above it hides it. */
    default boolean isVisible(int node) {
        throw new UnsupportedOperationException("the adapter does not implement isVisible");
    }

    /** For each of the node's instances, the matrix that takes a vertex of the file to world space: 16 numbers, column by column. */
    default double[] instanceMatrices(int node) {
        throw new UnsupportedOperationException("the adapter does not implement instanceMatrices");
    }

    /** From world space to that of the node's camera, which looks down −z with +y up: 16 numbers, column by column. */
    default double[] viewMatrix(int node) {
        throw new UnsupportedOperationException("the adapter does not implement viewMatrix");
    }

    /** The present value of a property, such as {@code /cameras/0/perspective/yfov}, in the file's own units. */
    default double[] pointerValue(String pointer) {
        throw new UnsupportedOperationException("the adapter does not implement pointerValue");
    }

    /** A picture of the default scene and anything attached to it. */
    default BufferedImage render(View view) {
        throw new UnsupportedOperationException("the adapter does not implement render");
    }

    /** Frees the model after its case. */
    @Override
    default void close() {}
}
