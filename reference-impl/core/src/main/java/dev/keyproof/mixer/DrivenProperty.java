package dev.keyproof.mixer;

import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.SceneNode;

/** One property of one node that some action has a track for. */
final class DrivenProperty {
    private final SceneNode node;
    private final NodeProperty property;
    private final Blend blend;
    private boolean drivenNow;
    private boolean drivenBefore;

    DrivenProperty(SceneNode node, NodeProperty property) {
        this.node = node;
        this.property = property;
        this.blend = new Blend(property, node.authored().restValue(property));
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
            node.set(property, blend.value());
        }
        drivenBefore = drivenNow;
        drivenNow = false;
        blend.clear();
    }
}
