package dev.keyproof.oracle.reference;

import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.Curves;
import dev.keyproof.adapter.Players;
import dev.keyproof.adapter.SplineAdapter;
import dev.keyproof.adapter.StoredAdapter;
import dev.keyproof.adapter.TangentAdapter;
import dev.keyproof.adapter.Value;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.spline.Spline;
import dev.keyproof.spline.SplineJson;
import dev.keyproof.spline.SplineSampler;
import dev.keyproof.stored.BakedAnimation;
import dev.keyproof.stored.StoredAnimation;
import dev.keyproof.stored.StoredJson;
import dev.keyproof.stored.StoredSampler;
import dev.keyproof.stored.StoredTrack;
import dev.keyproof.stored.StoredValue;
import dev.keyproof.tangent.TangentCurves;
import dev.keyproof.tangent.TangentJson;
import dev.keyproof.tangent.TokenValue;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** The reference for the {@code stored}, {@code spline} and {@code tangent} profiles, as replaceable stages. */
public record ReferenceCurves(
        Function<Path, StoredAnimation> readStored,
        BiFunction<StoredTrack, Double, DoubleFunction<StoredValue>> sampleStored,
        Function<Path, Spline> readSpline,
        Function<Spline, DoubleFunction<double[]>> sampleSpline,
        Function<Path, TangentCurves> readTangent)
        implements StoredAdapter, SplineAdapter, TangentAdapter {
    public static final ReferenceCurves REFERENCE = new ReferenceCurves(
            file -> StoredJson.read(file, warning -> {}),
            (track, millis) -> new StoredSampler(track, millis)::sample,
            SplineJson::read,
            spline -> new SplineSampler(spline)::sample,
            TangentJson::read);

    /** This with {@code parse} in place of reading each file's JSON. */
    public ReferenceCurves withDocuments(Function<Path, JsonPlace> parse) {
        return new ReferenceCurves(
                parse.andThen(json -> StoredJson.read(json, warning -> {})),
                sampleStored,
                parse.andThen(SplineJson::read),
                sampleSpline,
                parse.andThen(TangentJson::read));
    }

    /** This with another sampler for a track of an animation of so many milliseconds. Players and baking keep theirs. */
    public ReferenceCurves withStoredSampler(BiFunction<StoredTrack, Double, DoubleFunction<StoredValue>> stage) {
        return new ReferenceCurves(readStored, stage, readSpline, sampleSpline, readTangent);
    }

    public ReferenceCurves withSplineSampler(Function<Spline, DoubleFunction<double[]>> stage) {
        return new ReferenceCurves(readStored, sampleStored, readSpline, stage, readTangent);
    }

    @Override
    public String name() {
        return ReferenceAdapter.NAME;
    }

    @Override
    public Set<Capability> capabilities() {
        return EnumSet.range(Capability.STORED, Capability.AUTHORING_MODES);
    }

    @Override
    public Curves loadStored(Path file) {
        StoredAnimation animation = stored(file);
        Map<String, DoubleFunction<StoredValue>> samplers = new HashMap<>();
        animation
                .tracks()
                .forEach(track -> samplers.put(track.target(), sampleStored.apply(track, animation.durationMillis())));
        return (target, time) ->
                value(Objects.requireNonNull(samplers.get(target), target).apply(time));
    }

    @Override
    public Players createPlayers(List<Path> animations, int count) {
        return new ReferencePlayers(animations.stream().map(this::stored).toList(), count);
    }

    @Override
    public Map<String, List<Value>> bake(Path file, double rate, double start, double end) {
        Map<String, List<Value>> frames = new LinkedHashMap<>();
        BakedAnimation.bake(stored(file), rate, start, end)
                .tracks()
                .forEach(track -> frames.put(
                        track.target(),
                        track.values().stream().map(ReferenceCurves::value).toList()));
        return frames;
    }

    @Override
    public Curves loadSpline(Path file) {
        DoubleFunction<double[]> sampler = sampleSpline.apply(Refusals.orRefuse(() -> readSpline.apply(file)));
        return (target, time) -> Value.of(sampler.apply(time));
    }

    @Override
    public Curves loadTangentCurves(Path file) {
        Map<String, DoubleFunction<TokenValue>> samplers =
                Refusals.orRefuse(() -> readTangent.apply(file)).samplers();
        return (target, time) ->
                value(Objects.requireNonNull(samplers.get(target), target).apply(time));
    }

    private StoredAnimation stored(Path file) {
        return Refusals.orRefuse(() -> readStored.apply(file));
    }

    static Value value(StoredValue value) {
        if (value instanceof StoredValue.Numeric numeric) {
            return Value.of(numeric.components().toArray());
        }
        return value instanceof StoredValue.Bool bool
                ? Value.of(bool.value())
                : Value.of(((StoredValue.Text) value).value());
    }

    private static Value value(TokenValue value) {
        if (value instanceof TokenValue.Numbers numbers) {
            return Value.of(numbers.components().toArray());
        }
        return value instanceof TokenValue.Bool bool
                ? Value.of(bool.value())
                : Value.of(((TokenValue.Text) value).value());
    }
}
