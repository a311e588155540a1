package dev.keyproof.cli;

import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Looping;
import dev.keyproof.models.survey.UserFile;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.TrackSampler;
import dev.keyproof.spline.Packing;
import dev.keyproof.spline.Spline;
import dev.keyproof.spline.SplineKey;
import dev.keyproof.spline.SplineMode;
import dev.keyproof.spline.SplineSampler;
import dev.keyproof.stored.Easing;
import dev.keyproof.stored.Handle;
import dev.keyproof.stored.StoredJson;
import dev.keyproof.stored.StoredSampler;
import dev.keyproof.stored.StoredTrack;
import dev.keyproof.stored.StoredValue;
import dev.keyproof.stored.ValueKind;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.tangent.Side;
import dev.keyproof.tangent.TangentCurves;
import dev.keyproof.tangent.TangentJson;
import dev.keyproof.tangent.TangentKey;
import dev.keyproof.tangent.TangentSampler;
import dev.keyproof.tangent.Token;
import dev.keyproof.tangent.TokenValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The curves of each kind of file, with their keys and handles. Booleans and strings are drawn as numbered levels. */
final class Plots {
    private Plots() {}

    private static List<String> names(int width, boolean lettered) {
        return IntStream.range(0, width)
                .mapToObj(index -> width == 1
                        ? "value"
                        : lettered && width <= 4 ? "xyzw".substring(index, index + 1) : "[" + index + "]")
                .toList();
    }

    /** The tracks of the wanted nodes. Those of materials, lights and cameras go by {@link ModelNode#NONE}. */
    static List<Plot> of(Model model, Clip clip, IntPredicate wanted) {
        double reach = model.nodes().stream()
                .mapToDouble(node -> Distance.length(node.rest().translation().toArray()))
                .filter(length -> length > 0)
                .average()
                .orElse(0);
        double end = clip.duration() > 0 ? clip.duration() : 1;
        return Stream.concat(
                        clip.tracks().stream()
                                .filter(track -> wanted.test(track.node()))
                                .map(track -> of(
                                        ("node " + track.node() + " "
                                                                + model.nodes()
                                                                        .get(track.node())
                                                                        .name())
                                                        .strip() + " " + track.property(),
                                        track.keyframes(),
                                        track.property() != NodeProperty.WEIGHTS,
                                        end,
                                        time -> TrackSampler.sample(track, time),
                                        track.property() == NodeProperty.TRANSLATION ? reach : 1)),
                        clip.pointerTracks().stream()
                                .filter(track -> wanted.test(track.target().node()))
                                .map(track ->
                                        of(track.target().toString(), track.keyframes(), false, end, track::sample, 0)))
                .toList();
    }

    private static Plot of(
            String title,
            Keyframes keyframes,
            boolean lettered,
            double end,
            DoubleFunction<double[]> valueAt,
            double unit) {
        List<Plot.Mark> keys = IntStream.range(0, keyframes.times().count())
                .mapToObj(key -> new Plot.Mark(
                        keyframes.times().get(key), keyframes.values().get(key)))
                .toList();
        List<Plot.Mark> handles = new ArrayList<>();
        for (int key = 1; key < keys.size() && keyframes instanceof Keyframes.CubicSpline spline; key++) {
            double third = keyframes.times().interval(key - 1) / 3;
            handles.addAll(List.of(
                    keys.get(key - 1),
                    keys.get(key - 1).along(spline.outTangents().get(key - 1), third),
                    keys.get(key),
                    keys.get(key).along(spline.inTangents().get(key), -third)));
        }
        return new Plot(title, names(keyframes.values().width(), lettered), 0, end, valueAt, keys, handles, unit);
    }

    static List<Plot> of(UserFile.CurveFile file) {
        if (file instanceof UserFile.Stored stored) {
            return stored.animation().samplers().stream()
                    .map(sampler -> stored(sampler, stored.animation().duration()))
                    .toList();
        }
        if (file instanceof UserFile.Tangent tangent) {
            TangentCurves all = tangent.curves();
            return all.tokens().entrySet().stream()
                    .map(token -> tangent(
                            token.getKey(),
                            token.getValue() instanceof Token.Fixed fixed
                                    ? Token.Curve.of(new TangentKey(0, fixed.value(), Side.Plain.HOLD, Side.Plain.HOLD))
                                    : (Token.Curve) token.getValue(),
                            all.frameRate()))
                    .toList();
        }
        return List.of(spline(Packing.apply(((UserFile.OfSpline) file).spline())));
    }

