package dev.keyproof.adapter;

/** A loaded model that can show one animation at a time. */
public interface GltfScene extends Pose {
    /**
     * Shows the animation with this index at {@code time} seconds, without looping. Times come in any order and may lie
     * past the last key; all calls on one scene name the same animation, unless {@link Capability#CLIP_SWITCHING} is declared.
     */
    void pose(int animation, double time);

    /** A second instance of this model, made in the engine's own way and without loading the file again. It is asked for before any pose, and closed first. */
    default GltfScene instantiate() {
        throw new UnsupportedOperationException("the adapter does not implement instantiate");
    }
}
