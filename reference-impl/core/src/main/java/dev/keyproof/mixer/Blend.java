package dev.keyproof.mixer;

import dev.keyproof.curve.Components;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.Vec;
import dev.keyproof.scene.NodeProperty;

/** The blend stage for one property: a weighted mean, then additive changes. Nothing here allocates. The mixer does the same for a whole pose at once. */
public final class Blend {
    private static final double[] IDENTITY = {0, 0, 0, 1};

    private final boolean rotation;
    private final double[] rest;
    private final double[] value;
    private double totalWeight;

    /** An empty blend for a property with this rest value. */
    public Blend(NodeProperty property, Vec rest) {
        this.rotation = property == NodeProperty.ROTATION;
        this.rest = rest.toArray();
        this.value = rest.toArray();
    }

    /** Empties the blend for the next frame. */
    public void clear() {
        totalWeight = 0;
    }

    /** Joins {@code sample} to the running mean with a weight above 0: by slerp for a rotation, else Σwv / Σw. */
    public void add(double[] sample, double weight) {
        boolean first = totalWeight == 0;
        totalWeight += weight;
        if (first) {
            Components.copy(sample, 0, value.length, value);
        } else if (rotation) {
            Quaternions.slerp(value, sample, weight / totalWeight, value);
        } else {
            Components.lerp(value, 0, sample, 0, value.length, weight / totalWeight, value);
        }
    }

    /** Ends the mean. The rest value stands in if nothing was added, and otherwise joins as the convention says. */
    public void settle(UnderWeight convention) {
        if (convention.takesRest(totalWeight)) {
            add(rest, 1 - totalWeight);
        }
    }

    /**
     * After {@link #settle}, adds {@code weight} times the change from {@code origin} to {@code sample}. A rotation is
     * turned in its own frame: q · slerp(identity, origin⁻¹ · sample, weight). This overwrites {@code sample}.
     */
    public void addChange(double[] origin, double[] sample, double weight) {
        if (rotation) {
            Quaternions.between(origin, sample, sample);
            Quaternions.slerp(IDENTITY, sample, weight, sample);
            Quaternions.multiply(value, sample, value);
        } else {
            for (int i = 0; i < value.length; i++) {
                value[i] += weight * (sample[i] - origin[i]);
            }
        }
    }

    /** The result so far. Every call returns the same array; do not write to it. */
    public double[] value() {
        return value;
    }
}