    private static Plot stored(StoredSampler sampler, double duration) {
        StoredTrack track = sampler.track();
        Levels levels = new Levels();
        Function<StoredValue, double[]> numbers = value -> value instanceof StoredValue.Numeric numeric
                ? numeric.components().toArray()
                : levels.of(StoredJson.toJson(value));
        List<Plot.Mark> keys = track.points().stream()
                .map(point -> new Plot.Mark(point.stamp() * duration, numbers.apply(point.value())))
                .toList();
        List<Plot.Mark> handles = new ArrayList<>();
        for (int key = 0; key + 1 < keys.size(); key++) {
            StoredValue left = track.points().get(key).value();
            StoredValue right = track.points().get(key + 1).value();
            if (left instanceof StoredValue.Numeric
                    && left.kind() == right.kind()
                    && track.easing(key) instanceof Easing.CubicBezier easing) {
                Plot.Mark from = keys.get(key);
                Plot.Mark to = keys.get(key + 1);
                Function<Handle, Plot.Mark> control = handle -> new Plot.Mark(
                        Interpolation.lerp(from.time(), to.time(), Looping.once(handle.x(), 1)),
                        numbers.apply(StoredSampler.interpolate(left, right, handle.y())));
                handles.addAll(List.of(from, control.apply(easing.out()), to, control.apply(easing.in())));
            }
        }
        List<String> names = sampler.sample(0).kind() == ValueKind.COLOR
                ? List.of("r", "g", "b", "a")
                : names(keys.stream().mapToInt(key -> key.value().length).max().orElse(1), true);
        return new Plot(
                track.target() + levels,
                names,
                0,
                duration,
                time -> numbers.apply(sampler.sample(time)),
                keys,
                handles);
    }

    private static Plot spline(Spline spline) {
        List<Plot.Mark> keys = spline.keys().stream()
                .map(key -> new Plot.Mark(key.time(), key.value().toArray()))
                .toList();
        List<Plot.Mark> handles = new ArrayList<>();
        for (int index = 0; index < keys.size() && spline.mode() == SplineMode.BEZIER; index++) {
            SplineKey key = spline.keys().get(index);
            handles.addAll(
                    List.of(keys.get(index), offset(key, key.in(), -1), keys.get(index), offset(key, key.out(), 1)));
        }
        SplineSampler sampler = new SplineSampler(spline);
        return new Plot(
                spline.mode() + (spline.loop() ? ", looping" : ""),
                names(sampler.sample(0).length, true),
                0,
                1,
                sampler::sample,
                keys,
                handles);
    }

    private static Plot.Mark offset(SplineKey key, SplineKey.Offset handle, int sign) {
        return new Plot.Mark(
                key.time() + sign * handle.time(),
                IntStream.range(0, key.value().size())
                        .mapToDouble(
                                i -> key.value().get(i) + sign * handle.value().get(i))
                        .toArray());
    }

    private static Plot tangent(String token, Token.Curve curve, OptionalDouble frameRate) {
        TangentSampler sampler = new TangentSampler(curve, frameRate);
        Levels levels = new Levels();
        Function<TokenValue, double[]> numbers = value -> value instanceof TokenValue.Numbers all
                ? all.components().toArray()
                : levels.of(TangentJson.toJson(value));
        List<Plot.Mark> keys = curve.keys().stream()
                .map(key -> new Plot.Mark(key.time(), numbers.apply(key.value())))
                .toList();
        List<Plot.Mark> handles = new ArrayList<>();
        for (int key = 1; key < keys.size() && curve.keys().get(0).value() instanceof TokenValue.Numbers; key++) {
            if (curve.keys().get(key - 1).out() instanceof Side.Handle out
                    && curve.keys().get(key).in() instanceof Side.Handle in) {
                double length = keys.get(key).time() - keys.get(key - 1).time();
                handles.addAll(List.of(
                        keys.get(key - 1),
                        keys.get(key - 1).along(sampler.speed(key - 1, out), length * out.length(true)),
                        keys.get(key),
                        keys.get(key).along(sampler.speed(key, in), -length * in.length(false))));
            }
        }
        double start = keys.get(0).time();
        return new Plot(
                token + levels,
                names(keys.get(0).value().length, true),
                start,
                keys.size() > 1 ? keys.get(keys.size() - 1).time() : start + 1,
                time -> numbers.apply(sampler.sample(time)),
                keys,
                handles);
    }

    /** Numbers the values that are not numbers, in the order met. Its text is the key to them. */
    private static final class Levels {
        private final Map<String, Integer> numbers = new LinkedHashMap<>();

        double[] of(String value) {
            return new double[] {numbers.computeIfAbsent(value, unused -> numbers.size())};
        }

        @Override
        public String toString() {
            return numbers.isEmpty()
                    ? ""
                    : numbers.entrySet().stream()
                            .limit(8)
                            .map(level -> level.getValue() + " = " + level.getKey())
                            .collect(Collectors.joining(", ", " (", ")"));
        }
    }
}
