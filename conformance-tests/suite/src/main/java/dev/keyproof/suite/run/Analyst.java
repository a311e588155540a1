package dev.keyproof.suite.run;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.results.Cause;
import dev.keyproof.suite.results.Failure;
import java.util.List;
import java.util.Map;

/**
 * Explains failures. That takes the reference, which the suite does not know.
 */
public interface Analyst {
    /** The causes of the failures that have a known one, by case id. {@code evidence} includes the passes. */
    Map<String, List<Cause>> diagnose(EngineInfo engine, List<Evidence> evidence);

    /** The expected value of a check's subject between the case's samples, as {@link Failure#curve()} holds it. */
    List<double[]> expectedCurve(Evidence evidence, Check check, WeightConvention convention);
}
