package dev.keyproof.benchmarks;

import dev.keyproof.scene.Model;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One frame of some characters, on the reference and on jMonkeyEngine. */
public class MixerBenchmark extends Measured {
    /** Characters, and the joints of each. */
    @Param({"1x64", "2000x64", "1x640"})
    public String crowd = "";

    /** Whether all joints have the same key times, or each its own. */
    @Param({"shared", "own"})
    public String keyTimes = "";

    /** JMH varies the last name fastest, so each pair is measured side by side. */
    @Param({"reference", "jme"})
    public String runtime = "";

    private Crowd characters;

    @Setup
    public void load() {
        int by = crowd.indexOf('x');
        Model model = Workload.character(Integer.parseInt(crowd.substring(by + 1)), keyTimes.equals("own"));
        characters = new Crowd(
                Integer.parseInt(crowd.substring(0, by)),
                runtime.equals("jme") ? JmeCharacter.copiesOf(model) : () -> new ReferenceCharacter(model));
    }

    @Benchmark
    public void playing() {
        characters.play();
    }

    @Benchmark
    public void seeking() {
        characters.seek();
    }
}
