package dev.keyproof.adapter;

import java.util.Locale;
import java.util.OptionalInt;

/**
 * How to draw a golden image: unlit, 8 bits a channel, on opaque black, with the depth test on and the first row at the
 * top. There is no blending, antialiasing, dithering or colour-space conversion.
 *
 * @param size the width and the height in pixels
 * @param viewMatrix from world space to the camera's, column by column
 * @param projectionMatrix from there to OpenGL's clip space, column by column
 * @param coloring what a fragment's colour shows
 * @param boxMin the world position that {@link Coloring#POSITION} maps to 0.1
 * @param boxMax the world position that it maps to 1
 * @param culling whether the back faces of single-sided materials are left out; otherwise nothing is culled
 * @param cameraNode if present, the file's camera on this node takes the place of both matrices, which are the identity
 */
public record View(
        int size,
        double[] viewMatrix,
        double[] projectionMatrix,
        Coloring coloring,
        double[] boxMin,
        double[] boxMax,
        boolean culling,
        OptionalInt cameraNode) {
    /** A view from these matrices, with no culling. */
    public View(
            int size,
            double[] viewMatrix,
            double[] projectionMatrix,
            Coloring coloring,
            double[] boxMin,
            double[] boxMax) {
        this(size, viewMatrix, projectionMatrix, coloring, boxMin, boxMax, false, OptionalInt.empty());
    }

    /** The two test colourings. {@link #toString()} gives the name that the protocol uses. */
    public enum Coloring {
        /** 0.1 + 0.9 · (world position − boxMin) / (boxMax − boxMin). */
        POSITION,
        /** The interpolated world normal, normalised, · 0.5 + 0.5, and not flipped on back faces. */
        NORMAL;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
