package dev.keyproof.suite.run;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.results.Cause;
import dev.keyproof.suite.results.Failure;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Impact;
import java.util.List;
import java.util.Map;

/** Explains failures. That takes the reference, which the suite does not know. */
public interface Analyst {
    /**
     * What was found out. The findings need not cover every miss.
     *
     * @param causes the catalogued mistakes that give a case's wrong values, by its id
     * @param warnings what was left undone
     */
    record Analysis(Map<String, List<Cause>> causes, List<Finding> findings, List<String> warnings) {
        public static final Analysis NONE = new Analysis(Map.of(), List.of(), List.of());
    }

    /**
     * Explains misses, perhaps by asking the engine more.
     *
     * @param evidence every answer so far, in the order given, with the passes
     * @param misses those to explain
     */
    Analysis explain(Engine engine, List<Evidence> evidence, List<Evidence> misses);

    /** The findings with their exhibits, for which the engine may be asked again. */
    List<Finding> illustrate(Engine engine, List<Finding> findings, List<Evidence> evidence);

    /** How much these misses matter, among all the evidence. */
    Impact weigh(List<Evidence> misses, List<Evidence> evidence);

    /** The expected value of a check's subject between the case's samples, as {@link Failure#curve()} holds it. May be called from any thread. */
    List<double[]> expectedCurve(Evidence evidence, Check check, WeightConvention convention);
}
