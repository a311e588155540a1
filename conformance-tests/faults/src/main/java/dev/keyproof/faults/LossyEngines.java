package dev.keyproof.faults;

import dev.keyproof.adapter.Allowance;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Looping;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.VecArray;
import dev.keyproof.scene.Influences;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.TrackSampler;
import dev.keyproof.scene.Vertices;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Engines that give up what an allowance names, and nothing else. With it declared, each must miss no required case. */
public final class LossyEngines {
    /** What an ordinary game engine gives up, all at once. */
    public static final Allowances GAME_ENGINE = Allowances.NONE
            .with(Allowance.ROTATION_BITS, 16)
            .with(Allowance.KEY_BITS, 11)
            .with(Allowance.SKIN_WEIGHT_BITS, 8)
            .with(Allowance.SAMPLE_RATE, 30)
            .with(Allowance.ANY_VERTEX_ORDER);

    private static final double LARGEST_HALF_FLOAT = 65504;

    /** One engine, and the allowances that it needs. */
    public record Lossy(String name, Allowances allowances, Alteration alteration) {}

    private LossyEngines() {}

    public static List<Lossy> all() {
        return List.of(
                one("rotations in 16 bits", Allowance.ROTATION_BITS, 16, keys(rotationsIn(16), value -> value)),
                one(
                        "the smallest three of a rotation in 12 bits, truncated",
                        Allowance.ROTATION_BITS,
                        12,
                        Edits.keys(track -> track.property() == NodeProperty.ROTATION
                                        && !(track.keyframes() instanceof Keyframes.CubicSpline)
                                ? track.keyframes().map(q -> smallestThree(q, 12))
                                : track.keyframes())),
                one("keys in half floats", Allowance.KEY_BITS, 11, keys(value -> value, LossyEngines::halfFloats)),
                one("positions in 14 bits", Allowance.VERTEX_BITS, 14, positionsIn(14)),
                one("normals in 8 bits", Allowance.NORMAL_BITS, 8, normalsIn(8)),
                one("skin weights in 8 bits", Allowance.SKIN_WEIGHT_BITS, 8, skinWeightsIn(8)),
                one(
                        "morph weights in 8 bits",
                        Allowance.MORPH_WEIGHT_BITS,
                        8,
                        Edits.keys(track -> track.property() == NodeProperty.WEIGHTS
                                ? track.keyframes().map(inSteps(255))
                                : track.keyframes())),
                one("frames at 30 Hz", Allowance.SAMPLE_RATE, 30, resampled(track -> 1 / 30.0)),
                one("about 24 frames a second, fitted to each track", Allowance.SAMPLE_RATE, 24, resampled(track -> {
                    double last = track.keyframes().times().last();
                    return last == 0 ? 1 : last / Math.max(1, Math.round(24 * last));
                })),
                new Lossy("vertices split and reversed", Allowances.NONE.with(Allowance.ANY_VERTEX_ORDER), reordered()),
                new Lossy(
                        "always looping",
                        Allowances.NONE.with(Allowance.WRAPS_AT_END),
                        Alteration.ofChain(chain -> chain.withAnimate((scene, clip, time) ->
                                chain.animate().pose(scene, clip, Looping.repeat(time, clip.duration()))))),
                new Lossy(
                        "a game engine",
                        GAME_ENGINE,
                        resampled(track -> 1 / 30.0)
                                .and(keys(rotationsIn(16), LossyEngines::halfFloats))
                                .and(skinWeightsIn(8))
                                .and(reordered())
                                .and(Faults.combine(Faults.nlerp()))));
    }

    private static Lossy one(String name, Allowance allowance, int amount, Alteration alteration) {
        return new Lossy(name, Allowances.NONE.with(allowance, amount), alteration);
    }

    private static Alteration keys(UnaryOperator<double[]> rotations, UnaryOperator<double[]> others) {
        return Edits.keys(
                track -> track.keyframes().map(track.property() == NodeProperty.ROTATION ? rotations : others));
    }

    private static UnaryOperator<double[]> inSteps(double steps) {
        return vector -> Arrays.stream(vector)
                .map(number -> Math.rint(number * steps) / steps)
                .toArray();
    }

    private static UnaryOperator<double[]> rotationsIn(int bits) {
        return inSteps((1 << (bits - 1)) - 1);
    }

