package dev.keyproof.diagnosis.naming;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.faults.Fault;
import dev.keyproof.faults.Faults;
import dev.keyproof.faults.Workbench;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.compare.Comparison;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.run.Evidence;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What an engine with a given set of faults would answer to a case. Each answer is computed once. */
public final class Predictions {
    /** The engine and the prediction may each be a tolerance away from the exact result of the same mistake. */
    private static final double TOLERANCES_APART = 2;

    private record Question(Set<String> faults, WeightConvention convention, String caseId) {}

    private final Workbench bench;
    private final Footprints footprints = Footprints.bundled();
    private final Map<Question, Comparison> answers = new HashMap<>();

    public Predictions(Workbench bench) {
        this.bench = bench;
    }

    public Comparison of(Collection<Fault> faults, WeightConvention convention, Evidence about) {
        return answers.computeIfAbsent(
                new Question(
                        faults.stream().map(Fault::id).collect(Collectors.toSet()),
                        convention,
                        about.asked().id()),
                unused -> about.again(bench.engine(Faults.combine(faults), convention))
                        .comparison());
    }

    /** Whether an engine with this fault alone misses the case. */
    public boolean affects(Fault fault, WeightConvention convention, Evidence about) {
        return mayAffect(fault, convention, about)
                && !of(List.of(fault), convention, about).passes();
    }

    /** Like {@link #affects}, without trying: only a no is certain. */
    boolean mayAffect(Fault fault, WeightConvention convention, Evidence about) {
        return !footprints.rulesOut(fault, convention, about.asked());
    }

    /** Whether two answers to one case are the same, apart from rounding. */
    public static boolean agree(Comparison first, Comparison second) {
        return first.objection().equals(second.objection())
                && first.measurements().size() == second.measurements().size()
                && IntStream.range(0, first.measurements().size())
                        .allMatch(index -> agree(
                                first.measurements().get(index),
                                second.measurements().get(index)));
    }

    private static boolean agree(Measurement first, Measurement second) {
        if (first.passes() && second.passes()) {
            return true;
        }
        if (!Double.isFinite(first.error()) || !Double.isFinite(second.error())) {
            return Double.compare(first.error(), second.error()) == 0;
        }
        Check check = first.check();
        // A wildly wrong value has rounding errors of its own size.
        return Distance.between(check.metric(), first.actual(), second.actual())
                <= TOLERANCES_APART * (check.tolerance() + Float32.STAGE * first.error());
    }
}
