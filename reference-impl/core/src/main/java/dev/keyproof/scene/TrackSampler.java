package dev.keyproof.scene;

import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.VecArray;

/**
 * Evaluates one track, as Appendix C of the glTF specification defines. It remembers the last key that it found, which
 * speeds up playback and never changes a result. Sampling does not allocate. Not for sharing between threads.
 */
public final class TrackSampler {
    private final Keyframes keyframes;
    private final KeyTimes times;
    private final VecArray values;
    private final boolean rotation;
    private final double[] nextRotation = new double[4];
    private int cachedKey;

    /** A sampler for {@code track}. */
    public TrackSampler(Track track) {
        keyframes = track.keyframes();
        times = keyframes.times();
        values = track.unitValues();
        rotation = track.property() == NodeProperty.ROTATION;
    }

    /** The value of {@code track} at {@code time}, for callers that sample it once. */
    public static double[] sample(Track track, double time) {
        double[] value = new double[track.width()];
        new TrackSampler(track).sample(time, value);
        return value;
    }

    /** Writes the value at {@code time} seconds to the start of {@code out}. Outside the keys the nearest one holds. */
    public void sample(double time, double[] out) {
        int key = times.keyAt(time, cachedKey);
        cachedKey = key;
        if (key < 0 || key == times.count() - 1 || keyframes instanceof Keyframes.Step) {
            values.copyTo(Math.max(key, 0), out);
        } else if (keyframes instanceof Keyframes.CubicSpline spline) {
            cubicSpline(spline, key, times.progress(key, time), out);
        } else if (rotation) {
            sphericalLinear(key, times.progress(key, time), out);
        } else {
            linear(key, times.progress(key, time), out);
        }
    }

    private void linear(int key, double u, double[] out) {
        for (int i = 0; i < values.width(); i++) {
            out[i] = Interpolation.lerp(values.get(key, i), values.get(key + 1, i), u);
        }
    }

    private void sphericalLinear(int key, double u, double[] out) {
        values.copyTo(key, out);
        values.copyTo(key + 1, nextRotation);
        Quaternions.slerp(out, nextRotation, u, out);
    }

    /** Rotations too go component by component, with no sign flip, and are normalised afterwards. */
    private void cubicSpline(Keyframes.CubicSpline spline, int key, double u, double[] out) {
        double interval = times.interval(key);
        for (int i = 0; i < values.width(); i++) {
            out[i] = Interpolation.hermite(
                    spline.values().get(key, i),
                    interval * spline.outTangents().get(key, i),
                    spline.values().get(key + 1, i),
                    interval * spline.inTangents().get(key + 1, i),
                    u);
        }
        if (rotation) {
            Quaternions.normalize(out);
        }
    }
}
