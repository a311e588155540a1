package dev.keyproof.faults;

import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.VecArray;
import dev.keyproof.document.Turns;
import dev.keyproof.mixer.Mixing.Contributions;
import dev.keyproof.mixer.Mixing.Share;
import dev.keyproof.mixer.UnderWeight;
import dev.keyproof.oracle.reference.MixerStages;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Mistakes in blending actions. */
final class BlendFaults {
    private BlendFaults() {}

    /** Replaces the blend; {@code blend} is also given the one that was in use. */
    private static Alteration blending(BiFunction<Contributions, Function<Contributions, double[]>, double[]> blend) {
        return Alteration.ofStages(models -> models.withBlend(all -> blend.apply(all, models.blend())));
    }

    private static Alteration contributing(UnaryOperator<Contributions> change) {
        return blending((all, blend) -> blend.apply(change.apply(all)));
    }

    private static Alteration additiveShares(Function<Contributions, Stream<Share>> change) {
        return contributing(all -> all.with(all.blending(), change.apply(all).toList()));
    }

    static List<Fault> blends() {
        return List.of(
                Fault.of(
                                "mixer/nlerp-blend",
                                "rotations blend by nlerp in place of slerp",
                                "This is allowed; use slerp to match the profile exactly.",
                                blending((all, blend) -> MixerStages.blendedBy(all, Quaternions::nlerp)))
                        .recommended(),
                Fault.of(
                        "mixer/blend-ignores-signs",
                        "rotations blend without being flipped to one side",
                        "Negate a quaternion whose dot product with the blend so far is negative.",
                        blending((all, blend) -> all.blending().stream()
                                        .allMatch(share -> share.value().length != 4
                                                || Quaternions.dot(
                                                                share.value(),
                                                                all.blending()
                                                                        .get(0)
                                                                        .value())
                                                        >= 0)
                                ? blend.apply(all)
                                : MixerStages.blendedBy(all, (from, to, u, out) -> {
                                    SamplingFaults.plainLerp(from, to, u, out);
                                    Quaternions.normalize(out);
                                }))),
                Fault.of(
                        "mixer/sum-not-divided",
                        "weighted values are summed without dividing by the total weight",
                        "Divide by the sum of the weights.",
                        blending((all, blend) -> {
                            double total = all.blending().stream()
                                    .mapToDouble(Share::weight)
                                    .sum();
                            return Arrays.stream(blend.apply(all))
                                    .map(mean ->
                                            all.property() == NodeProperty.ROTATION || total == 0 ? mean : mean * total)
                                    .toArray();
                        })),
                Fault.of(
                        "mixer/running-lerp-by-raw-weight",
                        "each action is lerped in by its own weight, not by its share of the weight so far",
                        "Lerp by w / (weight so far).",
                        contributing(all -> {
                            List<Share> shares = new ArrayList<>();
                            for (Share next : all.blending()) {
                                double own = shares.isEmpty() ? 1 : Math.min(next.weight(), 1 - 1e-12);
                                shares.replaceAll(earlier ->
                                        new Share(earlier.value(), earlier.origin(), earlier.weight() * (1 - own)));
                                shares.add(new Share(next.value(), next.origin(), own));
                            }
                            return all.with(shares, all.additive());
                        })),
                Fault.of(
                        "mixer/last-action-wins",
                        "the last action overwrites the others",
                        "Blend all actions by weight.",
                        contributing(all -> all.with(
                                all.blending()
                                        .subList(
                                                Math.max(0, all.blending().size() - 1),
                                                all.blending().size()),
                                all.additive()))),
                Fault.of(
                        "mixer/other-convention",
                        "weights below 1 follow the other convention than the adapter declares",
                        "Declare the engine's real convention in the adapter.",
                        contributing(all -> new Contributions(
                                all.property(),
                                all.rest(),
                                all.convention() == UnderWeight.NORMALIZE
                                        ? UnderWeight.FILL_REST
                                        : UnderWeight.NORMALIZE,
                                all.blending(),
                                all.additive()))),
                Fault.of(
                                "mixer/morph-weights-bypass-blend",
                                "morph tracks ignore their action's weight",
                                "Blend morph weights as transforms are blended.",
                                contributing(all -> all.property() != NodeProperty.WEIGHTS
                                        ? all
                                        : all.with(
                                                all.blending().stream()
                                                        .map(share -> new Share(share.value(), share.origin(), 1))
                                                        .toList(),
                                                all.additive())))
                        .seenIn("playcanvas/engine/pull/8034"),
                Fault.of(
                                "mixer/blend-in-reverse-order",
                                "rotations blend in the reverse of play order",
                                "This is allowed; blend in play order to match the profile exactly.",
                                contributing(all -> all.with(
                                        IntStream.range(0, all.blending().size())
                                                .mapToObj(index -> all.blending()
                                                        .get(all.blending().size() - 1 - index))
                                                .toList(),
                                        all.additive())))
                        .recommended()
                        .seenIn("godotengine/godot/pull/34134"),
                Fault.of(
                                "mixer/missing-scale-is-zero",
                                "a clip without a scale track blends in a scale of 0",
                                "Leave an action out of the properties that it has no track for.",
                                Edits.clips((model, clip) -> Stream.concat(
                                        clip.tracks().stream(),
                                        clip.tracks().stream()
                                                .filter(track -> model.clips().size() > 1
                                                        && clip.tracks().stream()
                                                                .noneMatch(other -> other.node() == track.node()
                                                                        && other.property() == NodeProperty.SCALE))
                                                .map(Track::node)
                                                .distinct()
                                                .map(node -> new Track(
                                                        node,
                                                        NodeProperty.SCALE,
                                                        new Keyframes.Step(KeyTimes.of(0), VecArray.of(3, 0, 0, 0)))))))
                        .seenIn("godotengine/godot/issues/3962"),
                Fault.of(
                                "mixer/first-additive-at-full-weight",
                                "the first additive action is forced to weight 1",
                                "Apply every additive action's own weight.",
                                additiveShares(all -> IntStream.range(
                                                0, all.additive().size())
                                        .mapToObj(index -> new Share(
                                                all.additive().get(index).value(),
                                                all.additive().get(index).origin(),
                                                index == 0
                                                        ? 1
                                                        : all.additive()
                                                                .get(index)
                                                                .weight()))))
                        .seenIn("bevyengine/bevy/pull/16279"),
                Fault.of(
                                "mixer/additive-relative-to-rest",
                                "an additive clip is measured from the rest value, not from its time 0",
                                "Subtract the clip's own value at time 0.",
                                additiveShares(all -> all.additive().stream()
                                        .map(share -> new Share(
                                                share.value(), all.rest().toArray(), share.weight()))))
                        .seenIn("mrdoob/three.js/issues/20025"),
                Fault.of(
                                "mixer/additive-on-the-left",
                                "an additive rotation is multiplied on the left",
                                "Multiply the weighted turn on the right of the blended rotation.",
                                blending((all, blend) -> {
                                    if (all.property() != NodeProperty.ROTATION) {
                                        return blend.apply(all);
                                    }
                                    double[] turn = blend.apply(new Contributions(
                                            all.property(),
                                            Transform.IDENTITY.rotation(),
                                            all.convention(),
                                            List.of(),
                                            all.additive()));
                                    return Turns.then(blend.apply(all.with(all.blending(), List.of())), turn);
                                }))
                        .seenIn("bevyengine/bevy/pull/15662"));
    }
}
