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

    /** Spherical linear interpolation of unit quaternions along the short arc. Outside [0, 1] it carries on along it. */
    public static void slerp(double[] a, double[] b, double u, double[] out) {
        double dot = dot(a, b);
        double weightA = sineRatio(1 - u, Math.abs(dot));
        double weightB = (dot < 0 ? -1 : 1) * sineRatio(u, Math.abs(dot));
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
        if (Math.abs(u) > 1) {
            // Only an additive weight above 1 gets here, where the series would lose its digits.
            double angle = StrictMath.acos(Math.min(cosine, 1));
            return angle == 0 ? u : StrictMath.sin(u * angle) / StrictMath.sin(angle);
        }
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
        multiply(a[0], a[1], a[2], a[3], b, out);
    }

    /** The turn from one unit quaternion to another, in the first one's frame: {@code from⁻¹ · to}. */
    public static void between(double[] from, double[] to, double[] out) {
        multiply(-from[0], -from[1], -from[2], from[3], to, out);
    }

    private static void multiply(double ax, double ay, double az, double aw, double[] b, double[] out) {
        double x = aw * b[0] + ax * b[3] + ay * b[2] - az * b[1];
        double y = aw * b[1] - ax * b[2] + ay * b[3] + az * b[0];
        double z = aw * b[2] + ax * b[1] - ay * b[0] + az * b[3];
        double w = aw * b[3] - ax * b[0] - ay * b[1] - az * b[2];
        out[0] = x;
        out[1] = y;
        out[2] = z;
        out[3] = w;
    }
}
