package dev.keyproof.suite.cases;

import java.util.Locale;

/** How much a rule binds. */
public enum Level {
    /** The profile's contract. */
    REQUIRED,
    /** A miss is reported, and fails only a strict run. */
    RECOMMENDED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
