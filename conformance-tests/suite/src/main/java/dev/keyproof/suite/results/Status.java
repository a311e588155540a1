package dev.keyproof.suite.results;

import java.util.Locale;

/** What became of a case. */
public enum Status {
    PASS,
    /** The engine's answer is wrong. */
    FAIL,
    /** The adapter threw, hung or crashed. */
    ERROR,
    /** A failure or an error that the known-failures file lists. */
    KNOWN_FAILURE,
    /** The engine does not declare a capability that the case needs. */
    UNSUPPORTED,
    /** This machine lacks an asset or OpenGL. */
    NOT_RUN;

    /** Whether the engine was asked and did not give the right answer. */
    public boolean isMiss() {
        return this == FAIL || this == ERROR || this == KNOWN_FAILURE;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
