package dev.keyproof.mixer;

import java.util.function.Consumer;

/** A node's morph weights, or what a pointer drives, for which some action has a track. */
final class DrivenProperty {
    private final Consumer<double[]> destination;
    private final Blend blend;
    private boolean drivenNow;
    private boolean drivenBefore;

    DrivenProperty(Blend blend, Consumer<double[]> destination) {
        this.blend = blend;
        this.destination = destination;
    }

    void add(double[] sample, double weight) {
        blend.add(sample, weight);
        drivenNow = true;
    }

    void settle(UnderWeight convention) {
        blend.settle(convention);
    }

    void addChange(double[] origin, double[] sample, double weight) {
        blend.addChange(origin, sample, weight);
        drivenNow = true;
    }

    /** A property that has lost its last action goes to rest once, and then stays clean and free for other code to set. */
    void write() {
        if (drivenNow || drivenBefore) {
            destination.accept(blend.value());
        }
        drivenBefore = drivenNow;
        drivenNow = false;
        blend.clear();
    }
}
