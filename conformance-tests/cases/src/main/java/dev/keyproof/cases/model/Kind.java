package dev.keyproof.cases.model;

import java.util.List;
import java.util.Locale;

/** What sort of value something is. */
enum Kind {
    TRANSLATION,
    ROTATION,
    SCALE,
    WEIGHTS,
    /** A number or a colour of a camera, a light or a material, between 0 and 1. */
    FACTOR,
    /** A visibility flag. */
    FLAG;

    static final List<Kind> OF_TRANSFORMS = List.of(TRANSLATION, ROTATION, SCALE);

    /** For a part of a transform. */
    double[] identity() {
        return this == ROTATION ? new double[] {0, 0, 0, 1} : this == SCALE ? new double[] {1, 1, 1} : new double[3];
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
