package dev.keyproof.suite.engine;

import dev.keyproof.adapter.Curves;
import dev.keyproof.adapter.StoredAdapter;
import dev.keyproof.adapter.Value;
import dev.keyproof.io.JsonPlace;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries out the requests that sample or bake a curve file. */
final class CurveDriver {
    private CurveDriver() {}

    static List<Map<String, Value>> sample(Curves curves, JsonPlace request) {
        List<String> targets = request.get("observe").list(JsonPlace::text);
        return Arrays.stream(request.get("times").numbers())
                .mapToObj(time -> collect(targets, target -> curves.sample(target, time)))
                .toList();
    }

    /** One sample for each frame. */
    static List<Map<String, Value>> bake(StoredAdapter adapter, Path input, JsonPlace request) throws Exception {
        Map<String, List<Value>> baked = adapter.bake(
                input,
                request.get("rate").number(),
                request.get("start").number(),
                request.get("end").number());
        List<String> targets = request.get("observe").list(JsonPlace::text);
        return IntStream.range(
                        0, baked.values().stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(frame -> collect(targets, target -> {
                    List<Value> frames = baked.getOrDefault(target, List.of());
                    return frame < frames.size() ? frames.get(frame) : null;
                }))
                .toList();
    }

    static Map<String, Value> collect(List<String> targets, Function<String, @Nullable Value> valueOf) {
        Map<String, Value> sample = new LinkedHashMap<>();
        for (String target : targets) {
            Value value = valueOf.apply(target);
            if (value != null) {
                sample.put(target, value);
            }
        }
        return sample;
    }
}
