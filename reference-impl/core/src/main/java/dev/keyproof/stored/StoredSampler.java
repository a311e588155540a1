package dev.keyproof.stored;

import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Quaternions;
import org.jspecify.annotations.Nullable;

/** Evaluates one track in O(log keys). Immutable. */
public final class StoredSampler {
    /** Stamp × duration can miss the time that an author means by this many of its last bits. */
    private static final int ROUNDING_ULPS = 4;

    private final StoredTrack track;
    private final @Nullable KeyTimes times;

    /** A sampler for a track of an animation of this many milliseconds. */
    public StoredSampler(StoredTrack track, double durationMillis) {
        this.track = track;
        this.times = track.points().isEmpty()
                ? null
                : KeyTimes.of(track.points().stream()
                        .mapToDouble(point -> point.stamp() * durationMillis / 1000)
                        .toArray());
    }

    /** The track that is sampled. */
    public StoredTrack track() {
        return track;
    }

    /** The value at {@code seconds}. Outside the keys the nearest holds, and a track without keys gives Scalar 0. */
    public StoredValue sample(double seconds) {
        if (times == null) {
            return StoredValue.of(0);
        }
        int key = times.keyAt(seconds + ROUNDING_ULPS * Math.ulp(seconds));
        StoredValue left = track.points().get(Math.max(key, 0)).value();
        if (key < 0 || key == times.count() - 1) {
            return left;
        }
        return interpolate(
                left, track.points().get(key + 1).value(), track.easing(key).factor(times.progress(key, seconds)));
    }

    /** Numbers lerp and rotations nlerp by the eased factor. Bool, Text and ends of different kinds hold the left value. */
    public static StoredValue interpolate(StoredValue left, StoredValue right, double factor) {
        if (left.kind() != right.kind()
                || !(left instanceof StoredValue.Numeric from)
                || !(right instanceof StoredValue.Numeric to)) {
            return left;
        }
        double[] components = new double[from.components().size()];
        for (int i = 0; i < components.length; i++) {
            components[i] =
                    Interpolation.lerp(from.components().get(i), to.components().get(i), factor);
        }
        from.kind().rotationStart().ifPresent(start -> {
            double[] rotation = new double[4];
            Quaternions.nlerp(from.part(start, 4), to.part(start, 4), factor, rotation);
            System.arraycopy(rotation, 0, components, start, 4);
        });
        return StoredValue.of(from.kind(), components);
    }
}
