package dev.keyproof.curve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable list of numbers: a vector, a quaternion (x, y, z, w), a column-major matrix or morph weights. */
public final class Vec {
    private final double[] components;

    private Vec(double[] components) {
        this.components = components;
    }

    /** A vector with a copy of these components. */
    public static Vec of(double... components) {
        return new Vec(Arrays.copyOf(components, components.length));
    }

    /** The number of components. */
    public int size() {
        return components.length;
    }

    /** One component. */
    public double get(int index) {
        return components[index];
    }

    /** A copy of the components. */
    public double[] toArray() {
        return Arrays.copyOf(components, components.length);
    }

    /** Copies the components to the start of {@code out}, without allocating. */
    public void copyTo(double[] out) {
        System.arraycopy(components, 0, out, 0, components.length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vec vec && Arrays.equals(components, vec.components);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(components);
    }

    @Override
    public String toString() {
        return Arrays.toString(components);
    }
}
