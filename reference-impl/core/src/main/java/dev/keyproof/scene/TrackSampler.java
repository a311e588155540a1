package dev.keyproof.scene;

import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.KeyCursor;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Quaternions;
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

    /** The value of {@code track} at {@code time}, for callers that sample it once. */
    public static double[] sample(Track track, double time) {
        double[] value = new double[track.width()];
        new TrackSampler(track).sample(time, value);
        return value;
    }

    /** Writes the value at {@code time} seconds to the start of {@code out}. Outside the keys the nearest one holds. */
    public void sample(double time, double[] out) {
        cursor.moveTo(time);
        if (!cursor.isBetweenKeys() || keyframes instanceof Keyframes.Step) {
            step(cursor.key(), out);
        } else if (keyframes instanceof Keyframes.CubicSpline spline) {
            cubicSpline(spline, cursor.key(), cursor.progress(), out);
        } else if (rotation) {
            values.slerpToNext(cursor.key(), cursor.progress(), out);
        } else {
            values.lerpToNext(cursor.key(), cursor.progress(), out);
        }
    }

    /** v(t) = v[k], up to and not at the next key. */
    private void step(int k, double[] out) {
        values.copyTo(k, out);
    }

    /** Rotations too go component by component, with no sign flip, and are normalised afterwards. */
    private void cubicSpline(Keyframes.CubicSpline spline, int k, double t, double[] out) {
        for (int i = 0; i < values.width(); i++) {
            out[i] = Interpolation.cubicSpline(
                    spline.values().get(k, i),
                    spline.outTangents().get(k, i),
                    spline.values().get(k + 1, i),
                    spline.inTangents().get(k + 1, i),
                    spline.times().interval(k),
                    t);
        }
        if (rotation) {
            Quaternions.normalize(out);
        }
    }
}
