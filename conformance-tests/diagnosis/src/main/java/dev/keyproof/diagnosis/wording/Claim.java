package dev.keyproof.diagnosis.wording;

import dev.keyproof.diagnosis.effect.Guess;
import dev.keyproof.diagnosis.effect.Guesses;
import dev.keyproof.diagnosis.group.Bug;
import dev.keyproof.features.Feature;
import dev.keyproof.features.Features;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Symptom;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * A guess that gives a bug's answers, and how far it holds.
 *
 * @param scope the triggers without which the engine has not been seen to do it
 * @param holdsThroughout whether no pass within that scope speaks against it, and it gives most of the bug's other misses
 */
record Claim(Guess guess, List<Feature> scope, boolean holdsThroughout) {
    /** Few passes can speak against a guess with a scope, so one that fits much by chance needs so many misses to speak for it. */
    private static final int LEAST_WITNESSES = 2;

    private record Candidate(Guess guess, List<Feature> scope, long explained) {}

    /**
     * Of the guesses that fit, the one that holds most widely, and of those the simplest.
     *
     * @param witnesses further answers that show only this bug
     * @param isRefuted whether the rest of the run speaks against a guess, within a scope
     */
    static Optional<Claim> about(
            Bug bug,
            List<Guess> fitting,
            List<Evidence> witnesses,
            Guesses guesses,
            BiPredicate<Guess, List<Feature>> isRefuted) {
        List<Candidate> candidates = fitting.stream()
                .map(guess -> new Candidate(
                        guess,
                        scopeOf(guess, bug, guesses),
                        witnesses.stream()
                                .filter(witness -> guesses.gives(guess, witness))
                                .count()))
                .sorted(Comparator.comparingInt((Candidate each) -> each.scope().size())
                        .thenComparing(each -> -each.explained()))
                .toList();
        return candidates.stream()
                .filter(each -> 4 * each.explained() >= 3L * witnesses.size()
                        && (!each.guess().isFitted() || each.scope().isEmpty() || each.explained() >= LEAST_WITNESSES)
                        && !isRefuted.test(each.guess(), each.scope()))
                .map(each -> new Claim(each.guess(), each.scope(), true))
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(each -> !each.guess().isFitted())
                        .findFirst()
                        .map(each -> new Claim(
                                each.guess(),
                                Stream.concat(
                                                each.scope().stream(),
                                                bug.triggers().stream().filter(Features::isTelling))
                                        .distinct()
                                        .toList(),
                                false)));
    }

    /** A trigger goes without saying if the guess is about it, and so has no bearing on an input without it. */
    private static List<Feature> scopeOf(Guess guess, Bug bug, Guesses guesses) {
        return bug.cures().entrySet().stream()
                .filter(cure -> Features.isTelling(cure.getKey())
                        ? guesses.bearsOn(guess, cure.getValue().evidence())
                        : cure.getValue().symptom() == Symptom.NONE
                                && guesses.isRefutedBy(guess, cure.getValue().evidence()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /**
     * Whether this alone spoils the smallest input of another bug, which then is no evidence of a second mistake. Where the other needs
     * nothing special, it is enough that this is at work in that input.
     */
    boolean covers(Bug other, Guesses guesses) {
        return holdsThroughout
                && other.smallest().symptom() == Symptom.WRONG
                && scope.stream()
                        .allMatch(feature -> feature.isIn(other.smallest().specimen()))
                && (other.isBasic()
                        ? guesses.bearsOn(guess, other.smallest().evidence())
                        : guesses.wouldSpoil(guess, other.smallest().evidence()));
    }
}
