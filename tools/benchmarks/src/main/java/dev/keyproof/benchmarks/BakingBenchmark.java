package dev.keyproof.benchmarks;

import dev.keyproof.io.Json;
import dev.keyproof.stored.BakedAnimation;
import dev.keyproof.stored.StoredAnimation;
import dev.keyproof.stored.StoredJson;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Baking a StoredAnimation to about one frame for each key, with the frames between the keys. */
public class BakingBenchmark extends Measured {
    @Param({"1000", "100000"})
    public int keys;

    private StoredAnimation animation;

    @Setup
    public void load() {
        animation = StoredJson.read(Json.parse(CurveBenchmark.document("stored", keys), "stored"), warning -> {});
    }

    @Benchmark
    public BakedAnimation baking() {
        return BakedAnimation.bake(animation, keys, 0.3 / keys, 1);
    }
}
