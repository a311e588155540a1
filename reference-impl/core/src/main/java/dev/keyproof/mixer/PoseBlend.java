package dev.keyproof.mixer;

import dev.keyproof.curve.Components;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.SeriesSlerp;
import dev.keyproof.scene.Slots;
import java.util.Arrays;

/**
 * The fast equivalent of one {@link Blend} for each translation, rotation and scale, on flat poses laid out by {@link Slots}.
 * A blend lasts for one update, so all the characters on a thread use the same one, which stays in the processor's cache.
 */
final class PoseBlend {
    private static final int WIDTH = Slots.WIDTH;
    private static final double[] IDENTITY = {0, 0, 0, 1};
    private static final ThreadLocal<PoseBlend> OF_THREAD = ThreadLocal.withInitial(() -> new PoseBlend(0));

    private double[] samples;
    private double[] values;
    private final double[] origins;
    private final double[] totalWeights;
    private final boolean[] driven;
    private boolean isEmpty;

    private final double[] value = new double[WIDTH];
    private final double[] origin = new double[WIDTH];
    private final double[] sample = new double[WIDTH];

    private PoseBlend(int slots) {
        samples = new double[WIDTH * slots];
        values = new double[WIDTH * slots];
        origins = new double[WIDTH * slots];
        totalWeights = new double[slots];
        driven = new boolean[slots];
    }

    /** Makes sure that this thread's blend has room for so many slots. Nothing else here allocates. */
    static void reserve(int slots) {
        if (OF_THREAD.get().driven.length < slots) {
            OF_THREAD.set(new PoseBlend(slots));
        }
    }

    /** This thread's blend, with so many slots emptied. */
    static PoseBlend begin(int slots) {
        reserve(slots);
        PoseBlend blend = OF_THREAD.get();
        Arrays.fill(blend.totalWeights, 0, slots, 0);
        Arrays.fill(blend.driven, 0, slots, false);
        blend.isEmpty = true;
        return blend;
    }

    /** The pose into which the next clip is sampled before it is added. */
    double[] samples() {
        return samples;
    }

    /** The pose into which an additive clip's start is sampled. */
    double[] origins() {
        return origins;
    }

    /** The result, in the slots that have been added to or settled. */
    double[] values() {
        return values;
    }

    /** Whether any action has had a part in a slot. */
    boolean isDriven(int slot) {
        return driven[slot];
    }

    /** {@link Blend#add}, for these slots of {@link #samples}. */
    void add(SlotSet slots, double weight) {
        if (isEmpty) {
            // The mean of one sample is that sample, so the two poses change places.
            double[] first = samples;
            samples = values;
            values = first;
            isEmpty = false;
            start(slots.vectors(), weight);
            start(slots.rotations(), weight);
            return;
        }
        for (int slot : slots.vectors()) {
            joinVector(slot, samples, weight);
            driven[slot] = true;
        }
        for (int slot : slots.rotations()) {
            joinRotation(slot, samples, weight);
            driven[slot] = true;
        }
    }

    private void start(int[] slots, double weight) {
        for (int slot : slots) {
            totalWeights[slot] = weight;
            driven[slot] = true;
        }
    }

    /** Vectors and rotations are joined by separate methods, each small enough for the compiler to inline in its loop. */
    private void joinVector(int slot, double[] pose, double weight) {
        int at = WIDTH * slot;
        double before = totalWeights[slot];
        totalWeights[slot] = before + weight;
        if (before == 0) {
            Slots.copy(pose, at, values, at);
        } else {
            Components.lerp3(values, at, pose, at, weight / (before + weight), values, at);
        }
    }

    private void joinRotation(int slot, double[] pose, double weight) {
        int at = WIDTH * slot;
        double before = totalWeights[slot];
        totalWeights[slot] = before + weight;
        if (before == 0) {
            Slots.copy(pose, at, values, at);
        } else {
            SeriesSlerp.slerp(values, at, pose, at, weight / (before + weight), values, at);
        }
    }

    /** {@link Blend#settle}, for one slot, whose rest value is in the pose {@code rest}. */
    void settle(int slot, double[] rest, UnderWeight convention) {
        if (!convention.takesRest(totalWeights[slot])) {
            return;
        }
        if (Slots.isRotation(slot)) {
            joinRotation(slot, rest, 1 - totalWeights[slot]);
        } else {
            joinVector(slot, rest, 1 - totalWeights[slot]);
        }
    }

    /** {@link Blend#addChange}, for these slots of {@link #origins} and {@link #samples}. */
    void addChanges(SlotSet slots, double weight) {
        for (int slot : slots.vectors()) {
            for (int at = WIDTH * slot; at < WIDTH * slot + 3; at++) {
                values[at] += weight * (samples[at] - origins[at]);
            }
            driven[slot] = true;
        }
        for (int slot : slots.rotations()) {
            Slots.copy(values, WIDTH * slot, value, 0);
            Slots.copy(origins, WIDTH * slot, origin, 0);
            Slots.copy(samples, WIDTH * slot, sample, 0);
            Quaternions.between(origin, sample, sample);
            SeriesSlerp.slerp(IDENTITY, sample, weight, sample);
            Quaternions.multiply(value, sample, value);
            Slots.copy(value, 0, values, WIDTH * slot);
            driven[slot] = true;
        }
    }
}
