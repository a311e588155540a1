package dev.keyproof.suite.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A k-d tree over points of any number of coordinates. */
public final class NearestPoints {
    private final double[][] points;

    /** The middle of each range splits it along its own axis. */
    private final Integer[] order;

    private final int[] axes;
    private int best;
    private double least;

    public NearestPoints(double[][] points) {
        this.points = points;
        order = IntStream.range(0, points.length).boxed().toArray(Integer[]::new);
        axes = new int[points.length];
        build(0, points.length);
    }

    /** Each point's coordinates at several moments, each moment scaled by its weight, end to end. Numbers that are not finite count as 0. */
    public static double[][] paths(List<double[]> moments, IntToDoubleFunction weightOf) {
        double[][] paths = new double[moments.get(0).length / 3][3 * moments.size()];
        for (int moment = 0; moment < moments.size(); moment++) {
            double weight = weightOf.applyAsDouble(moment);
            double[] positions = moments.get(moment);
            for (int at = 0; at < positions.length; at++) {
                paths[at / 3][3 * moment + at % 3] = Double.isFinite(positions[at]) ? weight * positions[at] : 0;
            }
        }
        return paths;
    }

    private void build(int from, int to) {
        if (to - from > 1) {
            int axis = widestAxis(from, to);
            Arrays.sort(order, from, to, Comparator.comparingDouble(point -> points[point][axis]));
            int middle = (from + to) >>> 1;
            axes[middle] = axis;
            build(from, middle);
            build(middle + 1, to);
        }
    }

    private int widestAxis(int from, int to) {
        double[] widths = new double[points[0].length];
        for (int place = from + 1; place < to; place++) {
            for (int axis = 0; axis < widths.length; axis++) {
                widths[axis] = Math.max(widths[axis], Math.abs(points[order[place]][axis] - points[order[from]][axis]));
            }
        }
        return IntStream.range(0, widths.length)
                .reduce((first, second) -> widths[second] > widths[first] ? second : first)
                .orElseThrow();
    }

    /** The number of the nearest point; -1 if there is none. A coordinate that is NaN in {@code to} is ignored. */
    public int nearest(double[] to) {
        best = -1;
        least = Double.POSITIVE_INFINITY;
        search(0, points.length, to);
        return best;
    }

    private void search(int from, int to, double[] wanted) {
        if (from >= to) {
            return;
        }
        int middle = (from + to) >>> 1;
        double[] point = points[order[middle]];
        double squares = 0;
        for (int axis = 0; axis < point.length && squares < least; axis++) {
            squares += Double.isNaN(wanted[axis]) ? 0 : (point[axis] - wanted[axis]) * (point[axis] - wanted[axis]);
        }
        if (squares < least || best < 0) {
            least = squares;
            best = order[middle];
        }
        double beyond = Double.isNaN(wanted[axes[middle]]) ? 0 : wanted[axes[middle]] - point[axes[middle]];
        search(beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to, wanted);
        if (beyond * beyond < least) {
            search(beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle, wanted);
        }
    }
}
