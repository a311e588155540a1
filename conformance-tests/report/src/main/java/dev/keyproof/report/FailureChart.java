package dev.keyproof.report;

import dev.keyproof.adapter.Value;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.results.Failure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A numeric failure as a chart: the expected curve, its tolerance, and the engine's values. */
final class FailureChart {
    private static final int MOST_SERIES = 4;

    private FailureChart() {}

    static Optional<Chart> of(Failure failure) {
        Measurement worst = failure.headline().measurement();
        if (!(worst.check().expected() instanceof Value.Numbers expected)) {
            return Optional.empty();
        }
        double[] actual = aligned(worst);
        List<Integer> components = IntStream.range(0, expected.numbers().length)
                .boxed()
                .filter(i -> worst.check().metric() != Metric.MATRIX || i % 4 < 3)
                .sorted(Comparator.comparingDouble(
                        i -> i < actual.length ? -Math.abs(actual[i] - expected.numbers()[i]) : 0))
                .limit(worst.check().metric() == Metric.MATRIX ? 3 : MOST_SERIES)
                .sorted()
                .toList();
        Chart chart = new Chart(
                failure.subject(),
                components.stream()
                        .map(component -> name(worst.check(), component, expected.numbers().length))
                        .toList());
        for (int series = 0; series < components.size(); series++) {
            draw(chart, series, components.get(series), failure);
        }
        return Optional.of(chart);
    }

    private static String name(Check check, int component, int count) {
        if (check.metric() == Metric.MATRIX) {
            return (component >= 12 ? "position" : "xyz".charAt(component / 4) + " axis") + ": "
                    + "xyzw".charAt(component % 4);
        }
        if (Target.Part.WEIGHTS.isOf(check.target())) {
            return "morph target " + component;
        }
        return count == 1 ? "value" : count <= 4 ? "xyzw".substring(component, component + 1) : "number " + component;
    }

    private static void draw(Chart chart, int series, int component, Failure failure) {
        List<double[]> expected = new ArrayList<>();
        List<double[]> actual = new ArrayList<>();
        List<double[]> tolerance = new ArrayList<>();
        for (Failure.Moment moment : failure.series()) {
            Check check = moment.measurement().check();
            if (check.expected() instanceof Value.Numbers numbers && component < numbers.numbers().length) {
                double value = numbers.numbers()[component];
                expected.add(new double[] {moment.time(), value});
                tolerance.add(new double[] {moment.time(), value - componentTolerance(check)});
                tolerance.add(new double[] {moment.time(), value + componentTolerance(check)});
            }
            double[] measured = aligned(moment.measurement());
            if (component < measured.length) {
                actual.add(new double[] {moment.time(), measured[component]});
            }
        }
        chart.add(
                        Chart.Mark.CURVE,
                        series,
                        failure.curve().stream()
                                .filter(row -> component + 1 < row.length)
                                .map(row -> new double[] {row[0], row[component + 1]})
                                .toList())
                .add(Chart.Mark.TOLERANCE, series, tolerance)
                .add(Chart.Mark.KEY, series, expected)
                .add(Chart.Mark.ACTUAL, series, actual);
    }

    /** How far one component can be off within the tolerance; a quaternion moves by half its rotation's angle. */
    private static double componentTolerance(Check check) {
        return switch (check.metric()) {
            case ROTATION -> Math.toRadians(check.tolerance()) / 2;
            case DIRECTION -> Math.toRadians(check.tolerance());
            default -> check.tolerance();
        };
    }

    /** The engine's numbers, with a quaternion on the expected one's side, since its sign is no error. */
    private static double[] aligned(Measurement measurement) {
        if (!(measurement.actual() instanceof Value.Numbers actual)) {
            return new double[0];
        }
        boolean opposite = measurement.check().metric() == Metric.ROTATION
                && Distance.between(Metric.DIRECTION, measurement.check().expected(), actual) > 90;
        return opposite
                ? Arrays.stream(actual.numbers()).map(component -> -component).toArray()
                : actual.numbers();
    }
}
