package dev.keyproof.spline;

import dev.keyproof.curve.BezierSolver;
import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.Quaternions;
import java.util.stream.IntStream;

/**
 * Where a time falls on a spline: a fraction {@code u} of the way from key {@code b} to key {@code c}, which are
 * {@code length} apart. Key {@code a} comes before them and key {@code d} after.
 */
public record Segment(SplineKey a, SplineKey b, SplineKey c, SplineKey d, double length, double u) {
    /** The value here. */
    public double[] evaluate(SplineMode mode, boolean rotation) {
        if (rotation && mode != SplineMode.CONSTANT) {
            return mode == SplineMode.SQUAD
                    ? Squad.interpolate(unit(a), unit(b), unit(c), unit(d), u)
                    : Squad.slerp(unit(b), unit(c), u);
        }
        double s = mode == SplineMode.BEZIER ? bezierParameter() : u;
        return IntStream.range(0, b.value().size())
                .mapToDouble(component -> component(mode, component, s))
                .toArray();
    }

    private double component(SplineMode mode, int i, double s) {
        double before = a.value().get(i);
        double start = b.value().get(i);
        double end = c.value().get(i);
        double after = d.value().get(i);
        return switch (mode) {
            case CONSTANT -> start;
            case LINEAR -> Interpolation.lerp(start, end, s);
            case CATMULL_ROM -> Interpolation.hermite(start, (end - before) / 2, end, (after - start) / 2, s);
            case PHOENIX_CUBIC -> Interpolation.hermite(start, end - before, end, after - start, s);
            // A B-spline has Catmull-Rom's tangents, between points that are drawn toward their neighbours.
            case B_SPLINE ->
                Interpolation.hermite(
                        (before + 4 * start + end) / 6,
                        (end - before) / 2,
                        (start + 4 * end + after) / 6,
                        (after - start) / 2,
                        s);
            case BEZIER ->
                Interpolation.bezier(
                        start,
                        start + b.out().value().get(i),
                        end - c.in().value().get(i),
                        end,
                        s);
            case SQUAD -> throw new IllegalArgumentException("squad is for rotations");
        };
    }

    /** A handle's time is cut to the segment's length, so that time never runs backward. */
    private double bezierParameter() {
        return BezierSolver.solve(Math.min(b.out().time() / length, 1), 1 - Math.min(c.in().time() / length, 1), u);
    }

    private static double[] unit(SplineKey key) {
        return Quaternions.normalize(key.value().toArray());
    }
}
