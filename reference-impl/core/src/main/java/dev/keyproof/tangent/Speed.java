package dev.keyproof.tangent;

import dev.keyproof.curve.Vec;

/** The ways to say how fast a value changes at a key. */
public sealed interface Speed {
    /** Units a second, for each component. */
    record PerSecond(Vec speed) implements Speed {}

    /** Units a frame, for each component. */
    record PerFrame(Vec speed) implements Speed {}

    /** The tangent of this angle, times the slope of the chord to the next key (to the previous, for the last key). */
    record Angle(double degrees) implements Speed {
        /** Requires an angle that has a tangent. */
        public Angle {
            if (!Double.isFinite(degrees) || Math.abs(degrees % 180) == 90) {
                throw new IllegalArgumentException("an angle of " + degrees + " degrees gives no finite speed");
            }
        }
    }

    /** Half the slope between a key's neighbours; at an end key, the whole slope of its one chord. */
    record Automatic() implements Speed {}
}
