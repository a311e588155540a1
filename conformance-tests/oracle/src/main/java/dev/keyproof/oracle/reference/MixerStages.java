package dev.keyproof.oracle.reference;

import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.Vec;
import dev.keyproof.mixer.Action;
import dev.keyproof.mixer.Blend;
import dev.keyproof.mixer.Mixer;
import dev.keyproof.mixer.UnderWeight;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Pointer;
import dev.keyproof.scene.PointerTrack;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.TrackSampler;
import dev.keyproof.scene.Transform;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The mixer's sample and blend stages, called one by one, so that one of them can be replaced. */
public record MixerStages(GltfChain.Sample sample, Function<Contributions, double[]> blend) {
    public static final MixerStages REFERENCE = new MixerStages(TrackSampler::sample, Contributions::blended);

    /** What one action gives a property: its value now, its value at time 0, and its effective weight. */
    public record Share(double[] value, double[] origin, double weight) {}

    /** All that bears on one property, in play order. */
    public record Contributions(
            NodeProperty property, Vec rest, UnderWeight convention, List<Share> blending, List<Share> additive) {
        /** The reference's blend. */
        public double[] blended() {
            Blend blend = new Blend(property, rest);
            blending.forEach(share -> blend.add(share.value(), share.weight()));
            blend.settle(convention);
            additive.forEach(
                    share -> blend.addChange(share.origin(), share.value().clone(), share.weight()));
            return blend.value();
        }

        public Contributions with(List<Share> newBlending, List<Share> newAdditive) {
            return new Contributions(property, rest, convention, newBlending, newAdditive);
        }

        /** The blend with another way to join two rotations than slerp. */
        public double[] blendedBy(Arc arc) {
            if (property != NodeProperty.ROTATION) {
                return blended();
            }
            double[] value = rest.toArray();
            double total = 0;
            for (Share share : blending) {
                total += share.weight();
                arc.join(total == share.weight() ? share.value() : value, share.value(), share.weight() / total, value);
            }
            if (convention == UnderWeight.FILL_REST && total < 1) {
                arc.join(value, rest.toArray(), 1 - total, value);
            }
            for (Share share : additive) {
                double[] turn = new double[4];
                Quaternions.between(share.origin(), share.value(), turn);
                arc.join(Transform.IDENTITY.rotation().toArray(), turn, share.weight(), turn);
                Quaternions.multiply(value, turn, value);
            }
            return value;
        }
    }

    /** Interpolates two rotations, as {@link Quaternions#slerp} does. */
    public interface Arc {
        void join(double[] from, double[] to, double u, double[] out);
    }

    /** Poses the scene again from the state of the mixer's actions. What pointers have a share in stays as it is. */
    void apply(Scene scene, Mixer mixer, UnderWeight convention) {
        Map<List<Object>, Contributions> byTarget = new LinkedHashMap<>();
        Set<Integer> withSingleWeights = mixer.activeActions().stream()
                .flatMap(action -> action.clip().pointerTracks().stream())
                .map(PointerTrack::target)
                .filter(Pointer.Weight.class::isInstance)
                .map(Pointer::node)
                .collect(Collectors.toSet());
        for (Action action : mixer.activeActions()) {
            for (Track track : action.clip().tracks()) {
                boolean shared = track.property() == NodeProperty.WEIGHTS && withSingleWeights.contains(track.node());
                if (action.effectiveWeight() > 0 && action.drives(track.node()) && !shared) {
                    Contributions all = byTarget.computeIfAbsent(
                            List.of(track.node(), track.property()),
                            unused -> new Contributions(
                                    track.property(),
                                    scene.node(track.node()).authored().restValue(track.property()),
                                    convention,
                                    new ArrayList<>(),
                                    new ArrayList<>()));
                    (action.isAdditive() ? all.additive() : all.blending())
                            .add(new Share(
                                    sample.at(track, action.time()), sample.at(track, 0), action.effectiveWeight()));
                }
            }
        }
        byTarget.forEach((target, all) -> scene.node((Integer) target.get(0)).set(all.property(), blend.apply(all)));
    }
}
