package dev.keyproof.diagnosis.group;

import dev.keyproof.diagnosis.reduce.Experiment;
import dev.keyproof.diagnosis.reduce.Focus;
import dev.keyproof.diagnosis.reduce.Lab;
import dev.keyproof.diagnosis.reduce.Reducer;
import dev.keyproof.diagnosis.reduce.Simplicity;
import dev.keyproof.diagnosis.reduce.Upstream;
import dev.keyproof.features.Feature;
import dev.keyproof.features.Features;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.suite.cases.Agreement;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.results.Stage;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Symptom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Sorts misses by their bugs, the simplest miss first. The triggers of the known bugs that a miss has are taken out one after another, with one
 * question for each, and it belongs to each bug whose removal mends any of it. What is still wrong then goes to the {@link Reducer},
 * and comes back as a new bug, or as a known one that something else had hidden. That bug is taken out in turn, so that the next shows.
 */
public final class Triage {
    /** For one miss. */
    private static final int MOST_REDUCTIONS = 3;

    /** Hangs come last, since every experiment on them is slow. */
    public static final Comparator<Evidence> SIMPLEST_FIRST = Comparator.comparing(
                    (Evidence miss) -> Symptom.of(miss) == Symptom.STALLS)
            .thenComparing(miss -> miss.asked().isGenerated())
            .thenComparing(miss -> miss.asked().level())
            .thenComparing(miss -> Case.PROFILES.indexOf(miss.asked().profile()))
            .thenComparing(miss -> miss.asked().input().isAsset())
            .thenComparing(miss -> miss.input().toFile().length());

    private final Lab lab;
    private final List<Bug> bugs = new ArrayList<>();

    public Triage(Lab lab) {
        this.lab = lab;
    }

    public List<Bug> bugs() {
        return List.copyOf(bugs);
    }

    /** Adds the miss to each of its bugs: to none if its input cannot be rewritten, or it does not outlast that. */
    public void add(Evidence miss) {

        Optional<Specimen> opened = Specimen.of(miss.question());
        if (opened.isEmpty()) {
            return;
        }
        Specimen specimen = opened.get();
        Optional<Feature> lost =
                specimen instanceof ModelSpecimen model ? Features.lostInOpening(model) : Optional.empty();
        // Otherwise the miss could go with the opening alone, and every removal would seem to cure it.
        boolean isAsOpened =
                lost.isEmpty() && (miss.asked().isGenerated() || miss.asked().level() == Level.REQUIRED);
        Optional<Experiment> next = Optional.of(
                        new Experiment(specimen, new Experiment.Standard(miss.asked(), Set.of()), miss))
                .filter(whole -> isAsOpened
                        && (miss.asked().isGenerated() || recognise(whole).isPresent()))
                .or(() -> again(miss, specimen));
        next.filter(found -> Symptom.of(miss).isCuredBy(found.symptom()))
                .ifPresent(cured -> lost.ifPresent(feature -> blameOpening(miss, feature, cured)));
        next = next.map(whole -> miss.asked().isGenerated() ? withoutBurdens(whole) : whole);
        for (int round = 0; round < MOST_REDUCTIONS && next.isPresent(); round++) {
            Experiment rest = pastKnownBugs(miss, next.get());
            if (rest.symptom() == Symptom.NONE) {
                return;
            }
            Experiment shown = Focus.narrowed(lab, rest);
            Bug bug = recognise(shown).orElseGet(() -> trace(shown));
            bug.sightings().add(new Bug.Sighting(miss, shown.evidence(), bug.placesIn(rest.specimen())));
            next = bug.isPlain() ? Optional.empty() : without(bug, rest);
        }
    }

    /** The miss without what makes questions slow, where it does not need that: large counts, and the triggers of known hangs. */
    private Experiment withoutBurdens(Experiment whole) {
        Experiment rest = whole;
        Stream<Feature> ofHangs = bugs.stream()
                .filter(bug -> bug.smallest().symptom() == Symptom.STALLS && !bug.isPlain())
                .map(bug -> bug.triggers().get(0));
        for (Feature burden : Stream.concat(Features.counts().stream(), ofHangs).toList()) {
            rest = lab.without(rest, burden)
                    .filter(smaller -> whole.symptom().persistsIn(smaller.symptom()))
                    .orElse(rest);
        }
        return rest;
    }

