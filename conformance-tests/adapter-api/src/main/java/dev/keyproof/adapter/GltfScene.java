package dev.keyproof.adapter;

/** A loaded model that can show one animation at a time. */
public interface GltfScene extends Pose {
    /**
     * Shows the animation with this index at {@code time} seconds, without looping. Times come in any order and may lie
     * past the last key; all calls on one scene name the same animation.
     */
    void pose(int animation, double time);
}
