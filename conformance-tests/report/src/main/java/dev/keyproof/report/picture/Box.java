package dev.keyproof.report.picture;

import dev.keyproof.suite.compare.Distance;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The centre of the box around some points, and half its diagonal, or 1 if that is 0. */
@SuppressWarnings("ArrayRecordComponent")
record Box(double[] centre, double radius) {
    /** Points that are not finite are passed over. */
    static Box around(Stream<double[]> points) {
        List<DoubleSummaryStatistics> axes =
                Stream.generate(DoubleSummaryStatistics::new).limit(3).toList();
        points.filter(point -> Double.isFinite(Distance.length(point)))
                .forEach(point ->
                        IntStream.range(0, 3).forEach(axis -> axes.get(axis).accept(point[axis])));
        if (axes.get(0).getCount() == 0) {
            return new Box(new double[3], 1);
        }
        double radius = Distance.length(axes.stream()
                        .mapToDouble(axis -> axis.getMax() - axis.getMin())
                        .toArray())
                / 2;
        return new Box(
                axes.stream()
                        .mapToDouble(axis -> (axis.getMin() + axis.getMax()) / 2)
                        .toArray(),
                radius > 0 ? radius : 1);
    }
}
