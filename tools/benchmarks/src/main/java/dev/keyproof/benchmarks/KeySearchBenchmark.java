package dev.keyproof.benchmarks;

import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.VecArray;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Track;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Sampling the 192 tracks of one clip as it plays, with and without the cached key index. */
public class KeySearchBenchmark extends Measured {
    @Param({"true", "false"})
    public boolean cached;

    private final List<Track> tracks = Workload.character(64).clips().get(0).tracks();
    private final int[] keys = new int[tracks.size()];
    private final double[] value = new double[4];
    private final double[] next = new double[4];
    private Track[] array = {};
    private double time;

    @Setup
    public void load() {
        array = tracks.toArray(Track[]::new);
    }

    /** The reference has no switch for its cache, so both sides run this copy of linear sampling. */
    @Benchmark
    public double[] sampling() {
        time = (time + Workload.FRAME) % Workload.DURATION;
        for (int i = 0; i < array.length; i++) {
            Keyframes keyframes = array[i].keyframes();
            keys[i] = cached
                    ? keyframes.times().keyAt(time, keys[i])
                    : keyframes.times().keyAt(time);
            double u = keyframes.times().progress(keys[i], time);
            VecArray values = keyframes.values();
            if (array[i].property() == NodeProperty.ROTATION) {
                values.copyTo(keys[i], value);
                values.copyTo(keys[i] + 1, next);
                Quaternions.slerp(value, next, u, value);
            } else {
                for (int part = 0; part < 3; part++) {
                    value[part] = Interpolation.lerp(values.get(keys[i], part), values.get(keys[i] + 1, part), u);
                }
            }
        }
        return value;
    }
}
