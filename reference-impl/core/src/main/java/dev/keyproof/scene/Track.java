package dev.keyproof.scene;

import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.VecArray;

/** The keys of one property of one node: a glTF channel with its sampler. Immutable. */
public final class Track {
    private final int node;
    private final NodeProperty property;
    private final Keyframes keyframes;
    private final VecArray unitValues;

    /** A track for the node with this index. Rotation keys need not be of unit length. */
    public Track(int node, NodeProperty property, Keyframes keyframes) {
        int width = keyframes.values().width();
        if (property != NodeProperty.WEIGHTS && width != (property == NodeProperty.ROTATION ? 4 : 3)) {
            throw new IllegalArgumentException("a " + property + " cannot have " + width + " components");
        }
        this.node = node;
        this.property = property;
        this.keyframes = keyframes;
        this.unitValues =
                property == NodeProperty.ROTATION ? keyframes.values().map(Quaternions::normalize) : keyframes.values();
    }

    /** The index of the animated node. Tracks never bind by name. */
    public int node() {
        return node;
    }

    /** What is animated. */
    public NodeProperty property() {
        return property;
    }

    /** The keys as they were authored. */
    public Keyframes keyframes() {
        return keyframes;
    }

    /** The number of components in a value. */
    public int width() {
        return unitValues.width();
    }

    /** The key values, with rotations normalised once here so that sampling need not. */
    VecArray unitValues() {
        return unitValues;
    }
}
