package dev.keyproof.scene;

import dev.keyproof.curve.Vec;
import dev.keyproof.curve.VecArray;
import org.joml.Matrix4d;

/**
 * The fast equivalents of {@link Transform#compose} and of a matrix product, on matrices that lie end to end in one
 * array. Each is four columns of three numbers; its last row is taken to be (0, 0, 0, 1).
 */
final class FlatMatrices {
    static final int SIZE = 12;

    private FlatMatrices() {}

    static double[] identity() {
        return new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0};
    }

    /** Sets {@code out} to the matrix at {@code a[i]}, and returns it. */
    static Matrix4d get(double[] a, int i, Matrix4d out) {
        return out.set(
                a[i], a[i + 1], a[i + 2], 0, a[i + 3], a[i + 4], a[i + 5], 0, a[i + 6], a[i + 7], a[i + 8], 0, a[i + 9],
                a[i + 10], a[i + 11], 1);
    }

    /** The matrix at {@code a[i]} times T · R · S, from one node's three {@link Slots} at {@code trs[j]}, into {@code out[k]} on. */
    static void compose(double[] a, int i, double[] trs, int j, double[] out, int k) {
        double x = trs[j + 4];
        double y = trs[j + 5];
        double z = trs[j + 6];
        double w = trs[j + 7];
        double sx = trs[j + 8];
        double sy = trs[j + 9];
        double sz = trs[j + 10];
        double x2 = x + x;
        double y2 = y + y;
        double z2 = z + z;
        setPoint(a, i, trs[j], trs[j + 1], trs[j + 2], out, k + 9);
        setAxis(a, i, sx - (y2 * y + z2 * z) * sx, (x2 * y + z2 * w) * sx, (x2 * z - y2 * w) * sx, out, k);
        setAxis(a, i, (x2 * y - z2 * w) * sy, sy - (z2 * z + x2 * x) * sy, (y2 * z + x2 * w) * sy, out, k + 3);
        setAxis(a, i, (x2 * z + y2 * w) * sz, (y2 * z - x2 * w) * sz, sz - (y2 * y + x2 * x) * sz, out, k + 6);
    }

    /** The matrix at {@code a[i]} times the 4 × 4 matrix {@code b}, into {@code out[k]} on. */
    static void multiply(double[] a, int i, Vec b, double[] out, int k) {
        for (int column = 0; column < 3; column++) {
            setAxis(a, i, b.get(4 * column), b.get(4 * column + 1), b.get(4 * column + 2), out, k + 3 * column);
        }
        setPoint(a, i, b.get(12), b.get(13), b.get(14), out, k + 9);
    }

    /** The matrix at {@code a[i]} times the j-th 4 × 4 matrix of {@code b}, into the upper rows of the j-th of {@code out}. */
    static void multiply(double[] a, int i, VecArray b, int j, float[] out) {
        for (int row = 0; row < 3; row++) {
            int k = 16 * j + row;
            out[k] = (float) axis(a, i + row, b.get(j, 0), b.get(j, 1), b.get(j, 2));
            out[k + 4] = (float) axis(a, i + row, b.get(j, 4), b.get(j, 5), b.get(j, 6));
            out[k + 8] = (float) axis(a, i + row, b.get(j, 8), b.get(j, 9), b.get(j, 10));
            out[k + 12] = (float) point(a, i + row, b.get(j, 12), b.get(j, 13), b.get(j, 14));
        }
    }

    private static void setAxis(double[] a, int i, double x, double y, double z, double[] out, int k) {
        out[k] = axis(a, i, x, y, z);
        out[k + 1] = axis(a, i + 1, x, y, z);
        out[k + 2] = axis(a, i + 2, x, y, z);
    }

    private static void setPoint(double[] a, int i, double x, double y, double z, double[] out, int k) {
        out[k] = point(a, i, x, y, z);
        out[k + 1] = point(a, i + 1, x, y, z);
        out[k + 2] = point(a, i + 2, x, y, z);
    }

    /** The row that starts at {@code a[i]} times (x, y, z, 0). */
    private static double axis(double[] a, int i, double x, double y, double z) {
        return a[i] * x + (a[i + 3] * y + a[i + 6] * z);
    }

    /** The row that starts at {@code a[i]} times (x, y, z, 1). */
    private static double point(double[] a, int i, double x, double y, double z) {
        return a[i] * x + (a[i + 3] * y + (a[i + 6] * z + a[i + 9]));
    }
}
