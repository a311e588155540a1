package dev.keyproof.stored;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A key of a {@link StoredTrack}.
 *
 * @param stamp its time as a fraction of the animation's duration, in [0, 1]
 * @param value of any kind, even one that its neighbours do not share
 * @param in the second control point of the segment that ends here
 * @param out the first control point of the segment that starts here
 * @param easing replaces both control points of the segment that starts here
 * @param metadata every other member, such as {@code id}, as JSON text by name
 */
public record Point(
        double stamp,
        StoredValue value,
        Optional<Handle> in,
        Optional<Handle> out,
        Optional<Easing> easing,
        Map<String, String> metadata) {
    /** Requires a stamp in [0, 1]. */
    public Point {
        if (!(stamp >= 0 && stamp <= 1)) {
            throw new IllegalArgumentException("a stamp is a fraction of the duration, from 0 to 1, not " + stamp);
        }
        metadata = Collections.unmodifiableMap(new LinkedHashMap<>(metadata));
    }

    /** A key that leaves its easing to the track. */
    public static Point at(double stamp, StoredValue value) {
        return new Point(stamp, value, Optional.empty(), Optional.empty(), Optional.empty(), Map.of());
    }

    /** This key with an easing for the segment that starts here, usually from {@link Easings#named}. */
    public Point withEasing(Easing newEasing) {
        return new Point(stamp, value, in, out, Optional.of(newEasing), metadata);
    }

    Point withStamp(double newStamp) {
        return new Point(newStamp, value, in, out, easing, metadata);
    }
}
