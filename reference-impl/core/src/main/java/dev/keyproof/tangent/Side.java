package dev.keyproof.tangent;

import dev.keyproof.curve.Vec;
import java.util.Locale;

/** How a curve arrives at a key, or leaves it. */
public sealed interface Side {
    /** A plain speed, in units a second, with a handle a third of the segment long. */
    static Side speed(double... perSecond) {
        return new Handle(Mode.SMOOTH, new Speed.PerSecond(Vec.of(perSecond)), 1, 0);
    }

    /** A handle of this mode at the automatic speed. */
    static Side of(Mode mode) {
        return new Handle(mode, new Speed.Automatic(), 1, 0);
    }

    /** The sides that have no handle. */
    enum Plain implements Side {
        /** Nothing was said. Between two such sides the curve is automatic. */
        NOT_GIVEN,
        /** The segment keeps its left value. */
        HOLD,
        /** The segment is straight, unless its other side holds. */
        LINEAR
    }

    /** The authoring modes, which set a handle's length. {@link #toString()} gives the name that files use. */
    enum Mode {
        /** A third of the segment. */
        SMOOTH,
        /** Two thirds. */
        EXTRA_SMOOTH,
        /** Two thirds on an in side, a third on an out side. */
        SMOOTH_EXTENDED_IN,
        /** A third on an in side, two thirds on an out side. */
        SMOOTH_EXTENDED_OUT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * A side with a speed.
     *
     * @param mode sets the handle's length
     * @param speed sets its slope
     * @param multiplier scales the speed
     * @param bias in (−1, 1); it scales an out-handle's length by 1 + bias and an in-handle's by 1 − bias
     */
    record Handle(Mode mode, Speed speed, double multiplier, double bias) implements Side {
        /** The two handles of a segment stay short of meeting, so that time never runs backward. */
        private static final double LONGEST = 0.495;

        /** Requires a bias in (−1, 1). */
        public Handle {
            if (!(Math.abs(bias) < 1)) {
                throw new IllegalArgumentException("a bias lies between -1 and 1, not at " + bias);
            }
        }

        /** The handle's length as a fraction of its segment. The cap comes last. */
        public double length(boolean outgoing) {
            boolean extended = mode == Mode.EXTRA_SMOOTH
                    || mode == (outgoing ? Mode.SMOOTH_EXTENDED_OUT : Mode.SMOOTH_EXTENDED_IN);
            return Math.min((extended ? 2 : 1) / 3.0 * (outgoing ? 1 + bias : 1 - bias), LONGEST);
        }
    }
}
