package dev.keyproof.suite.results;

import dev.keyproof.adapter.Value;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.request.Values;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says in words how one transform differs from another: what moved, turned or stretched, and by how much. */
public final class MatrixChange {
    /** A part that is this small beside the whole difference is not worth a mention. */
    private static final double NEGLIGIBLE = 0.01;

    private static final String AXES = "xyz";

    private final double[] expected;
    private final double[] actual;
    private final double least;

    private MatrixChange(double[] expected, double[] actual) {
        this.expected = expected;
        this.actual = actual;
        this.least = NEGLIGIBLE * Distance.between(Metric.MATRIX, expected, actual);
    }

    /** Empty unless both are 16 finite numbers, in columns. */
    public static String describe(@Nullable Value expected, @Nullable Value actual) {
        if (!(expected instanceof Value.Numbers right)
                || !(actual instanceof Value.Numbers wrong)
                || right.numbers().length != 16
                || !Double.isFinite(Distance.between(Metric.MATRIX, expected, actual))) {
            return "";
        }
        MatrixChange change = new MatrixChange(right.numbers(), wrong.numbers());
        return Stream.of(change.move(), change.turn(), change.stretch(), change.shear())
                .flatMap(parts -> parts)
                .collect(Collectors.joining("; "));
    }

    private Stream<String> move() {
        double[] by = IntStream.range(12, 15)
                .mapToDouble(index -> actual[index] - expected[index])
                .toArray();
        return Distance.length(by) > least
                ? Stream.of("moved by "
                        + IntStream.range(0, 3)
                                .filter(axis -> Math.abs(by[axis]) > least / 2)
                                .mapToObj(axis -> Metric.DISTANCE.describe(by[axis]) + " along " + AXES.charAt(axis))
                                .collect(Collectors.joining(" and ")))
                : Stream.empty();
    }

    /** Without shear or a mirror, the sum of the axes' cosines gives the one angle of the turn. */
    private Stream<String> turn() {
        if (Math.signum(volume(expected)) * Math.signum(volume(actual)) < 0) {
            return Stream.of("mirrored");
        }
        double[] angles = IntStream.range(0, 3)
                .mapToDouble(axis -> Distance.between(Metric.DIRECTION, axis(expected, axis), axis(actual, axis)))
                .toArray();
        if (shear().findAny().isPresent() || Arrays.stream(angles).anyMatch(Double::isNaN)) {
            return IntStream.range(0, 3)
                    .filter(axis -> matters(angles[axis]))
                    .mapToObj(axis -> "its " + AXES.charAt(axis) + " axis is turned by "
                            + Metric.ROTATION.describe(angles[axis]));
        }
        double halfChords = Arrays.stream(angles)
                .map(angle -> Math.pow(Math.sin(Math.toRadians(angle) / 2), 2))
                .sum();
        double angle = Math.toDegrees(2 * Math.asin(Math.min(1, Math.sqrt(halfChords / 2))));
        return matters(angle) ? Stream.of("turned by " + Metric.ROTATION.describe(angle)) : Stream.empty();
    }

    private Stream<String> stretch() {
        return IntStream.range(0, 3).boxed().flatMap(axis -> {
            double from = Distance.length(axis(expected, axis));
            double to = Distance.length(axis(actual, axis));
            return Math.abs(to - from) > least
                    ? Stream.of((to > from ? "stretched" : "shrunk") + " along its " + AXES.charAt(axis) + " axis from "
                            + Values.describe(from) + " to " + Values.describe(to))
                    : Stream.empty();
        });
    }

    private Stream<String> shear() {
        return IntStream.range(0, 3).boxed().flatMap(first -> {
            int second = (first + 1) % 3;
            double from = Distance.between(Metric.DIRECTION, axis(expected, first), axis(expected, second));
            double to = Distance.between(Metric.DIRECTION, axis(actual, first), axis(actual, second));
            return matters(Math.abs(to - from))
                    ? Stream.of("its " + AXES.charAt(first) + " and " + AXES.charAt(second) + " axes are "
                            + Metric.ROTATION.describe(to) + " apart, not " + Metric.DISTANCE.describe(from))
                    : Stream.empty();
        });
    }

    private boolean matters(double degrees) {
        return Math.toRadians(degrees)
                        * IntStream.range(0, 3)
                                .mapToDouble(axis -> Distance.length(axis(expected, axis)))
                                .max()
                                .orElseThrow()
                > least;
    }

    private static double[] axis(double[] matrix, int axis) {
        return Arrays.copyOfRange(matrix, 4 * axis, 4 * axis + 3);
    }

    private static double volume(double[] m) {
        return m[0] * (m[5] * m[10] - m[6] * m[9])
                - m[4] * (m[1] * m[10] - m[2] * m[9])
                + m[8] * (m[1] * m[6] - m[2] * m[5]);
    }
}
