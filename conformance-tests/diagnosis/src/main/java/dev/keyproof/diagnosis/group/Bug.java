package dev.keyproof.diagnosis.group;

import dev.keyproof.diagnosis.reduce.Experiment;
import dev.keyproof.features.Feature;
import dev.keyproof.features.Features;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.features.specimen.Subjects;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Targets;
import dev.keyproof.suite.results.Stage;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Symptom;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One cause of misses.
 *
 * @param smallest the simplest experiment that shows it
 * @param cures its triggers, the narrowest first, each with the smallest experiment without it
 * @param variations the engine's answers to the smallest input with other numbers
 * @param finished false if the reducer ran out of questions
 * @param sightings the misses that it explains; it grows as they are found
 */
public record Bug(
        Experiment smallest,
        Map<Feature, Experiment> cures,
        Optional<Stage> stage,
        List<Evidence> variations,
        boolean finished,
        List<Sighting> sightings) {
    /**
     * A miss that has the bug.
     *
     * @param shown the answer whose error is this bug's alone: the miss, or a part of it
     * @param places where the triggers were in that input
     */
    public record Sighting(Evidence miss, Evidence shown, Set<String> places) {}

    public List<Feature> triggers() {
        return List.copyOf(cures.keySet());
    }

    /** The ids of those of its triggers that can be found in any input. */
    public List<String> featureIds() {
        return triggers().stream()
                .map(Feature::id)
                .filter(id -> Features.withId(id).isPresent())
                .toList();
    }

    /** Whether it needs only what inputs with quite different bugs have too. Taking that out cures any of them, and so proves nothing. */
    public boolean isPlain() {
        return triggers().stream().allMatch(Features::isVague);
    }

    /** Whether it needs only what most inputs have, or nothing. */
    public boolean isBasic() {
        return triggers().stream().allMatch(trigger -> trigger.kind() == Feature.Kind.BASIC);
    }

    /** Whether it shows in an input that has nothing left to take out. Having no trigger is then an answer, and no failure to find one. */
    public boolean needsNothing() {
        return cures.isEmpty() && Features.tellingIn(smallest.specimen()).isEmpty();
    }

    /** The first trigger without which the smallest input passes, and does not only go wrong in another way. */
    public Optional<Map.Entry<Feature, Experiment>> passingNeighbour() {
        return cures.entrySet().stream()
                .filter(cure -> cure.getValue().symptom() == Symptom.NONE)
                .findFirst();
    }

    /** False if only a miss's own file shows it, as it was before it was opened for editing. */
    public boolean wasRewritten() {
        return sightings.stream().noneMatch(each -> each.miss().equals(smallest.evidence()))
                || !featureIds().isEmpty();
    }

    boolean explains(Evidence miss) {
        return sightings.stream()
                .anyMatch(each -> each.miss().asked().id().equals(miss.asked().id()));
    }

    public List<Evidence> misses() {
        Set<String> ids = new HashSet<>();
        return sightings.stream()
                .map(Sighting::miss)
                .filter(miss -> ids.add(miss.asked().id()))
                .toList();
    }

    /** Where its triggers are in a specimen. */
    public Set<String> placesIn(Specimen specimen) {
        return triggers().stream()
                .filter(Features.of(specimen)::contains)
                .flatMap(trigger -> trigger.placesIn(specimen).stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Where its triggers are in the smallest input, if every miss has them there too. */
    public Set<String> places() {
        Set<String> own = placesIn(smallest.specimen());
        return sightings.stream().noneMatch(each -> Collections.disjoint(own, each.places())) ? own : Set.of();
    }

    /** What goes wrong: the smallest input's value, and the misses' local values, which cannot follow from it. */
    public Set<String> kindsOfValue() {
        Stream<Target> others = sightings.stream()
                .flatMap(each -> each.shown().comparison().headline().stream())
                .map(wrong -> wrong.check().target())
                .filter(target -> Subjects.isLocal(target));
        return Stream.concat(Stream.of(smallest.subject()), others)
                .map(Targets::kindOf)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether the right answer is the same without one of its triggers, which then is no mere help in seeing the miss. */
    boolean hasATriggerThatKeepsTheAnswer() {
        List<Check> before = smallest.evidence().golden().checks();
        return cures.values().stream()
                .map(cured -> cured.evidence().golden().checks())
                .anyMatch(after -> after.size() == before.size()
                        && IntStream.range(0, before.size())
                                .allMatch(index -> expectsTheSame(before.get(index), after.get(index))));
    }

    private static boolean expectsTheSame(Check before, Check after) {
        return Distance.between(before.metric(), before.expected(), after.expected()) <= before.tolerance();
    }

    /** Whether an experiment has the triggers, and fails in the same way under the same standard. */
    boolean mayExplain(Experiment failing) {
        return isLike(failing)
                && Features.of(failing.specimen()).containsAll(triggers())
                && triggers().stream().allMatch(trigger -> trigger.isIn(failing.specimen()));
    }

    boolean isLike(Experiment failing) {
        return smallest.failsLike(failing);
    }

    /** False if all that is known of it is one kind of value, and the experiment's is another. */
    boolean takesIn(Experiment failing) {
        return !isBasic()
                || smallest.specialValue().isEmpty()
                || smallest.specialValue().equals(failing.specialValue());
    }

    /** The answers that show it and no other bug: to its smallest input, and to the variations of that. */
    public List<Evidence> ownAnswers() {
        return Stream.concat(Stream.of(smallest.evidence()), variations.stream())
                .toList();
    }
}
