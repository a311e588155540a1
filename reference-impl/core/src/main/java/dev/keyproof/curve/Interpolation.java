package dev.keyproof.curve;

/** Interpolation of one number. The parameter runs from 0 to 1 and is not clamped. */
public final class Interpolation {
    private Interpolation() {}

    /** The straight line from {@code a} to {@code b}. */
    public static double lerp(double a, double b, double u) {
        return a + (b - a) * u;
    }

    /** The cubic Hermite spline. Its tangents are per unit of {@code u}, not per second. */
    public static double hermite(double start, double startTangent, double end, double endTangent, double u) {
        double u2 = u * u;
        double u3 = u2 * u;
        return (2 * u3 - 3 * u2 + 1) * start
                + (u3 - 2 * u2 + u) * startTangent
                + (3 * u2 - 2 * u3) * end
                + (u3 - u2) * endTangent;
    }

    /** The cubic Bézier curve with control points {@code p0} to {@code p3}. */
    public static double bezier(double p0, double p1, double p2, double p3, double s) {
        double r = 1 - s;
        return r * r * r * p0 + 3 * r * r * s * p1 + 3 * r * s * s * p2 + s * s * s * p3;
    }
}
