package dev.keyproof.scene;

import java.util.Locale;
import java.util.Optional;

/** What a track can animate. {@link #toString()} gives glTF's name for it. */
public enum NodeProperty {
    /** (x, y, z) in the parent's space. */
    TRANSLATION,
    /** A unit quaternion (x, y, z, w). */
    ROTATION,
    /** (x, y, z); any sign, and zero. */
    SCALE,
    /** One unrestricted number for each morph target of the node's mesh. */
    WEIGHTS;

    private final String spelling = name().toLowerCase(Locale.ROOT);

    /** The property that glTF calls {@code name}, if there is one. */
    public static Optional<NodeProperty> named(String name) {
        for (NodeProperty property : values()) {
            if (property.spelling.equals(name)) {
                return Optional.of(property);
            }
        }
        return Optional.empty();
    }

    @Override
    public String toString() {
        return spelling;
    }
}
