package dev.keyproof.suite.run;

import dev.keyproof.adapter.Allowances;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.request.Target;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Works out what an engine can be held to. That takes the reference, which the suite does not know. */
public interface Leeway {
    /** Those of a question's targets that an engine can report: by default, all or none. */
    default List<Target> reportable(Question question, EngineInfo engine) {
        return engine.supports(question.asked()) ? question.asked().request().targets() : List.of();
    }

    /** What an engine's answer is held to, under its allowances. */
    Expectation expect(Question question, EngineInfo engine);

    /** The allowances that would cover some of the misses. The engine may be asked, to show that it really gives those things up. */
    default Optional<Shortfall> explain(Engine engine, List<Evidence> evidence) {
        return Optional.empty();
    }

    /** The failures within a miss that no loss of precision accounts for. The engine may be asked. */
    default List<Measurement> beyondPrecision(Engine engine, Evidence miss) {
        return miss.comparison().measurements().stream()
                .filter(each -> !each.passes())
                .toList();
    }

    /** Misses that are a loss of precision.
     *
     * @param allowances the least to declare, those in force included
     * @param cases the ids of the misses that these cover
     */
    record Shortfall(Allowances allowances, Set<String> cases) {}
}
