package dev.keyproof.curve;

/** Inverts the time axis of a cubic Bézier segment. */
public final class BezierSolver {
    /** Each step halves the interval, so this many reach the precision of a double. */
    private static final int STEPS = 53;

    private BezierSolver() {}

    /**
     * The s in [0, 1] for which Bez(0, x1, x2, 1; s) = x. Both controls must lie in [0, 1], which makes it unique.
     * Bisection narrows s itself, so the result is accurate even where the curve is vertical and x says little.
     */
    public static double solve(double x1, double x2, double x) {
        if (x <= 0 || x >= 1) {
            return x <= 0 ? 0 : 1;
        }
        double below = 0;
        double above = 1;
        for (int step = 0; step < STEPS; step++) {
            double middle = (below + above) / 2;
            if (overshoot(x1, x2, x, middle) < 0) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return above;
    }

    /**
     * Bez(0, x1, x2, 1; s) − x. Time can stand still at s = 0, ½ and 1, where the plain difference would be all
     * rounding error, so it is measured from whichever of those x is nearest.
     */
    private static double overshoot(double x1, double x2, double x, double s) {
        if (x < 0.25) {
            return Interpolation.bezier(0, x1, x2, 1, s) - x;
        }
        if (x > 0.75) {
            return (1 - x) - Interpolation.bezier(1, 1 - x1, 1 - x2, 0, s);
        }
        double d = s - 0.5;
        double skew = x1 + x2 - 1;
        return (0.375 * skew - (x - 0.5)) + d * (0.75 * (1 - x1 + x2) + d * (-1.5 * skew + d * (1 + 3 * (x1 - x2))));
    }
}
