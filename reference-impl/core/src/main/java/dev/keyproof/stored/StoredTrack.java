package dev.keyproof.stored;

import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.SortedKeys;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The keys of one target. Immutable: each edit gives a new track.
 *
 * @param target the {@code animatableId}
 * @param points stamps never decrease; there may be none
 * @param defaultEasing stands in for whatever a segment's points leave out
 * @param metadata every other member, such as {@code settings}, as JSON text by name
 */
public record StoredTrack(String target, List<Point> points, Easing defaultEasing, Map<String, String> metadata) {
    /** Requires stamps that never decrease. */
    public StoredTrack {
        points = List.copyOf(points);
        if (!points.isEmpty()) {
            KeyTimes.of(points.stream().mapToDouble(Point::stamp).toArray());
        }
        metadata = Collections.unmodifiableMap(new LinkedHashMap<>(metadata));
    }

    /** A track that eases in and out by default. */
    public static StoredTrack of(String target, Point... points) {
        return new StoredTrack(target, List.of(points), Easing.DEFAULT, Map.of());
    }

    /** This track with another default easing. */
    public StoredTrack withDefaultEasing(Easing easing) {
        return new StoredTrack(target, points, easing, metadata);
    }

    /** With one more key, which replaces any at the same stamp. */
    public StoredTrack insert(Point point) {
        return new StoredTrack(target, SortedKeys.insert(points, point, Point::stamp), defaultEasing, metadata);
    }

    /** Without the key at {@code index}. */
    public StoredTrack remove(int index) {
        return new StoredTrack(target, SortedKeys.remove(points, index), defaultEasing, metadata);
    }

    /** With the key at {@code index} moved to {@code stamp}. */
    public StoredTrack move(int index, double stamp) {
        return remove(index).insert(points.get(index).withStamp(stamp));
    }

    /** The easing of the segment from key {@code index} to the next. Each control point defaults on its own. */
    public Easing easing(int index) {
        Point left = points.get(index);
        Point right = points.get(index + 1);
        if (left.easing().isPresent() || (left.out().isEmpty() && right.in().isEmpty())) {
            return left.easing().orElse(defaultEasing);
        }
        Easing.CubicBezier fallback = defaultEasing instanceof Easing.CubicBezier bezier ? bezier : Easing.DEFAULT;
        return new Easing.CubicBezier(
                left.out().orElse(fallback.out()), right.in().orElse(fallback.in()));
    }
}
