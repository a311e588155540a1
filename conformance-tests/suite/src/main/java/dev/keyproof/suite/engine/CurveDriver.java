package dev.keyproof.suite.engine;

import dev.keyproof.adapter.Adapter;
import dev.keyproof.adapter.Curves;
import dev.keyproof.adapter.Players;
import dev.keyproof.adapter.SplineAdapter;
import dev.keyproof.adapter.StoredAdapter;
import dev.keyproof.adapter.TangentAdapter;
import dev.keyproof.adapter.Value;
import dev.keyproof.suite.request.BakeRequest;
import dev.keyproof.suite.request.CurveRequest;
import dev.keyproof.suite.request.PlayerStep;
import dev.keyproof.suite.request.PlayersRequest;
import dev.keyproof.suite.request.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries out the requests about curve files. */
final class CurveDriver {
    private CurveDriver() {}

    static List<Map<Target, Value>> sample(Adapter adapter, Path input, CurveRequest request) throws Exception {
        Curves curves = switch (request.format()) {
            case STORED -> AdapterEngine.part(adapter, StoredAdapter.class).loadStored(input);
            case SPLINE -> AdapterEngine.part(adapter, SplineAdapter.class).loadSpline(input);
            case TANGENT -> AdapterEngine.part(adapter, TangentAdapter.class).loadTangentCurves(input);
        };
        return request.times().stream()
                .map(time -> collect(request.targets(), target -> curves.sample(target.toString(), time)))
                .toList();
    }

    /** One sample for each frame. */
    static List<Map<Target, Value>> bake(StoredAdapter adapter, Path input, BakeRequest request) throws Exception {
        Map<String, List<Value>> baked = adapter.bake(input, request.rate(), request.start(), request.end());
        return IntStream.range(
                        0, baked.values().stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(frame -> collect(request.targets(), target -> {
                    List<Value> frames = baked.getOrDefault(target.toString(), List.of());
                    return frame < frames.size() ? frames.get(frame) : null;
                }))
                .toList();
    }

    /** One sample for each update. */
    static List<Map<Target, Value>> play(StoredAdapter adapter, Path input, PlayersRequest request) throws Exception {
        Players players = adapter.createPlayers(
                request.animations().stream().map(input::resolveSibling).toList(), request.players());
        List<Map<Target, Value>> samples = new ArrayList<>();
        for (PlayerStep step : request.script()) {
            if (step instanceof PlayerStep.Update update) {
                List<Map<String, Value>> values = players.update(update.seconds());
                samples.add(collect(
                        request.targets(),
                        target -> target instanceof Target.OfPlayer of && of.player() < values.size()
                                ? values.get(of.player()).get(of.name())
                                : null));
            } else {
                ((PlayerStep.Call) step).applyTo(players);
            }
        }
        return samples;
    }

    /** A sample of the targets that have a value. */
    static Map<Target, Value> collect(List<Target> targets, Function<Target, @Nullable Value> valueOf) {
        Map<Target, Value> sample = new LinkedHashMap<>();
        for (Target target : targets) {
            Value value = valueOf.apply(target);
            if (value != null) {
                sample.put(target, value);
            }
        }
        return sample;
    }
}
