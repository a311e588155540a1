package dev.keyproof.diagnosis.wording;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.diagnosis.effect.Guess;
import dev.keyproof.diagnosis.effect.Guesses;
import dev.keyproof.diagnosis.group.Bug;
import dev.keyproof.diagnosis.naming.Namer;
import dev.keyproof.diagnosis.naming.Predictions;
import dev.keyproof.faults.Fault;
import dev.keyproof.faults.Faults;
import dev.keyproof.features.Feature;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.suite.results.Cause;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Symptom;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads each bug of a run in the light of the run's other answers. The engine is asked nothing more. */
final class BugReader {
    /** So many of a bug's misses are held against a guess or a fault. */
    private static final int MOST_WITNESSES = 12;

    private final Predictions predictions;
    private final Guesses guesses;
    private final WeightConvention convention;
    private final Passes passes;
    private final Map<String, Long> bugsOfCase;
    private final List<Bug> bugs;
    private final IdentityHashMap<Bug, List<Guess>> fitting = new IdentityHashMap<>();

    BugReader(
            List<Bug> bugs,
            List<Evidence> evidence,
            Predictions predictions,
            Guesses guesses,
            WeightConvention convention) {
        this.bugs = bugs;
        this.predictions = predictions;
        this.guesses = guesses;
        this.convention = convention;
        this.passes = new Passes(evidence);
        this.bugsOfCase = bugs.stream()
                .flatMap(bug -> bug.misses().stream())
                .collect(Collectors.groupingBy(miss -> miss.asked().id(), Collectors.counting()));
    }

    Reading read(Bug bug) {
        Set<String> kinds = bug.kindsOfValue();
        long like = passes.all().filter(pass -> passes.isLike(pass, bug, kinds)).count();
        if (!hasValues(bug)) {
            return new Reading(bug, Optional.empty(), Optional.empty(), Optional.empty(), like);
        }
        Optional<Claim> claim =
                Claim.about(bug, fitting(bug), witnesses(bug), guesses, (guess, scope) -> isRefuted(bug, guess, scope));
        return new Reading(
                bug,
                claim,
                guesses.effectIn(bug.ownAnswers()),
                name(bug, claim.filter(Claim::holdsThroughout).isEmpty()),
                like);
    }

    private static boolean hasValues(Bug bug) {
        return bug.smallest().symptom() == Symptom.WRONG && bug.wasRewritten();
    }

    private List<Guess> fitting(Bug bug) {
        return fitting.computeIfAbsent(bug, unused -> hasValues(bug) ? guesses.fitting(bug.ownAnswers()) : List.of());
    }

    /** Where another bug spoils all the cases that could speak against a sweeping guess, those that it accounts for alone stand in for passes. */
    private boolean isRefuted(Bug bug, Guess guess, List<Feature> scope) {
        return passes.beside(bug.smallest().evidence())
                        .anyMatch(pass -> passes.has(pass, scope) && guesses.isRefutedBy(guess, pass))
                || (bug.isBasic()
                        && bugs.stream()
                                .filter(Bug::isBasic)
                                .anyMatch(other -> fitting(other).stream()
                                        .limit(1)
                                        .filter(its -> !guesses.gives(
                                                its, bug.smallest().evidence()))
                                        .anyMatch(its -> other.misses().stream()
                                                .filter(miss -> miss.asked().isolatesItsRule()
                                                        && Symptom.of(miss) == Symptom.WRONG)
                                                .anyMatch(miss -> guesses.gives(its, miss)
                                                        && !guesses.gives(guess.and(its), miss)))));
    }

    /** The answer whose error is this bug's alone. */
    Evidence shownBy(Bug.Sighting sighting) {
        return isolatesOneBug(sighting.miss()) ? sighting.miss() : sighting.shown();
    }

    private boolean isolatesOneBug(Evidence miss) {
        return !miss.asked().isGenerated()
                && bugsOfCase.getOrDefault(miss.asked().id(), 0L) == 1;
    }

    private List<Evidence> witnesses(Bug bug) {
        return Probe.spread(
                bug.misses().stream()
                        .filter(miss -> isolatesOneBug(miss)
                                && Symptom.of(miss) == Symptom.WRONG
                                && miss.asked().isolatesItsRule()
                                && miss.asked()
                                        .profile()
                                        .equals(bug.smallest()
                                                .evidence()
                                                .asked()
                                                .profile()))
                        .toList(),
                MOST_WITNESSES);
    }

    /** A fault that the engine does not show everywhere may be named for the places or the values in which it does. */
    private Optional<Cause> name(Bug bug, boolean mayBeInPart) {
        Set<String> kinds = bug.kindsOfValue();
        String scope = String.join(" and ", bug.places().isEmpty() ? kinds : bug.places());
        return fault(bug, pass -> true)
                .map(Fault::cause)
                .or(() -> Optional.of(bug)
                        .filter(unused -> mayBeInPart)
                        .flatMap(own -> fault(own, pass -> passes.isLike(pass, own, kinds)))
                        .map(fault -> new Cause(
                                fault.id(), fault.mistake() + " (seen only for " + scope + ")", fault.fix())));
    }

    private Optional<Fault> fault(Bug bug, Predicate<Evidence> counts) {
        Supplier<List<Evidence>> others = () -> Stream.of(
                        witnesses(bug).stream(),
                        bug.passingNeighbour().map(cure -> cure.getValue().evidence()).stream(),
                        passes.all()
                                .filter(pass -> pass.asked().isolatesItsRule())
                                .filter(counts))
                .flatMap(some -> some)
                .toList();
        return Namer.ofBug(predictions, Faults.all(), convention, bug.ownAnswers(), others);
    }
}
