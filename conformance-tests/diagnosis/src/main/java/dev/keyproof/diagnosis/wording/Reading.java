package dev.keyproof.diagnosis.wording;

import dev.keyproof.diagnosis.effect.Effect;
import dev.keyproof.diagnosis.group.Bug;
import dev.keyproof.features.Prevalence;
import dev.keyproof.suite.results.Cause;
import java.util.Optional;

/**
 * What can be said of one bug.
 *
 * @param claim what the engine does in place of the right thing
 * @param effect what happens to the value
 * @param cause the catalogued mistake that gives the same values
 * @param passes how many cases have its triggers and pass
 */
record Reading(Bug bug, Optional<Claim> claim, Optional<Effect> effect, Optional<Cause> cause, long passes) {
    /** Whether the mistake itself is known, and not only its effect. */
    boolean isExplained() {
        return cause.isPresent() || claim.filter(Claim::holdsThroughout).isPresent();
    }

    boolean isAlways() {
        return passes == 0;
    }

    /** The estimated share of real files in which it shows. One whose triggers were not found is taken for rare. */
    double prevalence() {
        double withTriggers = bug.needsNothing() ? 1 : bug.featureIds().isEmpty() ? 0 : Prevalence.of(bug.featureIds());
        return withTriggers * bug.misses().size() / (bug.misses().size() + passes);
    }
}
