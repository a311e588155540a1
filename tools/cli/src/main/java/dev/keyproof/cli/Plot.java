package dev.keyproof.cli;

import dev.keyproof.curve.Interpolation;
import dev.keyproof.suite.report.Chart;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One curve to draw.
 *
 * @param names the names of its components
 * @param handles pairs of points: a key, then its control point
 */
record Plot(
        String title,
        List<String> names,
        double start,
        double end,
        DoubleFunction<double[]> valueAt,
        List<Mark> keys,
        List<Mark> handles) {
    private static final int STEPS = 480;
    private static final int MOST_KEYS_MARKED = 200;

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

    Chart toChart() {
        boolean marked = keys.size() <= MOST_KEYS_MARKED;
        // Sampling just before each key as well makes a jump vertical.
        DoubleStream atKeys = marked
                ? keys.stream().flatMapToDouble(key -> DoubleStream.of(key.time() - 1e-9 * (end - start), key.time()))
                : DoubleStream.empty();
        List<Mark> curve = DoubleStream.concat(
                        IntStream.rangeClosed(0, STEPS)
                                .mapToDouble(step -> Interpolation.lerp(start, end, (double) step / STEPS)),
                        atKeys)
                .filter(time -> time >= start)
                .sorted()
                .mapToObj(time -> new Mark(time, valueAt.apply(time)))
                .toList();
        Chart chart = new Chart(title + (marked ? "" : " (" + keys.size() + " keys, not marked)"), names);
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