    private static double[] smallestThree(double[] rotation, int bits) {
        double[] q = Quaternions.normalize(rotation);
        int largest = IntStream.range(0, 4)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(q[i])))
                .orElseThrow();
        double steps = Math.sqrt(2) * ((1 << (bits - 1)) - 1);
        double sign = Math.signum(q[largest]);
        Arrays.setAll(q, i -> i == largest ? 0 : Math.floor(q[i] * steps) / steps);
        q[largest] = sign * Math.sqrt(1 - Quaternions.dot(q, q));
        return q;
    }

    private static double[] halfFloats(double[] vector) {
        return Arrays.stream(vector)
                .map(number -> {
                    double step = Math.scalb(1.0, Math.max(Math.getExponent(number), -14) - 10);
                    return Math.copySign(
                            Math.min(Math.abs(Math.rint(number / step) * step), LARGEST_HALF_FLOAT), number);
                })
                .toArray();
    }

    private static Alteration primitives(UnaryOperator<Primitive> change) {
        return Alteration.ofModel(model -> Edits.withPrimitives(model, change));
    }

    private static Alteration positionsIn(int bits) {
        return primitives(part -> {
            VecArray positions = part.vertices().positions();
            List<DoubleSummaryStatistics> box = IntStream.range(0, 3)
                    .mapToObj(axis -> IntStream.range(0, positions.count())
                            .mapToDouble(vertex -> positions.get(vertex, axis))
                            .summaryStatistics())
                    .toList();
            VecArray stored = Edits.build(positions, (vertex, axis) -> {
                double least = box.get(axis).getMin();
                double step = (box.get(axis).getMax() - least) / ((1 << bits) - 1);
                return step == 0 ? least : least + step * Math.rint((positions.get(vertex, axis) - least) / step);
            });
            return part.withVertices(
                    part.vertices().with(stored, part.vertices().normals()), part.morphTargets());
        });
    }

    /** Each component is an unsigned integer, which cannot hold 0. */
    static Alteration normalsIn(int bits) {
        double steps = ((1 << bits) - 1) / 2.0;
        UnaryOperator<double[]> store = normal -> Arrays.stream(normal)
                .map(number -> Math.rint((number + 1) * steps) / steps - 1)
                .toArray();
        return primitives(part -> part.withVertices(
                part.vertices()
                        .with(
                                part.vertices().positions(),
                                part.vertices().normals().map(normals -> normals.map(store))),
                part.morphTargets()));
    }

    private static Alteration skinWeightsIn(int bits) {
        return primitives(part -> Edits.withSkinWeights(part, inSteps((1 << bits) - 1)));
    }

    /** Every track becomes LINEAR, with keys so many seconds apart from time 0 on, and one at its end. */
    private static Alteration resampled(ToDoubleFunction<Track> spacing) {
        return Edits.keys(track -> {
            double last = track.keyframes().times().last();
            double frame = spacing.applyAsDouble(track);
            double[] times = DoubleStream.concat(
                            IntStream.range(0, (int) Math.ceil(last / frame))
                                    .mapToDouble(index -> index * frame)
                                    .filter(time -> time < last),
                            DoubleStream.of(last))
                    .toArray();
            TrackSampler sampler = new TrackSampler(track);
            double[] value = new double[track.width()];
            double[] frames = new double[times.length * value.length];
            for (int index = 0; index < times.length; index++) {
                sampler.sample(times[index], value);
                System.arraycopy(value, 0, frames, index * value.length, value.length);
            }
            return new Keyframes.Linear(KeyTimes.of(times), VecArray.of(value.length, frames));
        });
    }

    /** Every index gets a vertex of its own, and the vertices are stored last to first. */
    private static Alteration reordered() {
        return primitives(part -> {
            int count =
                    part.indices().map(VecArray::count).orElse(part.vertices().count());
            int[] sources = IntStream.range(0, count)
                    .map(place -> part.indices()
                            .map(indices -> (int) indices.get(count - 1 - place, 0))
                            .orElse(count - 1 - place))
                    .toArray();
            UnaryOperator<VecArray> pick = all -> VecArray.of(
                    all.width(),
                    Arrays.stream(sources)
                            .mapToObj(all::get)
                            .flatMapToDouble(Arrays::stream)
                            .toArray());
            UnaryOperator<Vertices> pickAll = all -> new Vertices(
                    pick.apply(all.positions()),
                    all.normals().map(pick),
                    all.tangents().map(pick),
                    all.texCoords().map(pick),
                    all.colors().map(pick));
            return part.withVertices(
                            pickAll.apply(part.vertices()),
                            part.morphTargets().stream().map(pickAll).toList())
                    .withInfluences(part.influences()
                            .map(all -> new Influences(pick.apply(all.joints()), pick.apply(all.weights()))))
                    .withIndices(
                            part.topology(),
                            Optional.of(VecArray.of(
                                    1,
                                    IntStream.range(0, count)
                                            .mapToDouble(place -> count - 1 - place)
                                            .toArray())));
        });
    }
}
