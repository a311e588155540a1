package dev.keyproof.stored;

import dev.keyproof.curve.BezierSolver;
import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.Looping;

/** How a segment turns progress in time into progress in value. */
public sealed interface Easing {
    /** What a segment has when its points say nothing: ease in and out. */
    CubicBezier DEFAULT = new CubicBezier(new Handle(0.42, 0), new Handle(0.58, 1));

    /** The eased factor for {@code progress} in [0, 1). It is not clamped. */
    double factor(double progress);

    /** The curve of CSS's cubic-bezier(): the left point's {@code out} and the right point's {@code in}. */
    record CubicBezier(Handle out, Handle in) implements Easing {
        @Override
        public double factor(double progress) {
            double s = BezierSolver.solve(Looping.once(out.x(), 1), Looping.once(in.x(), 1), progress);
            return Interpolation.bezier(0, out.y(), in.y(), 1, s);
        }
    }

    /** The left value holds until the next key. */
    record Step() implements Easing {
        @Override
        public double factor(double progress) {
            return 0;
        }
    }
}
