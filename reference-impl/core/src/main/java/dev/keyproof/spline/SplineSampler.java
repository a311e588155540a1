package dev.keyproof.spline;

import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Looping;
import dev.keyproof.curve.Quaternions;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Evaluates a {@link Spline} in O(log keys). Immutable. */
public final class SplineSampler {
    private final Spline spline;
    private final List<SplineKey> keys;
    private final KeyTimes times;
    private final DoubleUnaryOperator wave;

    /** A sampler for {@code authored}, packed first if it asks for that. */
    public SplineSampler(Spline authored) {
        spline = Packing.apply(authored);
        keys = spline.keys().isEmpty()
                ? List.of(SplineKey.at(0, spline.constant().toArray()))
                : spline.keys();
        times = KeyTimes.of(keys.stream().mapToDouble(SplineKey::time).toArray());
        wave = spline.waveform().map(Waveform::wave).orElse(time -> 0);
    }

    /** The value at {@code time}. */
    public double[] sample(double time) {
        return finish(segmentAt(time).evaluate(spline.mode(), spline.rotation()), time);
    }

    /** The first stage of {@link #sample}: the keys that matter at {@code time}. */
    public Segment segmentAt(double time) {
        int last = keys.size() - 1;
        if (last == 0) {
            SplineKey only = SplineKey.at(0, keys.get(0).value().toArray());
            return new Segment(only, only, only, only, 1, 0);
        }
        double t = spline.loop() ? Looping.repeat(time, 1) : time;
        int key = times.keyAt(t);
        if (key >= 0 && key < last) {
            return segment(key, times.interval(key), times.progress(key, t));
        }
        if (spline.loop()) {
            double seamLength = 1 - times.last() + times.get(0);
            return segment(last, seamLength, (key < 0 ? t + 1 - times.last() : t - times.last()) / seamLength);
        }
        // An open end holds the value at which a segment from that key would start.
        return segment(Math.max(key, 0), 1, 0);
    }

    /** The last stage of {@link #sample}: a rotation is normalised, and anything else gets the waveform. */
    public double[] finish(double[] value, double time) {
        if (spline.rotation()) {
            return Quaternions.normalize(value);
        }
        double height = wave.applyAsDouble(time);
        return spline.waveform()
                .map(waveform -> Arrays.stream(value)
                        .map(component -> waveform.apply(component, height))
                        .toArray())
                .orElse(value);
    }

    private Segment segment(int start, double length, double u) {
        return new Segment(key(start - 1), key(start), key(start + 1), key(start + 2), length, u);
    }

    private SplineKey key(int index) {
        boolean wraps = spline.loop() || spline.mode() == SplineMode.PHOENIX_CUBIC || spline.mode() == SplineMode.SQUAD;
        return keys.get(wraps ? Math.floorMod(index, keys.size()) : Math.max(0, Math.min(index, keys.size() - 1)));
    }
}
