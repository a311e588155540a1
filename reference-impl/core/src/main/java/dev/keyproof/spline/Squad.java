package dev.keyproof.spline;

import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.SeriesSlerp;
import org.joml.Vector3d;

/** Spherical quadrangle interpolation of unit quaternions. */
final class Squad {
    private Squad() {}

    /** From {@code b} to {@code c}, curving as their neighbours {@code a} and {@code d} suggest. */
    static double[] interpolate(double[] a, double[] b, double[] c, double[] d, double u) {
        double[] end = onTheSideOf(b, c);
        double[] afterStart = innerPoint(onTheSideOf(b, a), b, end);
        double[] beforeEnd = innerPoint(b, end, onTheSideOf(end, d));
        return slerp(slerp(b, end, u), slerp(afterStart, beforeEnd, u), 2 * u * (1 - u));
    }

    static double[] slerp(double[] from, double[] to, double u) {
        double[] result = new double[4];
        SeriesSlerp.slerp(from, to, u, result);
        return result;
    }

    /** q · exp(−(ln(q⁻¹p) + ln(q⁻¹r)) / 4). */
    private static double[] innerPoint(double[] p, double[] q, double[] r) {
        double[] result = exp(logBetween(q, p).add(logBetween(q, r)).div(-4));
        Quaternions.multiply(q, result, result);
        return result;
    }

    private static Vector3d logBetween(double[] from, double[] to) {
        double[] turn = new double[4];
        Quaternions.between(from, to, turn);
        Vector3d axis = new Vector3d(turn[0], turn[1], turn[2]);
        double sine = axis.length();
        return sine == 0 ? axis : axis.mul(StrictMath.atan2(sine, turn[3]) / sine);
    }

    private static double[] exp(Vector3d v) {
        double angle = v.length();
        double scale = angle == 0 ? 1 : StrictMath.sin(angle) / angle;
        return new double[] {v.x * scale, v.y * scale, v.z * scale, StrictMath.cos(angle)};
    }

    private static double[] onTheSideOf(double[] reference, double[] q) {
        return Quaternions.dot(reference, q) < 0 ? new double[] {-q[0], -q[1], -q[2], -q[3]} : q;
    }
}
