package dev.keyproof.benchmarks;

import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.spline.SplineJson;
import dev.keyproof.spline.SplineSampler;
import dev.keyproof.stored.StoredJson;
import dev.keyproof.stored.StoredSampler;
import dev.keyproof.tangent.TangentJson;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Parsing one curve, and sampling it at a random time. */
public class CurveBenchmark extends Measured {
    @Param({"stored", "spline", "tangent"})
    public String format = "";

    @Param({"1000", "100000"})
    public int keys;

    private final SplittableRandom random = new SplittableRandom(1);
    private String text = "";
    private DoubleFunction<?> sampler;

    /** A document of one second, with evenly spaced keys. */
    static String document(String format, int keys) {
        String time = format.equals("stored") ? "stamp" : "time";
        String all = IntStream.range(0, keys)
                .mapToObj(key -> "{\"" + time + "\":" + (double) key / keys + ",\"value\":" + key % 7 + "}")
                .collect(Collectors.joining(",", "[", "]"));
        return switch (format) {
            case "stored" -> "{\"duration\":1000,\"tracks\":[{\"animatableId\":\"x\",\"points\":" + all + "}]}";
            case "spline" ->
                "{\"type\":\"spline\",\"interpolation\":\"catmull-rom\",\"loop\":true,\"keys\":" + all + "}";
            default -> "{\"type\":\"tangent-curves\",\"tokens\":{\"x\":{\"keys\":" + all + "}}}";
        };
    }

    @Setup
    public void load() {
        text = document(format, keys);
        sampler = parsing();
    }

    @Benchmark
    public DoubleFunction<?> parsing() {
        JsonPlace json = Json.parse(text, format);
        return switch (format) {
            case "stored" ->
                new StoredSampler(StoredJson.read(json, warning -> {}).tracks().get(0), 1000)::sample;
            case "spline" -> new SplineSampler(SplineJson.read(json))::sample;
            default -> Objects.requireNonNull(TangentJson.read(json).samplers().get("x"));
        };
    }

    @Benchmark
    public Object sampling() {
        return sampler.apply(random.nextDouble());
    }
}
