package dev.keyproof.benchmarks;

import dev.keyproof.scene.Model;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One frame of 2,000 characters of 64 joints on the reference, shared out among threads. */
public class CrowdBenchmark extends Measured {
    private static final int CHARACTERS = 2000;

    @Param({"1", "2"})
    public int threads;

    private List<Crowd> shares = List.of();

    @Setup
    public void load() {
        Model model = Workload.character(64);
        shares = Stream.generate(() -> new Crowd(CHARACTERS / threads, () -> new ReferenceCharacter(model)))
                .limit(threads)
                .toList();
    }

    @Benchmark
    public void playing() {
        shares.parallelStream().forEach(Crowd::play);
    }
}
