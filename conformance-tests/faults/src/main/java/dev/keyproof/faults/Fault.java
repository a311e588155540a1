package dev.keyproof.faults;

import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.results.Cause;
import java.util.Optional;

/**
 * One realistic mistake.
 *
 * @param id its first part is the profile that must catch it
 * @param level that of the rule which it breaks
 * @param report a public thread about such a mistake in a real engine
 */
public record Fault(
        String id, Level level, String mistake, String fix, Optional<String> report, Alteration alteration) {
    /** A mistake that breaks a required rule. */
    static Fault of(String id, String mistake, String fix, Alteration alteration) {
        return new Fault(id, Level.REQUIRED, mistake, fix, Optional.empty(), alteration);
    }

    /** This mistake breaks only a recommended rule. */
    Fault recommended() {
        return new Fault(id, Level.RECOMMENDED, mistake, fix, report, alteration);
    }

    /** Takes a thread's path on GitHub. */
    Fault seenIn(String thread) {
        return new Fault(id, level, mistake, fix, Optional.of("https://github.com/" + thread), alteration);
    }

    public String profile() {
        return Case.profileOf(id);
    }

    public Cause cause() {
        return new Cause(id, mistake, fix);
    }
}
