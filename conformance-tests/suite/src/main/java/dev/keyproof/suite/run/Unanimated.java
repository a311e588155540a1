package dev.keyproof.suite.run;

import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.engine.Observation;
import java.util.Optional;

/** Tells what an engine that plays no animation would answer. That takes the reference, which the suite does not know. */
public interface Unanimated {
    /** None for a case that plays no clip, or whose input is not at hand. */
    Optional<Observation.Samples> answerTo(Case asked, Corpus corpus);
}
