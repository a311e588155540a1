package dev.keyproof.diagnosis.reduce;

import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Symptom;
import java.util.Set;

/** A specimen, and what the engine made of it. */
public record Experiment(Specimen specimen, Standard standard, Evidence evidence) {
    /**
     * What specimens that descend from one miss are held to.
     *
     * @param strictness as much as it takes to see the miss
     * @param insistent whether a specimen passes only if it does so many times over, for a miss that comes and goes
     */
    public record Standard(Case origin, Set<ModelOracle.Strictness> strictness, boolean insistent) {
        public Standard(Case origin, Set<ModelOracle.Strictness> strictness) {
            this(origin, strictness, false);
        }
    }

    /** This, with its descendants held to pass many times over. */
    public Experiment insisting() {
        return new Experiment(specimen, new Standard(standard.origin(), standard.strictness(), true), evidence);
    }

    public Symptom symptom() {
        return Symptom.of(evidence);
    }

    /** How many targets have a wrong value. */
    public long wrongTargets() {
        return evidence.comparison().measurements().stream()
                .filter(each -> !each.passes())
                .map(each -> each.check().target())
                .distinct()
                .count();
    }

    /** The target that is wrong; for a miss without values, the first that was asked for. */
    public Target subject() {
        return evidence.comparison()
                .headline()
                .map(worst -> worst.check().target())
                .orElse(specimen.request().targets().get(0));
    }
}
