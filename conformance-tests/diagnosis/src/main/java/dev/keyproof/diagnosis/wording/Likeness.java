package dev.keyproof.diagnosis.wording;

import dev.keyproof.diagnosis.effect.Effect;
import dev.keyproof.diagnosis.effect.Guesses;
import dev.keyproof.diagnosis.group.Bug;
import dev.keyproof.diagnosis.reduce.Experiment;
import dev.keyproof.features.Features;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Targets;
import dev.keyproof.suite.results.Cause;
import dev.keyproof.suite.run.Symptom;
import java.util.stream.Stream;

/** Decides whether two bugs are one that has shown in two ways. */
final class Likeness {
    private Likeness() {}

    /** {@code lead} is the more general. */
    static boolean areOneBug(Reading lead, Reading other, Guesses guesses) {
        Experiment smallest = lead.bug().smallest();
        if (!smallest.standard()
                .strictness()
                .equals(other.bug().smallest().standard().strictness())) {
            return false;
        }
        if (smallest.symptom() != Symptom.WRONG || other.bug().smallest().symptom() != Symptom.WRONG) {
            return failWithTheSameWords(lead.bug(), other.bug());
        }
        return lead.claim()
                        .filter(claim -> other.bug().wasRewritten() && claim.covers(other.bug(), guesses))
                        .isPresent()
                || (lead.cause().isPresent()
                        && lead.cause().map(Cause::fault).equals(other.cause().map(Cause::fault)))
                || (lead.bug().triggers().equals(other.bug().triggers())
                        && !lead.bug().isPlain()
                        && isAboutTheSame(lead.bug(), other.bug()))
                || nothingTellsApart(lead, other);
    }

    /** A message may be as vague as "undefined", so the two must also share a trigger, unless the first needs nothing special. */
    private static boolean failWithTheSameWords(Bug lead, Bug other) {
        return lead.smallest()
                        .complaint()
                        .flatMap(words -> other.smallest()
                                .complaint()
                                .filter(others -> others.contains(words) || words.contains(others)))
                        .isPresent()
                && (lead.isBasic() || shareATrigger(lead, other));
    }

    private static boolean shareATrigger(Bug first, Bug second) {
        return first.triggers().stream()
                .anyMatch(trigger -> (Features.isTelling(trigger) || first.isBasic())
                        && second.triggers().contains(trigger));
    }

    private static boolean isAboutTheSame(Bug first, Bug second) {
        return first.stage().equals(second.stage())
                && Targets.kindOf(first.smallest().subject())
                        .equals(Targets.kindOf(second.smallest().subject()));
    }

    /**
     * Several features may each lead to one mistake, as a time before the first key and one after the last do. So different triggers
     * alone do not make two bugs, if the values go wrong in one telling way, or alike and with a trigger in common.
     */
    private static boolean nothingTellsApart(Reading first, Reading second) {
        if (first.isExplained() || second.isExplained() || !isAboutTheSame(first.bug(), second.bug())) {
            return false;
        }
        boolean isTheSameEffect = first.effect().equals(second.effect());
        if (isTheSameEffect
                && first.effect()
                        .filter(effect -> effect.precision() == Effect.Precision.TELLING)
                        .isPresent()) {
            return true;
        }
        boolean isOfAnAction = first.bug().smallest().subject() instanceof Target.OfAction;
        return shareATrigger(first.bug(), second.bug())
                && Stream.of(first, second)
                        .noneMatch(each -> each.effect().filter(Effect::isExact).isPresent())
                && (isTheSameEffect || !isOfAnAction);
    }
}
