package dev.keyproof.cli;

import dev.keyproof.curve.Interpolation;
import dev.keyproof.report.Chart;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One curve to draw.
 *
 * @param names the names of its components
 * @param handles pairs of points: a key, then its control point
 * @param unit the size of a change that anyone would see; 0 to go by the curve's own values
 */
record Plot(
        String title,
        List<String> names,
        double start,
        double end,
        DoubleFunction<double[]> valueAt,
        List<Mark> keys,
        List<Mark> handles,
        double unit) {
    /** In units: a curve that moves less than the first is constant, and a chart spans at least the second. */
    private static final double CONSTANT = 1e-5;

    private static final double LEAST_RANGE = 0.01;

    private static final int STEPS = 480;
    private static final int MOST_KEYS_MARKED = 200;

    Plot(
            String title,
            List<String> names,
            double start,
            double end,
            DoubleFunction<double[]> valueAt,
            List<Mark> keys,
            List<Mark> handles) {
        this(title, names, start, end, valueAt, keys, handles, 0);
    }

    /** A value at a time. */
    record Mark(double time, double[] value) {
        /** The point that {@code slope} leads to from here in {@code seconds}. */
        Mark along(double[] slope, double seconds) {
            return new Mark(
                    time + seconds,
                    IntStream.range(0, value.length)
                            .mapToDouble(i -> value[i] + seconds * slope[i])
                            .toArray());
        }
    }

    /** The largest size of any number in it; NaN if one is not a number. */
    double largest() {
        return marks().flatMapToDouble(
                        mark -> DoubleStream.concat(DoubleStream.of(mark.time()), Arrays.stream(mark.value())))
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    private Stream<Mark> marks() {
        return Stream.of(curve(), keys, handles).flatMap(List::stream);
    }

    private double scale() {
        return Math.max(
                unit,
                keys.stream()
                        .flatMapToDouble(key -> Arrays.stream(key.value()))
                        .map(Math::abs)
                        .max()
                        .orElse(0));
    }

    boolean isConstant() {
        double[] first = valueAt.apply(start);
        double least = CONSTANT * scale();
        return Stream.concat(
                        curve().stream(), keys.stream().map(key -> new Mark(key.time(), valueAt.apply(key.time()))))
                .allMatch(mark -> mark.value().length == first.length
                        && Distance.between(Metric.DISTANCE, first, mark.value()) <= least);
    }

    private List<Mark> curve() {
        boolean marked = keys.size() <= MOST_KEYS_MARKED;
        // Sampling just before each key as well makes a jump vertical.
        DoubleStream atKeys = marked
                ? keys.stream().flatMapToDouble(key -> DoubleStream.of(key.time() - 1e-9 * (end - start), key.time()))
                : DoubleStream.empty();
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, STEPS)
                                .mapToDouble(step -> Interpolation.lerp(start, end, (double) step / STEPS)),
                        atKeys)
                .filter(time -> time >= start)
                .sorted()
                .mapToObj(time -> new Mark(time, valueAt.apply(time)))
                .toList();
    }

    Chart toChart() {
        boolean marked = keys.size() <= MOST_KEYS_MARKED;
        List<Mark> curve = curve();
        Chart chart = new Chart(title + (marked ? "" : " (" + keys.size() + " keys, not marked)"), names)
                .atLeast(LEAST_RANGE * scale());
        for (int series = 0; series < names.size(); series++) {
            chart.add(Chart.Mark.CURVE, series, component(curve, series));
            if (marked) {
                chart.add(Chart.Mark.HANDLE, series, component(handles, series))
                        .add(Chart.Mark.KEY, series, component(keys, series));
            }
        }
        return chart;
    }

    private static List<double[]> component(List<Mark> marks, int index) {
        return marks.stream()
                .filter(mark -> index < mark.value().length)
                .map(mark -> new double[] {mark.time(), mark.value()[index]})
                .toList();
    }
}
