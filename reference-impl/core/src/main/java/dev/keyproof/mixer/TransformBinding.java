package dev.keyproof.mixer;

import dev.keyproof.scene.Clip;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.Slots;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.TrackSampler;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** A clip's translation, rotation and scale tracks, joined to a mixer's {@link PoseBlend}. */
final class TransformBinding {
    /** A STEP or CUBICSPLINE track. */
    private record Other(TrackSampler sampler, int slot) {}

    private final PoseBlend blend;
    private final List<Track> tracks;
    private final LinearTracks.Sampler linear;
    private final Other[] others;
    private final double[] value = new double[Slots.WIDTH];

    /** The slots that the mask leaves. */
    private int[] vectors = {};

    private int[] rotations = {};

    TransformBinding(Clip clip, Scene scene, PoseBlend blend, Function<Track, TrackSampler> samplerOf) {
        this.blend = blend;
        linear = LinearTracks.of(clip).new Sampler();
        tracks = clip.tracks().stream()
                .filter(track -> track.property() != NodeProperty.WEIGHTS)
                .toList();
        others = tracks.stream()
                .filter(track -> !LinearTracks.takes(track))
                .map(track -> new Other(samplerOf.apply(track), slotOf(track)))
                .toArray(Other[]::new);
        blend.reserve(scene.nodes().size());
        tracks.forEach(track ->
                blend.bind(slotOf(track), scene.node(track.node()).authored().restValue(track.property())));
        keepOnly(node -> true);
    }

    private static int slotOf(Track track) {
        return Slots.of(track.node(), track.property());
    }

    void keepOnly(IntPredicate nodes) {
        int[] slots = tracks.stream()
                .filter(track -> nodes.test(track.node()))
                .mapToInt(TransformBinding::slotOf)
                .sorted()
                .toArray();
        vectors = Arrays.stream(slots).filter(slot -> !Slots.isRotation(slot)).toArray();
        rotations = Arrays.stream(slots).filter(Slots::isRotation).toArray();
    }

    void blend(double time, double weight) {
        sample(time, blend.samples());
        blend.add(vectors, rotations, weight);
    }

    void addChanges(double time, double weight) {
        sample(0, blend.origins());
        sample(time, blend.samples());
        blend.addChanges(vectors, rotations, weight);
    }

    private void sample(double time, double[] pose) {
        linear.sample(time, pose);
        for (Other track : others) {
            track.sampler().sample(time, value);
            Slots.copy(value, 0, pose, Slots.WIDTH * track.slot());
        }
    }
}
