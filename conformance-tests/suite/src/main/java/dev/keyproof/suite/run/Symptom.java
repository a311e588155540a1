package dev.keyproof.suite.run;

import dev.keyproof.suite.engine.Observation;
import java.util.EnumSet;

/** The way in which an answer is not the right one. */
public enum Symptom {
    NONE,
    WRONG,
    REFUSES,
    /** The adapter threw, crashed or made no sense. */
    BREAKS,
    /** Time or memory ran out. */
    STALLS,
    /** The engine took an input that it must refuse. */
    ACCEPTS;

    public static Symptom of(Evidence found) {
        if (found.comparison().passes()) {
            return NONE;
        }
        if (found.observation() instanceof Observation.Broken broken) {
            return broken.undecided() ? STALLS : BREAKS;
        }
        if (found.observation() instanceof Observation.Samples) {
            return found.golden().refused() ? ACCEPTS : WRONG;
        }
        return REFUSES;
    }

    /** One bug may be met in loading, and be refused, or later, and throw. So neither is taken for a cure of the other. */
    public boolean persistsIn(Symptom next) {
        return next == this || EnumSet.of(this, next).equals(EnumSet.of(REFUSES, BREAKS));
    }

    /** Whether going from this to {@code next} is a cure. Wrong values after a refusal are: they have a cause of their own. */
    public boolean isCuredBy(Symptom next) {
        return next == NONE || (this != WRONG && next == WRONG);
    }

    /** Whether an input with this symptom can have a cause of {@code other} behind it. One that gave values had no cause for a refusal. */
    public boolean mayHide(Symptom other) {
        return this != WRONG || other == WRONG;
    }
}
