package dev.keyproof.benchmarks;

import dev.keyproof.scene.Model;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One frame of a crowd that shares one model, each character at a time of its own. */
public class CrowdBenchmark extends Measured {
    /** Characters, and the joints of each. */
    @Param({"20x64", "200x64", "2000x64", "1x64", "1x640"})
    public String size = "";

    private List<ReferenceCharacter> crowd = List.of();

    @Setup
    public void load() {
        int by = size.indexOf('x');
        Model model = Workload.character(Integer.parseInt(size.substring(by + 1)));
        crowd = Stream.generate(() -> new ReferenceCharacter(model))
                .limit(Integer.parseInt(size.substring(0, by)))
                .toList();
        Random random = new Random(1);
        crowd.forEach(character -> character.seek(random.nextDouble(Workload.DURATION)));
    }

    @Benchmark
    public void playing() {
        crowd.forEach(character -> character.play(Workload.FRAME));
    }
}
