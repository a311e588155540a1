package dev.keyproof.spline;

import java.util.Locale;

/** How a {@link Spline} gets from key to key. {@link #toString()} gives the name that files use. */
public enum SplineMode {
    /** Each key holds until the next. */
    CONSTANT,
    /** A straight line, or slerp for rotations. */
    LINEAR,
    /** Hermite, with half the difference of a key's neighbours as its tangent. */
    CATMULL_ROM,
    /** Hermite, with the whole difference: tangents twice as long as Catmull-Rom's. Its neighbours always wrap. */
    PHOENIX_CUBIC,
    /** The uniform cubic B-spline, which does not pass through its keys. */
    B_SPLINE,
    /** A cubic Bézier through each key's handles, solved for time. */
    BEZIER,
    /** Spherical quadrangle interpolation, for rotations only. Its neighbours always wrap. */
    SQUAD;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
