package dev.keyproof.cases.model;

/**
 * Something that a channel can drive.
 *
 * @param pointer its JSON pointer
 * @param node the index of its node if a core channel can name it, and else -1
 */
record Property(String pointer, int node, Kind kind, double[] rest) {
    int width() {
        return rest.length;
    }

    /** Whether the same keys could drive both. */
    boolean isLike(Property other) {
        return kind == other.kind && width() == other.width();
    }
}
