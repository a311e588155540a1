package dev.keyproof.suite.run;

import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import java.nio.file.Path;

/** A case with all that it takes to ask it: its input as a file, and its golden. */
public record Question(Case asked, Path input, Golden golden) {
    Evidence ask(Engine engine, Expectation expectation) {
        Observation observation = engine.observe(input, asked.request());
        Expectation held = observation instanceof Observation.Samples answer
                        && !answer.mergedAway().isEmpty()
                ? expectation.keeping(target -> !answer.mergedAway().contains(target))
                : expectation;
        return new Evidence(this, held, observation, held.compare(engine.info().underWeight(), observation));
    }
}
