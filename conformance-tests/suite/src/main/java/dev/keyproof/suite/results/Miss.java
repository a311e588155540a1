package dev.keyproof.suite.results;

import java.util.Locale;

/** What a miss shows about an engine. */
public enum Miss {
    /** The answer is wrong. */
    WRONG,
    /** The answer is within what an allowance that was not declared would permit. */
    IMPRECISE,
    /** Nothing: time or memory ran out, or the engine could not be asked. */
    UNDECIDED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
