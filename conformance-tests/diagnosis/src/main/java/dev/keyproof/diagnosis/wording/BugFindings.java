package dev.keyproof.diagnosis.wording;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.diagnosis.group.Bug;
import dev.keyproof.diagnosis.naming.Namer;
import dev.keyproof.diagnosis.naming.Predictions;
import dev.keyproof.diagnosis.reduce.Reducer;
import dev.keyproof.faults.Fault;
import dev.keyproof.faults.Faults;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.suite.results.Cause;
import dev.keyproof.suite.results.Exhibits;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Symptom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes findings of bugs. Those with the same triggers make one, whatever their symptoms, and so do those that match one fault. */
public final class BugFindings {
    /** So many of a bug's misses are held against a fault. */
    private static final int MOST_WITNESSES = 12;

    private final Predictions predictions;
    private final WeightConvention convention;
    private final List<Evidence> evidence;
    private final List<Bug> bugs;
    private final Passes passes;
    private final Map<String, Long> bugsOfCase;

    private BugFindings(List<Bug> bugs, List<Evidence> evidence, Predictions predictions, WeightConvention convention) {
        this.bugs = bugs;
        this.evidence = evidence;
        this.predictions = predictions;
        this.convention = convention;
        this.passes = new Passes(evidence);
        this.bugsOfCase = bugs.stream()
                .flatMap(bug -> bug.misses().stream())
                .collect(Collectors.groupingBy(miss -> miss.asked().id(), Collectors.counting()));
    }

    /** {@code evidence} is the whole run. */
    public static List<Finding> of(
            List<Bug> bugs, List<Evidence> evidence, Predictions predictions, WeightConvention convention) {
        return new BugFindings(bugs, evidence, predictions, convention).all();
    }

    private record Named(List<Bug> bugs, Optional<Cause> cause) {
        Named and(Named other) {
            return new Named(Stream.concat(bugs.stream(), other.bugs.stream()).toList(), cause.or(other::cause));
        }

        Object keyBy(Object likeness) {
            return List.of(likeness, bugs.get(0).smallest().standard().strictness());
        }
    }

    private List<Finding> all() {
        Map<Object, Named> byTriggers = new LinkedHashMap<>();
        // Wrong values come first, so that a finding's smallest input shows the fault that it names.
        for (Bug bug : bugs.stream()
                .sorted(Comparator.comparing(each -> each.smallest().symptom()))
                .toList()) {
            Named named = new Named(List.of(bug), name(bug));
            byTriggers.merge(bug.isBasic() ? byTriggers.size() : named.keyBy(bug.triggers()), named, Named::and);
        }
        Map<Object, Named> byFault = new LinkedHashMap<>();
        byTriggers
                .values()
                .forEach(named ->
                        byFault.merge(named.cause().map(named::keyBy).orElse(byFault.size()), named, Named::and));
        return byFault.values().stream()
                .map(named -> finding(named.bugs(), named.cause()))
                .toList();
    }

    /** A fault that the engine does not show everywhere is named for the places or the values in which it does. */
    private Optional<Cause> name(Bug bug) {
        if (bug.smallest().symptom() != Symptom.WRONG) {
            return Optional.empty();
        }
        Set<String> kinds = bug.kindsOfValue();
        String scope = String.join(" and ", bug.places().isEmpty() ? kinds : bug.places());
        return fault(bug, pass -> true)
                .map(Fault::cause)
                .or(() -> fault(bug, pass -> passes.isLike(pass, bug, kinds))
                        .map(fault -> new Cause(
                                fault.id(), fault.mistake() + " (seen only for " + scope + ")", fault.fix())));
    }

    private Optional<Fault> fault(Bug bug, Predicate<Evidence> counts) {
        List<Evidence> witnesses = Probe.spread(
                bug.misses().stream()
                        .filter(miss -> isOnlyBugOf(miss)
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
        Supplier<List<Evidence>> others = () -> Stream.of(
                        witnesses.stream(),
                        bug.passingNeighbour().map(cure -> cure.getValue().evidence()).stream(),
                        passes.all()
                                .filter(pass -> pass.asked().isolatesItsRule())
                                .filter(counts))
                .flatMap(some -> some)
                .toList();
        return Namer.ofBug(predictions, Faults.all(), convention, bug.smallest().evidence(), others);
    }

    private boolean isOnlyBugOf(Evidence miss) {
        return bugsOfCase.getOrDefault(miss.asked().id(), 0L) == 1;
    }

    private Finding finding(List<Bug> alike, Optional<Cause> cause) {
        List<Bug.Sighting> sightings =
                alike.stream().flatMap(bug -> bug.sightings().stream()).toList();
        Set<String> ids =
                sightings.stream().map(each -> each.miss().asked().id()).collect(Collectors.toSet());
        List<Evidence> misses = evidence.stream()
                .filter(found -> ids.contains(found.asked().id()))
                .toList();
        List<String> triggers = Titles.triggersOf(alike);
        return new Finding(
                Titles.of(alike, passes),
                triggers.isEmpty() && cause.isEmpty() && !alike.get(0).needsNothing()
                        ? Finding.Kind.UNTRACED
                        : Finding.Kind.TRACED,
                misses.stream().map(miss -> miss.asked().id()).toList(),
                triggers,
                alike.stream()
                        .map(Bug::featureIds)
                        .filter(features -> !features.isEmpty())
                        .distinct()
                        .toList(),
                false,
                alike.stream().flatMap(bug -> bug.stage().stream()).min(Comparator.naturalOrder()),
                cause,
                Impacts.of(
                        misses,
                        sightings.stream()
                                .map(each -> isOnlyBugOf(each.miss()) ? each.miss() : each.shown())
                                .toList(),
                        evidence),
                Repros.of(alike.get(0)),
                notes(alike),
                Exhibits.NONE);
    }

    private static List<String> notes(List<Bug> alike) {
        List<String> notes = new ArrayList<>();
        if (alike.stream().anyMatch(bug -> bug.smallest().standard().insistent())) {
            notes.add("It is unsteady: some inputs show it one time and not another.");
        }
        if (!alike.get(0).finished()) {
            notes.add("The input may not be the smallest, since reducing it stopped after " + Reducer.MOST_QUESTIONS
                    + " questions.");
        }
        return notes;
    }
}
