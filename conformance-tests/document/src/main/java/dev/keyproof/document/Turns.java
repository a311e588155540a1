package dev.keyproof.document;

import dev.keyproof.curve.Quaternions;
import java.util.Arrays;

/** Quaternions for generated models. They use StrictMath, so that every JDK writes the same bytes. */
public final class Turns {
    private Turns() {}

    public static double[] x(double degrees) {
        return about(1, 0, 0, degrees);
    }

    public static double[] y(double degrees) {
        return about(0, 1, 0, degrees);
    }

    public static double[] z(double degrees) {
        return about(0, 0, 1, degrees);
    }

    /** A turn about an axis of any length. */
    public static double[] about(double x, double y, double z, double degrees) {
        double half = StrictMath.toRadians(degrees) / 2;
        double scale = StrictMath.sin(half) / Math.sqrt(x * x + y * y + z * z);
        return Arrays.stream(new double[] {x * scale, y * scale, z * scale, StrictMath.cos(half)})
                .map(part -> Math.abs(part) < 1e-15 ? 0 : part)
                .toArray();
    }

    /** The same rotation with the other sign. */
    public static double[] negated(double[] q) {
        return Arrays.stream(q).map(part -> 0 - part).toArray();
    }

    /** The turn {@code second} after the turn {@code first}. */
    public static double[] then(double[] first, double[] second) {
        double[] product = new double[4];
        Quaternions.multiply(second, first, product);
        return product;
    }

    /** Several vectors end to end. */
    public static double[] row(double[]... vectors) {
        return Arrays.stream(vectors).flatMapToDouble(Arrays::stream).toArray();
    }
}
