package dev.keyproof.suite.compare;

import dev.keyproof.adapter.Value;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.request.Target;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An engine's vertices of one primitive, each as one point: all its numbers at all times, end to end. */
final class ReportedVertices {
    /** One attribute at one time, as the engine gave it. It starts at {@code start} in each point. */
    private record Column(double[] numbers, int width, int start, boolean isDirection, double weight) {
        /** Directions are made unit, since their length does not count. */
        void write(double[] from, int offset, double[] point) {
            int size = isDirection ? 3 : width;
            double length = isDirection ? Distance.length(Arrays.copyOfRange(from, offset, offset + size)) : 1;
            for (int axis = 0; axis < size; axis++) {
                double number = weight * from[offset + axis] / length;
                point[start + axis] = Double.isFinite(number) ? number : 0;
            }
        }
    }

    private final Map<Target, Map<Integer, Column>> columns = new HashMap<>();
    private final int count;
    private int dimensions;
    private @Nullable NearestPoints all;

    /** For the targets and times of these checks. */
    ReportedVertices(List<Map<Target, Value>> samples, List<Check> checks) {
        // Other attributes only tell apart the vertices that are in one place.
        double ofOthers = checks.stream()
                .filter(check -> Target.Attribute.POSITIONS.isOf(check.target()))
                .mapToDouble(Check::tolerance)
                .min()
                .orElse(1);
        for (Check check : checks) {
            Target.Attribute attribute = ((Target.OfVertices) check.target()).attribute();
            columns.computeIfAbsent(check.target(), unused -> new HashMap<>())
                    .computeIfAbsent(check.sample(), sample -> {
                        dimensions += attribute.width();
                        return new Column(
                                sample < samples.size()
                                                && samples.get(sample).get(check.target())
                                                        instanceof Value.Numbers given
                                        ? given.numbers()
                                        : new double[0],
                                attribute.width(),
                                dimensions - attribute.width(),
                                attribute == Target.Attribute.NORMALS || attribute == Target.Attribute.TANGENTS,
                                attribute == Target.Attribute.POSITIONS ? 1 : ofOthers);
                    });
        }
        count = allColumns()
                .mapToInt(column -> column.numbers().length / column.width())
                .min()
                .orElse(0);
    }

    private Stream<Column> allColumns() {
        return columns.values().stream().flatMap(bySample -> bySample.values().stream());
    }

    private Column columnOf(Check check) {
        return Objects.requireNonNull(
                columns.getOrDefault(check.target(), Map.of()).get(check.sample()));
    }

    int count() {
        return count;
    }

    /** All that the engine gave for a check's target at its time. */
    double[] numbersFor(Check check) {
        return columnOf(check).numbers();
    }

    double[] point(int vertex) {
        double[] point = new double[dimensions];
        allColumns().forEach(column -> column.write(column.numbers(), column.width() * vertex, point));
        return point;
    }

    /** The vertex that is nearest to what the checks of one of the file's vertices expect. */
    int nearestTo(Stream<Check> checks) {
        if (all == null) {
            all = new NearestPoints(
                    IntStream.range(0, count).mapToObj(this::point).toArray(double[][]::new));
        }
        double[] wanted = new double[dimensions];
        Arrays.fill(wanted, Double.NaN);
        checks.forEach(check -> {
            Column column = columnOf(check);
            if (check.offset() % column.width() == 0 && check.expected() instanceof Value.Numbers expected) {
                column.write(expected.numbers(), 0, wanted);
            }
        });
        return all.nearest(wanted);
    }
}
