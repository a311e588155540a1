package dev.keyproof.mixer;

import dev.keyproof.curve.KeyCursor;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.Slots;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.TrackSampler;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** A clip's translation, rotation and scale tracks, joined to a mixer's {@link DrivenSlots}. */
final class TransformBinding {
    /** A STEP or CUBICSPLINE track. */
    private record Other(TrackSampler sampler, int slot) {}

    private final Clip clip;
    private final KeyRows[] linear;
    /** This character's place among each one's keys. Like a {@link KeyCursor}, it never changes a result. */
    private final int[] lastKeys;

    private final Other[] others;
    private final double[] value = new double[Slots.WIDTH];
    private SlotSet unmasked;

    TransformBinding(Clip clip, Scene scene, DrivenSlots slots, Function<Track, TrackSampler> samplerOf) {
        PackedClip packed = PackedClip.of(clip);
        this.clip = clip;
        linear = packed.linear();
        lastKeys = new int[linear.length];
        others = packed.others().stream()
                .map(track -> new Other(samplerOf.apply(track), slotOf(track)))
                .toArray(Other[]::new);
        unmasked = packed.slots();
        slots.reserve(scene.nodes().size());
        clip.tracks().stream()
                .filter(track -> track.property() != NodeProperty.WEIGHTS)
                .forEach(track -> slots.bind(
                        slotOf(track), scene.node(track.node()).authored().restValue(track.property())));
    }

    private static int slotOf(Track track) {
        return Slots.of(track.node(), track.property());
    }

    void keepOnly(IntPredicate nodes) {
        unmasked = SlotSet.of(clip, nodes);
    }

    void blend(PoseBlend blend, double time, double weight) {
        sample(time, blend.samples());
        blend.add(unmasked, weight);
    }

    void addChanges(PoseBlend blend, double time, double weight) {
        sample(0, blend.origins());
        sample(time, blend.samples());
        blend.addChanges(unmasked, weight);
    }

    private void sample(double time, double[] pose) {
        for (int set = 0; set < linear.length; set++) {
            lastKeys[set] = linear[set].sample(time, lastKeys[set], pose);
        }
        for (Other track : others) {
            track.sampler().sample(time, value);
            Slots.copy(value, 0, pose, Slots.WIDTH * track.slot());
        }
    }
}
