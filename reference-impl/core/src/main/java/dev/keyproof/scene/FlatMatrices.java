package dev.keyproof.scene;

/**
 * The fast equivalents of {@link Transform#compose} and of a matrix product, on matrices that lie end to end in one array,
 * 16 column-major numbers each. The last row is taken to be (0, 0, 0, 1), and is not written.
 */
final class FlatMatrices {
    static final int SIZE = 16;

    private FlatMatrices() {}

    /** T · R · S, from one node's three {@link Slots} at {@code trs[i]}, into {@code out[k]} on. */
    static void compose(double[] trs, int i, double[] out, int k) {
        double x = trs[i + 4];
        double y = trs[i + 5];
        double z = trs[i + 6];
        double w = trs[i + 7];
        double sx = trs[i + 8];
        double sy = trs[i + 9];
        double sz = trs[i + 10];
        double x2 = x + x;
        double y2 = y + y;
        double z2 = z + z;
        setColumn(out, k + 12, trs[i], trs[i + 1], trs[i + 2]);
        setColumn(out, k, sx - (y2 * y + z2 * z) * sx, (x2 * y + z2 * w) * sx, (x2 * z - y2 * w) * sx);
        setColumn(out, k + 4, (x2 * y - z2 * w) * sy, sy - (z2 * z + x2 * x) * sy, (y2 * z + x2 * w) * sy);
        setColumn(out, k + 8, (x2 * z + y2 * w) * sz, (y2 * z - x2 * w) * sz, sz - (y2 * y + x2 * x) * sz);
    }

    /** Replaces the matrix at {@code b[j]} by the product of that at {@code a[i]} and itself. */
    static void premultiply(double[] a, int i, double[] b, int j) {
        transformColumn(a, i, b, j, 0, 0, 0);
        transformColumn(a, i, b, j + 4, 0, 0, 0);
        transformColumn(a, i, b, j + 8, 0, 0, 0);
        transformColumn(a, i, b, j + 12, a[i + 12], a[i + 13], a[i + 14]);
    }

    private static void transformColumn(double[] a, int i, double[] b, int j, double tx, double ty, double tz) {
        double x = b[j];
        double y = b[j + 1];
        double z = b[j + 2];
        setColumn(
                b,
                j,
                a[i] * x + (a[i + 4] * y + (a[i + 8] * z + tx)),
                a[i + 1] * x + (a[i + 5] * y + (a[i + 9] * z + ty)),
                a[i + 2] * x + (a[i + 6] * y + (a[i + 10] * z + tz)));
    }

    private static void setColumn(double[] out, int k, double x, double y, double z) {
        out[k] = x;
        out[k + 1] = y;
        out[k + 2] = z;
    }
}
