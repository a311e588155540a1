package dev.keyproof.mixer;

import dev.keyproof.curve.Vec;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Pointer;
import dev.keyproof.scene.PointerTrack;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.Track;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The pose that some actions give, one property at a time. {@link Mixer#update} does the same for a whole pose at once. */
public final class Mixing {
    /** What one action gives a property: its value now, its value at time 0, and its effective weight. */
    public record Share(double[] value, double[] origin, double weight) {}

    /** All that bears on one property, in play order. */
    public record Contributions(
            NodeProperty property, Vec rest, UnderWeight convention, List<Share> blending, List<Share> additive) {
        /** The weighted mean, and then the additive changes. */
        public double[] blended() {
            Blend blend = new Blend(property, rest);
            blending.forEach(share -> blend.add(share.value(), share.weight()));
            blend.settle(convention);
            additive.forEach(
                    share -> blend.addChange(share.origin(), share.value().clone(), share.weight()));
            return blend.value();
        }

        /** The same with other shares. */
        public Contributions with(List<Share> newBlending, List<Share> newAdditive) {
            return new Contributions(property, rest, convention, newBlending, newAdditive);
        }
    }

    private record OfNode(int node, NodeProperty property) {}

    private final Scene scene;
    private final UnderWeight convention;
    private final Map<OfNode, Contributions> ofNodes = new LinkedHashMap<>();
    private final Map<Pointer, Contributions> ofPointers = new LinkedHashMap<>();

    /** A node's weights blend one by one if any of the model's clips drives a single one. */
    private final Set<Integer> withSingleWeights;

    private Mixing(Scene scene, UnderWeight convention) {
        this.scene = scene;
        this.convention = convention;
        withSingleWeights = scene.model().clips().stream()
                .flatMap(clip -> clip.pointerTracks().stream())
                .map(PointerTrack::target)
                .filter(Pointer.Weight.class::isInstance)
                .map(Pointer::node)
                .collect(Collectors.toSet());
    }

    /**
     * Poses the scene by these actions, given in play order. Whatever none of them drives is at rest.
     *
     * @param sample normally {@code TrackSampler::sample}
     * @param blend for the properties of nodes; normally {@link Contributions#blended}
     */
    public static void pose(
            Scene scene,
            List<Action> actions,
            UnderWeight convention,
            BiFunction<Track, Double, double[]> sample,
            Function<Contributions, double[]> blend) {
        Mixing mixing = new Mixing(scene, convention);
        actions.stream()
                .filter(action -> action.effectiveWeight() > 0)
                .forEach(action -> mixing.gather(action, sample));
        scene.resetToRest();
        mixing.ofNodes.forEach((target, all) -> scene.node(target.node()).set(target.property(), blend.apply(all)));
        mixing.ofPointers.forEach((pointer, all) -> pointer.write(scene, all.blended()));
    }

    private void gather(Action action, BiFunction<Track, Double, double[]> sample) {
        Map<Pointer, PointerTrack> pointed = new LinkedHashMap<>();
        for (Track track : action.clip().tracks()) {
            if (track.property() == NodeProperty.WEIGHTS && withSingleWeights.contains(track.node())) {
                IntStream.range(0, track.width())
                        .mapToObj(target -> new PointerTrack(
                                new Pointer.Weight(track.node(), target),
                                track.keyframes().component(target)))
                        .forEach(single -> pointed.put(single.target(), single));
            } else if (action.drives(track.node())) {
                add(
                        action,
                        time -> sample.apply(track, time),
                        ofNodes.computeIfAbsent(
                                new OfNode(track.node(), track.property()),
                                unused -> none(
                                        track.property(),
                                        scene.node(track.node()).authored().restValue(track.property()))));
            }
        }
        action.clip().pointerTracks().forEach(track -> pointed.put(track.target(), track));
        // The numbers behind a pointer blend as morph weights do.
        pointed.values().stream()
                .filter(track -> action.drives(track.target().node()))
                .forEach(track -> add(
                        action,
                        track::sample,
                        ofPointers.computeIfAbsent(
                                track.target(),
                                pointer -> none(NodeProperty.WEIGHTS, pointer.restValue(scene.model())))));
    }

    private Contributions none(NodeProperty property, Vec rest) {
        return new Contributions(property, rest, convention, new ArrayList<>(), new ArrayList<>());
    }

    private static void add(Action action, DoubleFunction<double[]> valueAt, Contributions all) {
        (action.isAdditive() ? all.additive() : all.blending())
                .add(new Share(valueAt.apply(action.time()), valueAt.apply(0), action.effectiveWeight()));
    }
}
