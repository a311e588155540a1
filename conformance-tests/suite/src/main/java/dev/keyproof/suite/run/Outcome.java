package dev.keyproof.suite.run;

import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.results.Status;
import java.time.Duration;
import java.util.Optional;

/** What came of putting one case to an engine. */
public sealed interface Outcome {
    Case asked();

    default Optional<Evidence> answer() {
        return this instanceof Answered answered ? Optional.of(answered.evidence()) : Optional.empty();
    }

    /** The engine answered, refused, crashed or hung, after so long. */
    record Answered(Evidence evidence, Duration time) implements Outcome {
        @Override
        public Case asked() {
            return evidence.asked();
        }
    }

    /** There is nothing to judge: the case is unsupported, or could not run here. */
    record Skipped(Case asked, Status status, String why) implements Outcome {}
}
