package dev.keyproof.faults;

import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.VecArray;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Influences;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Skin;
import dev.keyproof.scene.Track;
import java.util.Comparator;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Alterations that change one kind of part throughout a decoded model. */
final class Edits {
    private Edits() {}

    static Alteration clips(BiFunction<Model, Clip, Stream<Track>> tracksOf) {
        return Alteration.ofModel(model -> model.mapClips(
                clip -> clip.withTracks(tracksOf.apply(model, clip).toList())));
    }

    static Alteration keys(Function<Track, Keyframes> change) {
        return clips((model, clip) ->
                clip.tracks().stream().map(track -> new Track(track.node(), track.property(), change.apply(track))));
    }

    static Alteration splines(BiFunction<NodeProperty, Keyframes.CubicSpline, Keyframes> change) {
        return keys(track -> track.keyframes() instanceof Keyframes.CubicSpline spline
                ? change.apply(track.property(), spline)
                : track.keyframes());
    }

    static Alteration skins(BiFunction<Model, Skin, Skin> change) {
        return Alteration.ofModel(model -> model.mapSkins(skin -> change.apply(model, skin)));
    }

    static Model withPrimitives(Model model, UnaryOperator<Primitive> change) {
        return model.mapMeshes(mesh -> mesh.map(change));
    }

    /** Changes each vertex's weights, which are normalised afterwards. */
    static Primitive withSkinWeights(Primitive part, UnaryOperator<double[]> change) {
        return part.withInfluences(part.influences()
                .map(all -> new Influences(all.joints(), all.weights().map(change))));
    }

    /** Zeroes all but the heaviest {@code count} weights. */
    static double[] keepHeaviest(double[] weights, int count) {
        IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparingDouble(slot -> -weights[slot]))
                .skip(count)
                .forEach(slot -> weights[slot] = 0);
        return weights;
    }

    /** Vectors of the same shape as {@code like}, with each number given by its vector's index and its component. */
    static VecArray build(VecArray like, BiFunction<Integer, Integer, Double> number) {
        return VecArray.of(
                like.width(),
                IntStream.range(0, like.count() * like.width())
                        .mapToDouble(i -> number.apply(i / like.width(), i % like.width()))
                        .toArray());
    }
}
