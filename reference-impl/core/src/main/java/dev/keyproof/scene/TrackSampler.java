package dev.keyproof.scene;

import dev.keyproof.curve.KeyCursor;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.VecArray;

/**
 * Evaluates one track, as Appendix C of the glTF specification defines. Sampling does not allocate, and what was
 * sampled before never changes a result. Not for sharing between threads.
 */
public final class TrackSampler {

    private final KeyCursor cursor;
    private final VecArray values;
    private final boolean rotation;
    private final Keyframes keyframes;

    /** A sampler for {@code track}. */
    public TrackSampler(Track track) {
        this(track, new KeyCursor(track.keyframes().times()));
    }

    /** A sampler that shares {@code cursor}, which must be over the track's own key times. */
    public TrackSampler(Track track, KeyCursor cursor) {
        this(track.keyframes(), track.unitValues(), track.property() == NodeProperty.ROTATION, cursor);
    }

    /** A sampler for keys that are plain vectors, as those of a {@link PointerTrack} are. */
    public TrackSampler(Keyframes keyframes) {
        this(keyframes, keyframes.values(), false, new KeyCursor(keyframes.times()));
    }

    private TrackSampler(Keyframes keyframes, VecArray values, boolean rotation, KeyCursor cursor) {
        if (!cursor.times().equals(keyframes.times())) {
            throw new IllegalArgumentException("the cursor is over other key times than the track's");
        }
        this.cursor = cursor;
        this.keyframes = keyframes;
        this.values = values;
        this.rotation = rotation;
    }

    /** The value of {@code track} at {@code time} by the plain formulas, for callers that sample it once. */
    public static double[] sample(Track track, double time) {
        return Sampling.sample(track.keyframes(), track.property() == NodeProperty.ROTATION, time);
    }

    /** Writes the value at {@code time} seconds to the start of {@code out}. Outside the keys the nearest one holds. */
    public void sample(double time, double[] out) {
        cursor.moveTo(time);
        if (!cursor.isBetweenKeys() || keyframes instanceof Keyframes.Step) {
            values.copyTo(cursor.key(), out);
        } else if (keyframes instanceof Keyframes.CubicSpline spline) {
            Sampling.cubicSpline(spline, rotation, cursor.key(), cursor.progress(), out);
        } else if (rotation) {
            values.slerpToNext(cursor.key(), cursor.progress(), out);
        } else {
            values.lerpToNext(cursor.key(), cursor.progress(), out);
        }
    }
}
