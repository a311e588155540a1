package dev.keyproof.mixer;

import dev.keyproof.curve.SeriesSlerp;
import dev.keyproof.curve.Vec;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.Slots;
import java.util.Arrays;

/** The fast equivalent of one {@link Blend} for each translation, rotation and scale, on flat poses laid out by {@link Slots}. */
final class PoseBlend {
    private static final int WIDTH = Slots.WIDTH;

    private double[] samples = {};
    private double[] origins = {};
    private double[] values = {};
    private double[] rest = {};
    private double[] totalWeights = {};

    /** The slots that some clip has a track for. */
    private boolean[] bound = {};

    private boolean[] drivenNow = {};
    private boolean[] drivenBefore = {};

    private final double[] value = new double[WIDTH];
    private final double[] origin = new double[WIDTH];
    private final double[] sample = new double[WIDTH];

    /** Makes room for a scene of this many nodes. */
    void reserve(int nodes) {
        int slots = Slots.PER_NODE * nodes;
        if (slots > bound.length) {
            samples = new double[WIDTH * slots];
            values = new double[WIDTH * slots];
            totalWeights = new double[slots];
            bound = Arrays.copyOf(bound, slots);
            drivenNow = new boolean[slots];
            drivenBefore = Arrays.copyOf(drivenBefore, slots);
            origins = new double[WIDTH * slots];
            rest = Arrays.copyOf(rest, WIDTH * slots);
        }
    }

    void bind(int slot, Vec restValue) {
        bound[slot] = true;
        System.arraycopy(restValue.toArray(), 0, rest, WIDTH * slot, restValue.size());
    }

    /** The pose into which a clip is sampled before it is added. */
    double[] samples() {
        return samples;
    }

    /** The pose into which an additive clip's start is sampled. */
    double[] origins() {
        return origins;
    }

    /** {@link Blend#add}, for these slots of {@link #samples}. */
    void add(int[] vectors, int[] rotations, double weight) {
        for (int slot : vectors) {
            join(slot, false, samples, weight);
            drivenNow[slot] = true;
        }
        for (int slot : rotations) {
            join(slot, true, samples, weight);
            drivenNow[slot] = true;
        }
    }

    private void join(int slot, boolean isRotation, double[] pose, double weight) {
        int at = WIDTH * slot;
        double before = totalWeights[slot];
        totalWeights[slot] = before + weight;
        if (before == 0) {
            Slots.copy(pose, at, values, at);
        } else if (isRotation) {
            SeriesSlerp.slerp(values, at, pose, at, weight / (before + weight), values, at);
        } else {
            LinearTracks.lerp(values, at, pose, at, weight / (before + weight), values, at);
        }
    }

    /** {@link Blend#settle}, for every slot. */
    void settle(UnderWeight convention) {
        for (int slot = 0; slot < bound.length; slot++) {
            if (convention.takesRest(totalWeights[slot]) && bound[slot]) {
                join(slot, Slots.isRotation(slot), rest, 1 - totalWeights[slot]);
            }
        }
    }

    /** {@link Blend#addChange}, for these slots of {@link #origins} and {@link #samples}. */
    void addChanges(int[] vectors, int[] rotations, double weight) {
        for (int slot : vectors) {
            for (int at = WIDTH * slot; at < WIDTH * slot + 3; at++) {
                values[at] += weight * (samples[at] - origins[at]);
            }
            drivenNow[slot] = true;
        }
        for (int slot : rotations) {
            Slots.copy(values, WIDTH * slot, value, 0);
            Slots.copy(origins, WIDTH * slot, origin, 0);
            Slots.copy(samples, WIDTH * slot, sample, 0);
            Blend.turnBy(value, origin, sample, weight);
            Slots.copy(value, 0, values, WIDTH * slot);
            drivenNow[slot] = true;
        }
    }

    /** {@link DrivenProperty#write}, for every slot. Neighbours are set in one go, so a whole skeleton usually is. */
    void writeTo(Scene scene) {
        int slot = 0;
        while (slot < bound.length) {
            int first = slot;
            while (slot < bound.length && (drivenNow[slot] || drivenBefore[slot])) {
                slot++;
            }
            if (slot > first) {
                scene.setSlots(values, first, slot);
            }
            slot++;
        }
        System.arraycopy(drivenNow, 0, drivenBefore, 0, bound.length);
        Arrays.fill(drivenNow, false);
        Arrays.fill(totalWeights, 0);
    }
}
