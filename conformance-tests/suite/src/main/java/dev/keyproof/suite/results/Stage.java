package dev.keyproof.suite.results;

import java.util.Locale;

/** The steps from a file to a picture, in order. */
public enum Stage {
    LOAD,
    SAMPLE,
    BLEND,
    COMPOSE,
    MORPH,
    SKIN,
    DRAW;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
