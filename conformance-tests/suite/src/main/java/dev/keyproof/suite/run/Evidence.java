package dev.keyproof.suite.run;

import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.compare.Comparison;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import java.nio.file.Path;

/** What an engine answered to a case, and how that compares. */
public record Evidence(Question question, Expectation expectation, Observation observation, Comparison comparison) {
    public Case asked() {
        return question.asked();
    }

    public Path input() {
        return question.input();
    }

    /** The golden that the answer was held to. */
    public Golden golden() {
        return expectation.golden();
    }

    /** The answer to the same question, held to the same. */
    public Evidence again(Engine engine) {
        return question.ask(engine, expectation);
    }
}
