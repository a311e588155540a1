package dev.keyproof.diagnosis.reduce;

import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.features.specimen.Subjects;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Targets;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Symptom;
import java.util.Optional;
import java.util.Set;

/** A specimen, and what the engine made of it. */
public record Experiment(Specimen specimen, Standard standard, Evidence evidence) {
    private static final int OPENING_LETTERS = 16;

    /** What specimens that descend from one miss are held to.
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

    /**
     * Whether the other goes wrong in the same manner, so that one bug could be behind both. A miss of a stricter standard may be
     * allowed behaviour, and so stays apart.
     */
    public boolean failsLike(Experiment other) {
        return symptom().persistsIn(other.symptom())
                && standard.strictness().equals(other.standard.strictness())
                && partOfTheMixer().equals(other.partOfTheMixer())
                && isFinite() == other.isFinite()
                && (symptom() != other.symptom() || opening().equals(other.opening()));
    }

    /** False for a wrong value that is missing, has another shape or is not finite. */
    private boolean isFinite() {
        return symptom() != Symptom.WRONG
                || evidence.comparison()
                        .headline()
                        .filter(wrong -> !Double.isFinite(wrong.error()))
                        .isEmpty();
    }

    /** The first line of what the engine said in place of an answer, less its numbers and paths. None for a hang, where the words are ours. */
    public Optional<String> complaint() {
        Observation answer = evidence.observation();
        String words = answer instanceof Observation.Refused refusal
                ? refusal.reason()
                : symptom() == Symptom.BREAKS ? answer.describe() : "";
        return words.lines()
                .findFirst()
                .map(line -> line.replaceAll("\\S*[/\\\\]\\S*|\\S+\\.gl(b|tf)\\b|\\d+", ""))
                .filter(line -> !line.isBlank());
    }

    /** The rest of a complaint often holds names from the file. */
    private String opening() {
        return complaint()
                .map(words -> words.substring(0, Math.min(words.length(), OPENING_LETTERS)))
                .orElse("");
    }

    /** An action's clock, its weight and its events are kept by different code. Empty for what follows from them. */
    private String partOfTheMixer() {
        if (symptom() != Symptom.WRONG || !(subject() instanceof Target.OfAction action)) {
            return "";
        }
        return switch (action.state()) {
            case TIME -> "clock";
            case WEIGHT -> "weight";
            case FINISHED, LOOPS, FINISHES -> "events";
        };
    }

    /** The kind of local value that is wrong, unless that is a translation, which the reducer tries in place of any other. */
    public Optional<String> specialValue() {
        return Optional.of(subject())
                .filter(target ->
                        symptom() == Symptom.WRONG && Subjects.isLocal(target) && !Target.Part.TRANSLATION.isOf(target))
                .map(Targets::kindOf);
    }

    /** The target that is wrong; for a miss without values, the first that was asked for. */
    public Target subject() {
        return evidence.comparison()
                .headline()
                .map(worst -> worst.check().target())
                .orElse(specimen.request().targets().get(0));
    }
}
