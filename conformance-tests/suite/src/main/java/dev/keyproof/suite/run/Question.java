package dev.keyproof.suite.run;

import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.Target;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** A case with all that it takes to ask it: its input as a file, and its golden. */
public record Question(Case asked, Path input, Golden golden) {
    /** This with only some of its targets, and their checks. */
    Question observing(List<Target> targets) {
        Set<Target> kept = Set.copyOf(targets);
        return targets.size() == asked.request().targets().size()
                ? this
                : new Question(asked.observing(targets), input, golden.keeping(check -> kept.contains(check.target())));
    }

    Evidence ask(Engine engine, Expectation expectation) {
        Observation observation = engine.observe(input, asked.request());
        Expectation held = observation instanceof Observation.Samples answer
                        && !answer.mergedAway().isEmpty()
                ? expectation.keeping(target -> !answer.mergedAway().contains(target))
                : expectation;
        return new Evidence(this, held, observation, held.compare(engine.info().underWeight(), observation));
    }
}
