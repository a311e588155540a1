package dev.keyproof.curve;

/**
 * Rotations as arrays (x, y, z, w). Nothing here allocates, and {@code out} may be one of the inputs.
 */
public final class Quaternions {
    private Quaternions() {}

    /** The cosine of the arc between two unit quaternions, which is half the angle between their rotations. */
    public static double dot(double[] a, double[] b) {
        return dot(a, 0, b, 0);
    }

    static double dot(double[] a, int i, double[] b, int j) {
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
     * Spherical linear interpolation of unit quaternions, in the terms of Appendix C of the glTF specification:
     *
     * <pre>v(t) = sin(a (1 − t)) / sin(a) · v[k] + s · sin(a t) / sin(a) · v[k+1]</pre>
     *
     * The angle a is arccos |v[k] · v[k+1]|, and s, the sign of that dot product, picks the short arc. At a = 0 it is a
     * lerp, and outside [0, 1] it carries on along the arc. {@link SeriesSlerp} is the fast equivalent.
     */
    public static void slerp(double[] vk, double[] vk1, double t, double[] out) {
        double dot = dot(vk, vk1);
        double a = StrictMath.acos(Math.min(Math.abs(dot), 1));
        double s = dot < 0 ? -1 : 1;
        double from = a == 0 ? 1 - t : StrictMath.sin(a * (1 - t)) / StrictMath.sin(a);
        double to = a == 0 ? t : StrictMath.sin(a * t) / StrictMath.sin(a);
        for (int i = 0; i < 4; i++) {
            out[i] = from * vk[i] + s * to * vk1[i];
        }
        normalize(out);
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
