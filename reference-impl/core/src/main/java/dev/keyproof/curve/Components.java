package dev.keyproof.curve;

/**
 * Operations on the components of a vector. Most vectors have three or four, for which setting up a loop or a
 * {@code System.arraycopy} costs more than the work, so those sizes are written out.
 */
public final class Components {
    private Components() {}

    /** Copies {@code count} numbers, starting at {@code from[start]}, to the start of {@code out}. */
    public static void copy(double[] from, int start, int count, double[] out) {
        if (count == 3 || count == 4) {
            out[0] = from[start];
            out[1] = from[start + 1];
            out[2] = from[start + 2];
            out[count - 1] = from[start + count - 1];
        } else {
            System.arraycopy(from, start, out, 0, count);
        }
    }

    /** Lerps the {@code count} numbers from {@code a[startA]} on with those from {@code b[startB]} on. */
    public static void lerp(double[] a, int startA, double[] b, int startB, int count, double u, double[] out) {
        if (count == 3) {
            lerp3(a, startA, b, startB, u, out, 0);
        } else {
            for (int i = 0; i < count; i++) {
                out[i] = Interpolation.lerp(a[startA + i], b[startB + i], u);
            }
        }
    }

    /** Lerps the three numbers from {@code a[i]} on with those from {@code b[j]} on, into {@code out[k]} on. */
    public static void lerp3(double[] a, int i, double[] b, int j, double u, double[] out, int k) {
        out[k] = Interpolation.lerp(a[i], b[j], u);
        out[k + 1] = Interpolation.lerp(a[i + 1], b[j + 1], u);
        out[k + 2] = Interpolation.lerp(a[i + 2], b[j + 2], u);
    }
}
