package dev.keyproof.benchmarks;

import dev.keyproof.curve.Keyframes;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Track;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Sampling the 192 tracks of one clip as it plays, with and without the cached key index. */
public class KeySearchBenchmark extends Measured {
    @Param({"true", "false"})
    public boolean cached;

    private final Track[] tracks =
            Workload.character(64).clips().get(0).tracks().toArray(Track[]::new);
    private final int[] keys = new int[tracks.length];
    private final double[] value = new double[4];
    private double time;

    /** The reference has no switch for its cache, so both sides search here and then call its interpolation. */
    @Benchmark
    public double[] sampling() {
        time = (time + Workload.FRAME) % Workload.DURATION;
        for (int i = 0; i < tracks.length; i++) {
            Keyframes keyframes = tracks[i].keyframes();
            keys[i] = cached
                    ? keyframes.times().keyAt(time, keys[i])
                    : keyframes.times().keyAt(time);
            double u = keyframes.times().progress(keys[i], time);
            if (tracks[i].property() == NodeProperty.ROTATION) {
                keyframes.values().slerpToNext(keys[i], u, value);
            } else {
                keyframes.values().lerpToNext(keys[i], u, value);
            }
        }
        return value;
    }
}