    /** What is left of a miss without the known bugs whose triggers it has. */
    private Experiment pastKnownBugs(Evidence miss, Experiment whole) {
        Set<Bug> tried = Collections.newSetFromMap(new IdentityHashMap<>());
        Experiment rest = whole;
        while (rest.symptom() != Symptom.NONE) {
            Experiment before = rest;
            // In an input about one thing, one bug usually accounts for all of it.
            Optional<Bug> next = (miss.asked().isGenerated() ? Optional.<Bug>empty() : recognise(before))
                    .filter(bug -> !tried.contains(bug))
                    .or(() -> suspects(before)
                            .filter(bug -> miss.asked().isGenerated() && !tried.contains(bug))
                            .findFirst());
            if (next.isEmpty()) {
                break;
            }
            Bug bug = next.get();
            tried.add(bug);
            rest = lab.without(heldAs(bug, before), bug.triggers().get(0))
                    .filter(after ->
                            after.symptom() == Symptom.NONE || before.symptom().mayHide(after.symptom()))
                    .orElse(before);
            if (before.symptom().isCuredBy(rest.symptom()) || rest.wrongTargets() < before.wrongTargets()) {
                bug.sightings()
                        .add(new Bug.Sighting(
                                miss,
                                miss.asked().isGenerated() ? bug.smallest().evidence() : before.evidence(),
                                bug.placesIn(before.specimen())));
            }
        }
        return rest;
    }

    /**
     * Ends the triage. A miss may need a feature only to be seen, as a wrong clock shows between equal keys only if they have tangents. So a plain bug takes in each other of its stage that its own trigger cures, unless that one gives two answers to what is one question.
     */
    public void joinPlainBugs() {
        for (Bug plain : bugs().stream()
                .filter(bug -> bug.isBasic() && bug.smallest().symptom() == Symptom.WRONG)
                .toList()) {
            takeIn(
                    plain,
                    bug -> !bug.isPlain()
                            && (bug.stage().isEmpty() || bug.stage().equals(plain.stage()))
                            && !bug.hasATriggerThatKeepsTheAnswer()
                            && plain.isLike(bug.smallest())
                            && (plain.needsNothing()
                                    || (!plain.triggers().isEmpty()
                                            && plain.mayExplain(bug.smallest())
                                            && cures(plain, bug.smallest()))));
        }
    }

    private void takeIn(Bug general, Predicate<Bug> isSpecialCase) {
        List<Bug> special = bugs.stream().filter(isSpecialCase).toList();
        special.forEach(bug -> general.sightings().addAll(bug.sightings()));
        bugs.removeAll(special);
    }

    /** The miss's own request on the opened input, held to no more than it takes to see the miss. */
    private Optional<Experiment> again(Evidence miss, Specimen specimen) {
        Optional<Experiment> plain = lab.run(specimen, new Experiment.Standard(miss.asked(), Set.of()));
        if (miss.asked().level() == Level.REQUIRED
                || plain.filter(found -> found.symptom() != Symptom.NONE).isPresent()) {
            return plain;
        }
        return Arrays.stream(ModelOracle.Strictness.values())
                .flatMap(
                        stricter -> lab.run(specimen, new Experiment.Standard(miss.asked(), Set.of(stricter))).stream())
                .filter(found -> found.symptom() != Symptom.NONE)
                .findFirst()
                .or(() -> plain);
    }

    /** Opening a file for editing takes out its textures and compression, and that may be the cure. */
    private void blameOpening(Evidence miss, Feature lost, Experiment opened) {
        Experiment unopened = new Experiment(opened.specimen(), opened.standard(), miss);
        register(new Bug(unopened, Map.of(lost, opened), Optional.of(Stage.LOAD), true, new ArrayList<>()))
                .sightings()
                .add(new Bug.Sighting(miss, miss, Set.of()));
    }

    /** The known bug whose narrowest trigger cures it. */
    private Optional<Bug> recognise(Experiment failing) {
        return suspects(failing).filter(bug -> cures(bug, failing)).findFirst();
    }

    /**
     * The known bugs whose triggers it has. One with more triggers comes first, as it says more. Taking out what surrounds a node may
     * cure a new bug too, so that counts only for the suite's public models, whose bugs the small cases have shown before.
     */
    private Stream<Bug> suspects(Experiment failing) {
        Case origin = failing.standard().origin();
        boolean isPublicModel = origin.input().isAsset() && !Agreement.isRuleOf(origin);
        return bugs.stream()
                .filter(bug -> (!bug.isPlain() || (isPublicModel && !bug.isBasic())) && bug.mayExplain(failing))
                .sorted(Comparator.comparing(Bug::isPlain)
                        .thenComparing(bug -> -bug.triggers().size()));
    }

