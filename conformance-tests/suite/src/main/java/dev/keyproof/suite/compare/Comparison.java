package dev.keyproof.suite.compare;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.engine.Observation;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * An observation set against a golden.
 *
 * @param objection what is wrong with the answer as a whole, if anything
 * @param measurements one for each check, in the golden's order
 */
public record Comparison(Optional<String> objection, List<Measurement> measurements) {
    public static Comparison of(Golden golden, WeightConvention convention, Observation observation) {
        if (!(observation instanceof Observation.Samples answer)) {
            boolean rightlyRefused = golden.refused() && observation instanceof Observation.Refused;
            return new Comparison(rightlyRefused ? Optional.empty() : Optional.of(observation.describe()), List.of());
        }
        if (golden.refused()) {
            return new Comparison(Optional.of("the engine accepted an input that it must refuse"), List.of());
        }
        int count = answer.samples().size();
        return new Comparison(
                count == golden.times().size()
                        ? Optional.empty()
                        : Optional.of("expected " + golden.times().size() + " samples, and the engine gave " + count),
                golden.checksFor(convention).stream()
                        .map(check -> Measurement.of(check, answer.samples()))
                        .toList());
    }

    public boolean passes() {
        return objection.isEmpty() && measurements.stream().allMatch(Measurement::passes);
    }

    /** The largest error, in tolerances. */
    public double usage() {
        return objection.isPresent()
                ? Double.POSITIVE_INFINITY
                : measurements.stream().mapToDouble(Measurement::usage).max().orElse(0);
    }

    /**
     * The failure to show. Goldens list a parent before its children and local values before what follows from them,
     * so the first subject that fails is nearest the cause; this is its worst moment.
     */
    public Optional<Measurement> headline() {
        return measurements.stream()
                .filter(measurement -> !measurement.passes())
                .findFirst()
                .flatMap(first -> series(first.check()).stream().max(Comparator.comparingDouble(Measurement::usage)));
    }

    /** Every measurement of one check's subject. */
    public List<Measurement> series(Check of) {
        return measurements.stream()
                .filter(measurement -> measurement.check().hasSubjectOf(of))
                .toList();
    }
}
