package dev.keyproof.mixer;

import dev.keyproof.scene.Clip;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Slots;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Some slots of a flat pose, in order: those of translations and scales, and those of rotations. */
record SlotSet(int[] vectors, int[] rotations) {
    /** Those that a clip has tracks for, on these nodes. */
    static SlotSet of(Clip clip, IntPredicate nodes) {
        int[] slots = clip.tracks().stream()
                .filter(track -> track.property() != NodeProperty.WEIGHTS && nodes.test(track.node()))
                .mapToInt(track -> Slots.of(track.node(), track.property()))
                .sorted()
                .toArray();
        return new SlotSet(
                Arrays.stream(slots).filter(slot -> !Slots.isRotation(slot)).toArray(),
                Arrays.stream(slots).filter(Slots::isRotation).toArray());
    }
}