    private static Experiment heldAs(Bug bug, Experiment failing) {
        return bug.smallest().standard().insistent() ? failing.insisting() : failing;
    }

    private boolean cures(Bug bug, Experiment failing) {
        return lab.without(heldAs(bug, failing), bug.triggers().get(0))
                .filter(cured -> failing.symptom().isCuredBy(cured.symptom()))
                .isPresent();
    }

    /** A plain bug can be told from a new one only in a bare specimen, by triggers of its own. */
    private Optional<Bug> recogniseBare(Experiment failing) {
        List<Bug> alike = bugs.stream().filter(bug -> bug.isLike(failing)).toList();
        if (alike.isEmpty()) {
            return Optional.empty();
        }
        Object key = keyOf(
                Reducer.triggers(lab, failing).keySet(),
                () -> Upstream.of(lab, failing).stage());
        return alike.stream().filter(bug -> keyOf(bug).equals(key)).findFirst();
    }

    /** Follows a wrong value back to the first that is wrong, and reduces that. The reduced specimen may lead back further. */
    private Bug trace(Experiment focused) {

        Upstream.Source source = Upstream.of(lab, focused);
        Reducer.Reduced reduced;
        do {
            reduced = Reducer.reduce(
                    lab,
                    source.experiment(),
                    (simpler, isBare) -> recognise(simpler)
                            .or(() -> isBare ? recogniseBare(simpler) : Optional.empty())
                            .isPresent());
            Experiment simplest = reduced.simplest();
            Optional<Bug> known = recognise(simplest).or(() -> recogniseBare(simplest));
            if (known.isPresent()) {
                return known.get();
            }
            source = Upstream.of(lab, reduced.simplest());
        } while (!source.experiment().subject().equals(reduced.simplest().subject()));
        Experiment smallest = reduced.simplest();
        Map<Feature, Experiment> cures = Reducer.triggers(lab, smallest);
        if (!smallest.standard().insistent() && !isSteady(smallest, cures.values())) {
            // A chance pass only kept a feature that could have gone, so the reduction goes on from where it ended.
            return trace(smallest.insisting());
        }
        boolean stored = cures.keySet().stream().anyMatch(trigger -> trigger.kind() == Feature.Kind.STORAGE);
        return register(new Bug(
                smallest,
                cures,
                stored ? Optional.of(Stage.LOAD) : source.stage(),
                reduced.finished(),
                new ArrayList<>()));
    }

    /** An engine that is right by chance would make a trigger of any feature. Other symptoms are too dear to repeat. */
    private boolean isSteady(Experiment smallest, Collection<Experiment> cures) {
        return smallest.symptom() != Symptom.WRONG
                || (lab.recurs(smallest) && cures.stream().allMatch(lab::recurs));
    }

    /** The same bug if it is known, and else this one, which takes in those that needed further features only to be seen. */
    private Bug register(Bug found) {
        Optional<Bug> same = bugs.stream()
                .filter(bug -> bug.isLike(found.smallest()) && keyOf(bug).equals(keyOf(found)))
                .findFirst();
        if (same.isPresent()) {
            return same.get();
        }
        takeIn(found, bug -> !found.isPlain() && found.mayExplain(bug.smallest()) && cures(found, bug.smallest()));
        bugs.add(found);
        return found;
    }

    private static Object keyOf(Bug bug) {
        return keyOf(bug.triggers(), bug::stage);
    }

    /** Features that most inputs have say little, so there the stage decides. */
    private static Object keyOf(Collection<Feature> triggers, Supplier<Optional<Stage>> stage) {
        return triggers.stream().allMatch(trigger -> trigger.kind() == Feature.Kind.BASIC)
                ? stage.get()
                : triggers.stream().map(Feature::name).toList();
    }

    /** The whole input without the bug's narrowest trigger, if it still fails, and for nothing that this brought on. */
    private Optional<Experiment> without(Bug bug, Experiment whole) {
        return bug.triggers().stream()
                .filter(Features.of(whole.specimen())::contains)
                .flatMap(trigger -> lab.without(whole, trigger).stream())
                .findFirst()
                .filter(rest -> rest.symptom() != Symptom.NONE
                        && whole.symptom().mayHide(rest.symptom())
                        && (whole.standard().origin().isGenerated()
                                || Simplicity.addsNothing(rest.specimen(), whole.specimen())));
    }
}
