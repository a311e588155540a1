package dev.keyproof.suite.run;

import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.compare.Comparison;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import java.nio.file.Path;

/** What an engine answered to a case, and how that compares. */
public record Evidence(Case asked, Path input, Golden golden, Observation observation, Comparison comparison) {
    /** Puts a case to an engine. */
    public static Evidence gather(Engine engine, Case asked, Path input, Golden golden) {
        Observation observation = engine.observe(input, asked.request());
        return new Evidence(
                asked,
                input,
                golden,
                observation,
                Comparison.of(golden, engine.info().underWeight(), observation));
    }
}
