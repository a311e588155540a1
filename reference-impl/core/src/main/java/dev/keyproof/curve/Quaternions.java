package dev.keyproof.curve;

import java.util.stream.IntStream;

/**
 * Rotations as arrays (x, y, z, w). Nothing here allocates, and {@code out} may be one of the inputs.
 */
public final class Quaternions {
    /** The series for the slerp weights stops at terms this small; its error is smaller still. */
    private static final double LAST_TERM = 1e-11;

    /** 1 / (n (2n + 1)) for term n of that series. Terms at least halve, so 40 are always enough. */
    private static final double[] TERM_FACTORS =
            IntStream.range(0, 40).mapToDouble(n -> 1.0 / (n * (2 * n + 1))).toArray();

    private Quaternions() {}

    /** The cosine of the arc between two unit quaternions, which is half the angle between their rotations. */
    public static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
    }

    /** Scales {@code q} to unit length and returns it. Zero, which is no rotation at all, becomes the identity. */
    public static double[] normalize(double[] q) {
        double length = Math.sqrt(dot(q, q));
        if (length == 0) {
            q[3] = 1;
            return q;
        }
        double scale = 1 / length;
        for (int i = 0; i < 4; i++) {
            q[i] *= scale;
        }
        return q;
    }

    /** Spherical linear interpolation of unit quaternions along the short arc, for {@code u} in [0, 1]. */
    public static void slerp(double[] a, double[] b, double u, double[] out) {
        double dot = dot(a, b);
        double weightA = sineRatio(1 - u, Math.abs(dot));
        double weightB = Math.copySign(sineRatio(u, Math.abs(dot)), dot);
        for (int i = 0; i < 4; i++) {
            out[i] = weightA * a[i] + weightB * b[i];
        }
        normalize(out);
    }

    /**
     * sin(uθ) / sin θ, as a power series in cos θ − 1. Unlike the quotient it needs no special case at θ = 0, where it
     * is u, and it avoids {@code Math.acos}, which on JDK 17 costs more than the rest of a slerp many times over.
     */
    private static double sineRatio(double u, double cosine) {
        double term = u;
        double sum = u;
        for (int n = 1; n < TERM_FACTORS.length && Math.abs(term) > LAST_TERM; n++) {
            term *= (u * u - n * n) * TERM_FACTORS[n] * (cosine - 1);
            sum += term;
        }
        return sum;
    }

    /** Normalised linear interpolation along the short arc: slerp's path, at uneven speed. */
    public static void nlerp(double[] a, double[] b, double u, double[] out) {
        double side = dot(a, b) < 0 ? -1 : 1;
        for (int i = 0; i < 4; i++) {
            out[i] = Interpolation.lerp(a[i], side * b[i], u);
        }
        normalize(out);
    }

    /** The product {@code a · b}: the rotation {@code b}, then {@code a}. */
    public static void multiply(double[] a, double[] b, double[] out) {
        double x = a[3] * b[0] + a[0] * b[3] + a[1] * b[2] - a[2] * b[1];
        double y = a[3] * b[1] - a[0] * b[2] + a[1] * b[3] + a[2] * b[0];
        double z = a[3] * b[2] + a[0] * b[1] - a[1] * b[0] + a[2] * b[3];
        double w = a[3] * b[3] - a[0] * b[0] - a[1] * b[1] - a[2] * b[2];
        out[0] = x;
        out[1] = y;
        out[2] = z;
        out[3] = w;
    }

    /** The inverse of a unit quaternion. */
    public static void conjugate(double[] q, double[] out) {
        for (int i = 0; i < 3; i++) {
            out[i] = -q[i];
        }
        out[3] = q[3];
    }
}
