package dev.keyproof.curve;

import java.util.stream.IntStream;

/**
 * Rotations as arrays (x, y, z, w). Nothing here allocates, and {@code out} may be one of the inputs.
 */
public final class Quaternions {
    /** The most by which the two slerp weights together may fall short. */
    private static final double SERIES_ERROR = 1e-10;

    /** n² for term n of that series. Terms at least halve, so 40 are always enough. */
    private static final double[] SQUARES =
            IntStream.range(0, 40).mapToDouble(n -> n * n).toArray();

    /** 1 / (n (2n + 1)) for term n. */
    private static final double[] RECIPROCALS =
            IntStream.range(0, 40).mapToDouble(n -> 1.0 / (n * (2 * n + 1))).toArray();

    private Quaternions() {}

    /** The cosine of the arc between two unit quaternions, which is half the angle between their rotations. */
    public static double dot(double[] a, double[] b) {
        return dot(a, 0, b, 0);
    }

    private static double dot(double[] a, int i, double[] b, int j) {
        return a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2] + a[i + 3] * b[j + 3];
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

    /**
     * Spherical linear interpolation of unit quaternions along the short arc: sin((1 − u)θ) / sin θ · a + sin(uθ) /
     * sin θ · b. Outside [0, 1] it carries on along the arc.
     */
    public static void slerp(double[] a, double[] b, double u, double[] out) {
        if (u < 0 || u > 1) {
            extrapolate(a, b, u, out);
        } else {
            slerp(a, 0, b, 0, u, out);
        }
    }

    /**
     * Slerp for u in [0, 1] between the quaternions that start at {@code a[i]} and {@code b[j]}. Each weight is summed as a
     * power series in cos θ − 1. Unlike the quotient, that needs no special case at θ = 0, and it avoids {@code
     * Math.acos}, which on JDK 17 costs more than the rest of a slerp many times over.
     */
    static void slerp(double[] a, int i, double[] b, int j, double u, double[] out) {
        double dot = dot(a, i, b, j);
        double cosine = Math.abs(dot);
        double x = cosine - 1;
        double termA = 1 - u;
        double termB = u;
        double weightA = termA;
        double weightB = termB;
        // All the terms still to come sum to less than the last one times |x|.
        for (int n = 1; (termA + termB) * -x > SERIES_ERROR; n++) {
            termA *= ((1 - u) * (1 - u) - SQUARES[n]) * (RECIPROCALS[n] * x);
            termB *= (u * u - SQUARES[n]) * (RECIPROCALS[n] * x);
            weightA += termA;
            weightB += termB;
        }
        // So near unit length, 1 / sqrt(s) is (3 − s) / 2 to the last digit.
        double toUnit = (3 - (weightA * weightA + weightB * weightB + 2 * weightA * weightB * cosine)) / 2;
        combine(toUnit * weightA, a, i, toUnit * (dot < 0 ? -weightB : weightB), b, j, out);
    }

    /** The quotients themselves. An additive weight above 1 gets here, where the series would lose its digits. */
    private static void extrapolate(double[] a, double[] b, double u, double[] out) {
        double dot = dot(a, b);
        double angle = StrictMath.acos(Math.min(Math.abs(dot), 1));
        double weightA = angle == 0 ? 1 - u : StrictMath.sin((1 - u) * angle) / StrictMath.sin(angle);
        double weightB = angle == 0 ? u : StrictMath.sin(u * angle) / StrictMath.sin(angle);
        combine(weightA, a, 0, dot < 0 ? -weightB : weightB, b, 0, out);
        normalize(out);
    }

    private static void combine(double weightA, double[] a, int i, double weightB, double[] b, int j, double[] out) {
        out[0] = weightA * a[i] + weightB * b[j];
        out[1] = weightA * a[i + 1] + weightB * b[j + 1];
        out[2] = weightA * a[i + 2] + weightB * b[j + 2];
        out[3] = weightA * a[i + 3] + weightB * b[j + 3];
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
