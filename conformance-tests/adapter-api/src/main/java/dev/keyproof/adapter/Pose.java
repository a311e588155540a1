package dev.keyproof.adapter;

import java.awt.image.BufferedImage;

/**
 * The present state of a loaded glTF model, in glTF's own axes and units. Nodes and primitives go by their index in the
 * file. Only what the adapter's capabilities declare is asked for. Returned arrays are copied at once.
 */
public interface Pose extends AutoCloseable {
    /** The local translation (x, y, z). */
    double[] translation(int node);

    /** The local rotation (x, y, z, w), of either sign. */
    double[] rotation(int node);

    /** The local scale (x, y, z). */
    double[] scale(int node);

    /** One weight for each morph target of the node's mesh. */
    default double[] weights(int node) {
        throw new UnsupportedOperationException("the adapter does not implement weights");
    }

    /** The world matrix: 16 numbers, column by column. */
    default double[] worldMatrix(int node) {
        throw new UnsupportedOperationException("the adapter does not implement worldMatrix");
    }

    /** The deformed world position (x, y, z) of every vertex, in the order of the POSITION accessor. */
    default double[] positions(int node, int primitive) {
        throw new UnsupportedOperationException("the adapter does not implement positions");
    }

    /** The deformed world normal (x, y, z) of every vertex. Only its direction counts. */
    default double[] normals(int node, int primitive) {
        throw new UnsupportedOperationException("the adapter does not implement normals");
    }

    /** A picture of the default scene and anything attached to it. */
    default BufferedImage render(View view) {
        throw new UnsupportedOperationException("the adapter does not implement render");
    }

    /** Frees the model after its case. */
    @Override
    default void close() {}
}
