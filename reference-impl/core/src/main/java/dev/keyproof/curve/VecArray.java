package dev.keyproof.curve;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An immutable array of vectors of one width, stored end to end: key values, vertices or matrices. */
public final class VecArray {
    private final int width;
    private final double[] numbers;

    private VecArray(int width, double[] numbers) {
        this.width = width;
        this.numbers = numbers;
    }

    /** Vectors of {@code width} components each, from a copy of {@code numbers}. */
    public static VecArray of(int width, double... numbers) {
        if (width < 1 || numbers.length % width != 0) {
            throw new IllegalArgumentException(numbers.length + " numbers do not make vectors of width " + width);
        }
        return new VecArray(width, numbers.clone());
    }

    /** The number of components in each vector. */
    public int width() {
        return width;
    }

    /** The number of vectors. */
    public int count() {
        return numbers.length / width;
    }

    /** One component of one vector. */
    public double get(int index, int component) {
        return numbers[index * width + component];
    }

    /** A copy of one vector. */
    public double[] get(int index) {
        double[] vector = new double[width];
        copyTo(index, vector);
        return vector;
    }

    /** Copies one vector to the start of {@code out}, without allocating. */
    public void copyTo(int index, double[] out) {
        Components.copy(numbers, index * width, width, out);
    }

    /** Writes the vector that lies the fraction {@code u} of the way from one vector to the next, without allocating. */
    public void lerpToNext(int index, double u, double[] out) {
        Components.lerp(numbers, index * width, numbers, (index + 1) * width, width, u, out);
    }

    /** Like {@link #lerpToNext}, along the short arc between two unit quaternions. */
    public void slerpToNext(int index, double u, double[] out) {
        SeriesSlerp.slerp(numbers, 4 * index, numbers, 4 * (index + 1), u, out, 0);
    }

    /** A copy of all the numbers. */
    public double[] toArray() {
        return numbers.clone();
    }

    /** The result of applying {@code change} to a copy of each vector. It must keep the width. */
    public VecArray map(UnaryOperator<double[]> change) {
        double[] changed = new double[numbers.length];
        for (int index = 0; index < count(); index++) {
            System.arraycopy(change.apply(get(index)), 0, changed, index * width, width);
        }
        return new VecArray(width, changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof VecArray array && width == array.width && Arrays.equals(numbers, array.numbers);
    }

    @Override
    public int hashCode() {
        return 31 * width + Arrays.hashCode(numbers);
    }

    @Override
    public String toString() {
        return count() + " vectors of width " + width;
    }
}
