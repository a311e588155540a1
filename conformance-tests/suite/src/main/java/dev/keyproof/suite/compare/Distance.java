package dev.keyproof.suite.compare;

import dev.keyproof.adapter.Value;
import dev.keyproof.suite.cases.Metric;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The error of an actual value under each {@link Metric}. A wrong shape is infinitely far, and NaN stays NaN. */
public final class Distance {
    private Distance() {}

    public static double between(Metric metric, @Nullable Value expected, @Nullable Value actual) {
        if (metric == Metric.EXACT) {
            return Objects.equals(expected, actual) ? 0 : 1;
        }
        if (expected instanceof Value.Image golden && actual instanceof Value.Image image) {
            return ImageDifference.between(golden.pixels(), image.pixels()).failingFraction();
        }
        if (!(expected instanceof Value.Numbers e)
                || !(actual instanceof Value.Numbers a)
                || e.numbers().length != a.numbers().length) {
            return Double.POSITIVE_INFINITY;
        }
        return between(metric, e.numbers(), a.numbers());
    }

    public static double between(Metric metric, double[] expected, double[] actual) {
        return switch (metric) {
            case DISTANCE -> length(combine(expected, 1, actual, -1));
            case LENGTH -> Math.abs(length(actual) - length(expected));
            case DIRECTION -> degreesBetween(expected, actual);
            case ROTATION -> {
                double arc = degreesBetween(expected, actual);
                yield 2 * Math.min(arc, 180 - arc);
            }
            case MATRIX -> farthestMove(combine(expected, 1, actual, -1));
            case EXACT, IMAGE -> Double.POSITIVE_INFINITY;
        };
    }

    /** From the half-chords, which stay accurate at the tiny angles where the arc cosine of a dot product does not. */
    private static double degreesBetween(double[] a, double[] b) {
        double toUnitA = 1 / length(a);
        double toUnitB = 1 / length(b);
        return Math.toDegrees(2
                * StrictMath.atan2(length(combine(a, toUnitA, b, -toUnitB)), length(combine(a, toUnitA, b, toUnitB))));
    }

    /** The last column of the difference moves the origin; adding another column moves that axis's unit point. */
    private static double farthestMove(double[] difference) {
        double[] origin = Arrays.copyOfRange(difference, 12, 16);
        double farthest = length(origin);
        for (int axis = 0; axis < 3; axis++) {
            farthest = Math.max(
                    farthest, length(combine(origin, 1, Arrays.copyOfRange(difference, 4 * axis, 4 * axis + 4), 1)));
        }
        return farthest;
    }

    private static double[] combine(double[] a, double timesA, double[] b, double timesB) {
        double[] sum = new double[a.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a[i] * timesA + b[i] * timesB;
        }
        return sum;
    }

    public static double length(double[] vector) {
        double squares = 0;
        for (double component : vector) {
            squares += component * component;
        }
        return Math.sqrt(squares);
    }
}
