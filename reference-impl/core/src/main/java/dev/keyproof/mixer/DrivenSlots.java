package dev.keyproof.mixer;

import dev.keyproof.curve.Vec;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.Slots;
import java.util.Arrays;

/** The fast equivalent of a {@link DrivenProperty} for each translation, rotation and scale that a mixer's clips have a track for. */
final class DrivenSlots {
    private double[] rest = {};
    private boolean[] bound = {};
    private boolean[] drivenBefore = {};

    /** Makes room for a scene of this many nodes. */
    void reserve(int nodes) {
        int slots = Slots.PER_NODE * nodes;
        if (slots > bound.length) {
            rest = Arrays.copyOf(rest, Slots.WIDTH * slots);
            bound = Arrays.copyOf(bound, slots);
            drivenBefore = Arrays.copyOf(drivenBefore, slots);
        }
        PoseBlend.reserve(slots);
    }

    void bind(int slot, Vec restValue) {
        bound[slot] = true;
        System.arraycopy(restValue.toArray(), 0, rest, Slots.WIDTH * slot, restValue.size());
    }

    /** An empty blend with room for them all. */
    PoseBlend begin() {
        return PoseBlend.begin(bound.length);
    }

    void settle(PoseBlend blend, UnderWeight convention) {
        for (int slot = 0; slot < bound.length; slot++) {
            if (bound[slot]) {
                blend.settle(slot, rest, convention);
            }
        }
    }

    /** Sets what is driven now or was in the last update. Neighbours are set in one go, so a whole skeleton usually is. */
    void write(PoseBlend blend, Scene scene) {
        int first = 0;
        for (int slot = 0; slot < bound.length; slot++) {
            if (!blend.isDriven(slot) && !drivenBefore[slot]) {
                set(blend, scene, first, slot);
                first = slot + 1;
            }
            drivenBefore[slot] = blend.isDriven(slot);
        }
        set(blend, scene, first, bound.length);
    }

    private static void set(PoseBlend blend, Scene scene, int first, int end) {
        if (end > first) {
            scene.setSlots(blend.values(), first, end);
        }
    }
}
