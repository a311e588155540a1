package dev.keyproof.benchmarks;

import dev.keyproof.scene.Model;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One frame of one character of 64 joints, on the reference and on jMonkeyEngine. */
@Fork(3)
public class MixerBenchmark extends Measured {
    @Param({"reference", "jme"})
    public String engine = "";

    private final SplittableRandom random = new SplittableRandom(1);
    private Animated character;

    @Setup
    public void load() {
        Model model = Workload.character(64);
        character = engine.equals("jme") ? new JmeCharacter(model) : new ReferenceCharacter(model);
    }

    @Benchmark
    public Object playing() {
        return character.play(Workload.FRAME);
    }

    @Benchmark
    public Object seeking() {
        return character.seek(random.nextDouble(Workload.DURATION));
    }
}
