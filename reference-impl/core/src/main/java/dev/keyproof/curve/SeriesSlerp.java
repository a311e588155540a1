package dev.keyproof.curve;

import java.util.stream.IntStream;

/**
 * {@link Quaternions#slerp} within 1e-10, several times as fast. Each of its two weights is summed as a power series in
 * cos θ − 1, which needs no special case at θ = 0 and no {@code acos}. {@code TrackSampler} and {@code Mixer} use this one.
 */
public final class SeriesSlerp {
    /** The most by which the two weights together may fall short. */
    private static final double SERIES_ERROR = 1e-10;

    /** n² for term n. Terms at least halve, so 40 are always enough. */
    private static final double[] SQUARES =
            IntStream.range(0, 40).mapToDouble(n -> n * n).toArray();

    /** 1 / (n (2n + 1)) for term n. */
    private static final double[] RECIPROCALS =
            IntStream.range(0, 40).mapToDouble(n -> 1.0 / (n * (2 * n + 1))).toArray();

    private SeriesSlerp() {}

    /** For any {@code u}: outside [0, 1] the series would lose its digits, so the formula itself is used. */
    public static void slerp(double[] a, double[] b, double u, double[] out) {
        if (u < 0 || u > 1) {
            Quaternions.slerp(a, b, u, out);
        } else {
            slerp(a, 0, b, 0, u, out, 0);
        }
    }

    /** For {@code u} in [0, 1], from the quaternion at {@code a[i]} to that at {@code b[j]}, into {@code out[k]} on. */
    public static void slerp(double[] a, int i, double[] b, int j, double u, double[] out, int k) {
        double dot = Quaternions.dot(a, i, b, j);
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
        weightA *= toUnit;
        weightB *= dot < 0 ? -toUnit : toUnit;
        out[k] = weightA * a[i] + weightB * b[j];
        out[k + 1] = weightA * a[i + 1] + weightB * b[j + 1];
        out[k + 2] = weightA * a[i + 2] + weightB * b[j + 2];
        out[k + 3] = weightA * a[i + 3] + weightB * b[j + 3];
    }
}
