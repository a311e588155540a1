package dev.keyproof.spline;

import dev.keyproof.curve.Vec;

/**
 * A key of a {@link Spline}.
 *
 * @param time in [0, 1]
 * @param value one or more numbers, or a quaternion
 * @param in subtracted from this key, it gives the control point before it; only {@link SplineMode#BEZIER} uses it
 * @param out added to this key, it gives the control point after it
 */
public record SplineKey(double time, Vec value, Offset in, Offset out) {
    /** Requires a time in [0, 1] and handles of the value's width. */
    public SplineKey {
        if (!(time >= 0 && time <= 1)) {
            throw new IllegalArgumentException("a key's time lies from 0 to 1, not at " + time);
        }
        if (in.value().size() != value.size() || out.value().size() != value.size()) {
            throw new IllegalArgumentException("a handle's value must have as many components as its key's");
        }
    }

    /** A key whose handles have no length. */
    public static SplineKey at(double time, double... value) {
        return new SplineKey(time, Vec.of(value), Offset.none(value.length), Offset.none(value.length));
    }

    /**
     * A handle, relative to its key.
     *
     * @param time from 0 up; it is cut to the length of its segment on use
     * @param value of the key's width
     */
    public record Offset(double time, Vec value) {
        /** Requires a time from 0 up. */
        public Offset {
            if (!(time >= 0)) {
                throw new IllegalArgumentException("a handle's time is a length, from 0 up, not " + time);
            }
        }

        static Offset none(int width) {
            return new Offset(0, Vec.of(new double[width]));
        }
    }
}
