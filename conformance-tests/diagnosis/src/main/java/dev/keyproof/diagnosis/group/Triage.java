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
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Sorts misses by their bugs, the simplest miss first. A miss that has a known bug's triggers is asked about once without them,
 * and belongs to that bug if this cures it. Any other goes to the {@link Reducer}, and comes back as a new bug, or as a known one
 * that something else had hidden. A miss that outlasts the removal of its bug has a further one, which is looked for in the same way.
 */
public final class Triage {
    /** For one miss. */
    private static final int MOST_BUGS = 3;

    /** Hangs come last, since every experiment on them is slow. */
    public static final Comparator<Evidence> SIMPLEST_FIRST = Comparator.comparing(
                    (Evidence miss) -> Symptom.of(miss) == Symptom.STALLS)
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
        Optional<Experiment> next = (lost.isEmpty() ? curedAtOnce(miss, specimen) : Optional.<Experiment>empty())
                .or(() -> again(miss, specimen));
        next.filter(found -> Symptom.of(miss).isCuredBy(found.symptom()))
                .ifPresent(cured -> lost.ifPresent(feature -> blameOpening(miss, feature, cured)));
        for (int round = 0;
                round < MOST_BUGS
                        && next.filter(whole -> whole.symptom() != Symptom.NONE).isPresent();
                round++) {
            Experiment whole = next.get();
            Optional<Bug> known = recognise(whole);
            Experiment shown = known.isPresent() ? whole : Focus.narrowed(lab, whole);
            Bug bug = known.or(() -> recognise(shown)).orElseGet(() -> trace(shown));
            bug.sightings()
                    .add(new Bug.Sighting(
                            miss,
                            round == 0 && known.isPresent() ? miss : shown.evidence(),
                            bug.placesIn(whole.specimen())));
            next = bug.isPlain() ? Optional.empty() : without(bug, whole);
        }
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
                            && (plain.triggers().isEmpty()
                                    || (plain.mayExplain(bug.smallest()) && cures(plain, bug.smallest()))));
        }
    }

    private void takeIn(Bug general, Predicate<Bug> isSpecialCase) {
        List<Bug> special = bugs.stream().filter(isSpecialCase).toList();
        special.forEach(bug -> general.sightings().addAll(bug.sightings()));
        bugs.removeAll(special);
    }

    /** The miss as an experiment, with no question spent on the unedited input, if a known bug accounts for it. */
    private Optional<Experiment> curedAtOnce(Evidence miss, Specimen specimen) {

        return Optional.of(new Experiment(specimen, new Experiment.Standard(miss.asked(), Set.of()), miss))
                .filter(whole -> miss.asked().level() == Level.REQUIRED
                        && recognise(whole).isPresent());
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

    /**
     * The known bug whose narrowest trigger cures it. One with more triggers is tried first, as it says more. Taking out what surrounds a node may cure a new bug too, so that counts only for the suite's public models, whose bugs the small cases have shown before.
     */
    private Optional<Bug> recognise(Experiment failing) {
        Case origin = failing.standard().origin();
        boolean isPublicModel = origin.input().isAsset() && !Agreement.isRuleOf(origin);
        return bugs.stream()
                .filter(bug -> (!bug.isPlain() || (isPublicModel && !bug.isBasic())) && bug.mayExplain(failing))
                .sorted(Comparator.comparing(Bug::isPlain)
                        .thenComparing(bug -> -bug.triggers().size()))
                .filter(bug -> cures(bug, failing))
                .findFirst();
    }

    private boolean cures(Bug bug, Experiment failing) {
        Experiment held = bug.smallest().standard().insistent() ? failing.insisting() : failing;
        return lab.without(held, bug.triggers().get(0))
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
                        && Simplicity.addsNothing(rest.specimen(), whole.specimen()));
    }
}
