package dev.keyproof.curve;

/** Interpolation of one number. The parameter runs from 0 to 1 and is not clamped. */
public final class Interpolation {
    private Interpolation() {}

    /**
     * Linear interpolation, in the terms of Appendix C of the glTF specification: (1 − t) · v[k] + t · v[k+1]. Arranged
     * as here, equal keys give exactly their value.
     */
    public static double lerp(double vk, double vk1, double t) {
        return vk + (vk1 - vk) * t;
    }

    /**
     * Cubic spline interpolation, in the terms of Appendix C.
     *
     * @param bk the out-tangent of key k, per second
     * @param ak1 the in-tangent of key k + 1, per second
     * @param td the seconds between the keys
     * @param t from 0 at key k to 1 at the next
     */
    public static double cubicSpline(double vk, double bk, double vk1, double ak1, double td, double t) {
        double t2 = t * t;
        double t3 = t2 * t;
        return (2 * t3 - 3 * t2 + 1) * vk
                + (t3 - 2 * t2 + t) * (td * bk)
                + (-2 * t3 + 3 * t2) * vk1
                + (t3 - t2) * (td * ak1);
    }

    /** The cubic Hermite spline. Its tangents are per unit of {@code u}, not per second. */
    public static double hermite(double start, double startTangent, double end, double endTangent, double u) {
        return cubicSpline(start, startTangent, end, endTangent, 1, u);
    }

    /** The cubic Bézier curve with control points {@code p0} to {@code p3}. */
    public static double bezier(double p0, double p1, double p2, double p3, double s) {
        double r = 1 - s;
        return r * r * r * p0 + 3 * r * r * s * p1 + 3 * r * s * s * p2 + s * s * s * p3;
    }
}
