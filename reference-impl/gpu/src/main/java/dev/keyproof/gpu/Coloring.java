package dev.keyproof.gpu;

/** What a fragment's colour shows. */
public enum Coloring {
    /** Its world position, mapped from the camera's box to [0.1, 1], on black. */
    POSITION,
    /** Its world normal · 0.5 + 0.5, on black. */
    NORMAL,
    /** The material's base colour under studio lights, on a pale background. For people, not for goldens. */
    SHADED
}
