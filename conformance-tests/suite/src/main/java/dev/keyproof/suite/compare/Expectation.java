package dev.keyproof.suite.compare;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.Target;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A golden as it holds for one engine, under that engine's allowances.
 *
 * @param golden the checks that can still be made, with their widened tolerances
 * @param anyVertexOrder whether the engine's vertices must first be paired with the file's
 * @param wholePrimitives the vertex targets of which every vertex is checked
 * @param checksLeftOut how many checks the allowances make meaningless
 * @param decisive whether enough is left for a pass to mean anything; a miss always does
 */
public record Expectation(
        Golden golden, boolean anyVertexOrder, Set<Target> wholePrimitives, int checksLeftOut, boolean decisive) {
    /** The golden as it is. */
    public static Expectation exactly(Golden golden) {
        return new Expectation(golden, false, Set.of(), 0, true);
    }

    /** This with the checks of some targets only. A pass means nothing once none is left. */
    public Expectation keeping(Predicate<Target> wanted) {
        Golden kept = golden.keeping(check -> wanted.test(check.target()));
        return new Expectation(
                kept,
                anyVertexOrder,
                wholePrimitives,
                checksLeftOut + golden.checks().size() - kept.checks().size(),
                decisive && !kept.checks().isEmpty());
    }

    /** Whether nothing at all is left to check. */
    public boolean isEmpty() {
        return !golden.refused() && golden.checks().isEmpty();
    }

    public Comparison compare(WeightConvention convention, Observation observation) {
        return Comparison.of(
                golden,
                convention,
                anyVertexOrder && observation instanceof Observation.Samples answer
                        ? VertexPairing.inFileOrder(golden.checksFor(convention), wholePrimitives, answer)
                        : observation);
    }
}
