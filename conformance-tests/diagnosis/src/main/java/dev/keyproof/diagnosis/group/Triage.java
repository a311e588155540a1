package dev.keyproof.diagnosis.group;

import dev.keyproof.diagnosis.reduce.Experiment;
import dev.keyproof.diagnosis.reduce.Focus;
import dev.keyproof.diagnosis.reduce.KnownTriggers;
import dev.keyproof.diagnosis.reduce.Lab;
import dev.keyproof.diagnosis.reduce.Reducer;
import dev.keyproof.diagnosis.reduce.Simplicity;
import dev.keyproof.diagnosis.reduce.Upstream;
import dev.keyproof.diagnosis.reduce.Variations;
import dev.keyproof.features.Feature;
import dev.keyproof.features.Features;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.suite.cases.Agreement;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.Targets;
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
import java.util.stream.Stream;

/**
 * Sorts misses by their bugs, the simplest miss first.
 *
 * <p>A written case is about one thing, so it belongs to the known bug whose trigger cures it. A generated case has many bugs. It
 * belongs to the one behind its first wrong value, and is then asked about once without the triggers of all known bugs.
 *
 * <p>What is still wrong goes to the {@link Reducer}, and comes back as a new bug, or as a known one that something else had hidden.
 * That bug is taken out in turn, so that the next shows.
 */
public final class Triage {
    /** For one miss. */
    private static final int MOST_REDUCTIONS = 3;

    /** A plain bug that so many misses have been reduced to is taken to be behind the others that go wrong at its stage. */
    private static final int SIGHTINGS_TO_TRUST = 5;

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
                        && (miss.asked().isGenerated() || recogniseWhole(whole).isPresent()))
                .or(() -> again(miss, specimen));
        next.filter(found -> Symptom.of(miss).isCuredBy(found.symptom()))
                .ifPresent(cured -> lost.ifPresent(feature -> blameOpening(miss, feature, cured)));
        for (int round = 0; round < MOST_REDUCTIONS && next.isPresent(); round++) {
            Optional<Experiment> left = miss.asked().isGenerated()
                    ? pastAllKnownBugs(miss, next.get()).map(this::withoutBurdens)
                    : pastItsKnownBugs(miss, next.get());
            if (left.isEmpty()) {
                return;
            }
            Experiment shown = Focus.narrowed(lab, left.get());
            Bug bug = recogniseWhole(shown).orElseGet(() -> trace(shown));
            // What shows only after a rewrite may not be in the miss itself, and is given to it only so that the bug
            // has a case.
            if (bug.sightings().isEmpty()
                    || !miss.asked().isGenerated()
                    || bugs.stream().noneMatch(known -> known.explains(miss))) {
                bug.sightings()
                        .add(new Bug.Sighting(
                                miss, shown.evidence(), bug.placesIn(left.get().specimen())));
            }
            next = bug.isPlain() ? Optional.empty() : miss.asked().isGenerated() ? left : without(bug, left.get());
        }
    }

    /** The miss without its large counts, where it does not need them, since they make every question slow. */
    private Experiment withoutBurdens(Experiment whole) {
        Experiment rest = whole;
        for (Feature burden : Features.counts()) {
            rest = lab.without(rest, burden)
                    .filter(smaller -> whole.symptom().persistsIn(smaller.symptom()))
                    .orElse(rest);
        }
        return rest;
    }

    /** What is still wrong in a written case, after each known bug that cures it has been taken out. */
    private Optional<Experiment> pastItsKnownBugs(Evidence miss, Experiment whole) {
        Experiment rest = whole;
        // Only a refusal can be cured and leave wrong values, so this ends.
        for (Optional<Bug> next = recogniseWhole(rest); next.isPresent(); next = recogniseWhole(rest)) {
            Bug bug = next.get();
            bug.sightings().add(new Bug.Sighting(miss, rest.evidence(), bug.placesIn(rest.specimen())));
            rest = lab.without(heldAs(bug, rest), bug.triggers().get(0)).orElseThrow();
        }
        return Optional.of(rest).filter(left -> left.symptom() != Symptom.NONE);
    }

    /** What is still wrong in a generated case without the triggers of all known bugs. */
    private Optional<Experiment> pastAllKnownBugs(Evidence miss, Experiment whole) {
        KnownTriggers known = KnownTriggers.removedFrom(
                whole.specimen(),
                bugs.stream().filter(bug -> !bug.isPlain()).map(Bug::triggers).toList());
        if (known.takenOut().isEmpty()) {
            return Optional.of(whole);
        }
        Optional<Experiment> rest = lab.run(known.rest(), whole.standard())
                .filter(left ->
                        left.symptom() != Symptom.NONE && whole.symptom().mayHide(left.symptom()));
        if (rest.filter(left ->
                        left.symptom() == whole.symptom() && left.subject().equals(whole.subject()))
                .isPresent()) {
            return rest;
        }
        return addToFirstBug(miss, Focus.narrowed(lab, whole)) ? rest : rest.or(() -> Optional.of(whole));
    }

    /** Takes the triggers of known bugs out one after another, the likeliest first, and tells whether that has mended the one value. */
    private boolean addToFirstBug(Evidence miss, Experiment shown) {
        String kind = Targets.kindOf(shown.subject());
        Experiment rest = shown;
        for (Bug bug : suspects(shown)
                .sorted(Comparator.comparing(
                        (Bug each) -> !Targets.kindOf(each.smallest().subject()).equals(kind)))
                .toList()) {
            Experiment after =
                    lab.without(heldAs(bug, rest), bug.triggers().get(0)).orElse(rest);
            if (shown.symptom().isCuredBy(after.symptom())) {
                return bug.sightings().add(new Bug.Sighting(miss, rest.evidence(), bug.placesIn(shown.specimen())));
            }
            rest = shown.symptom().persistsIn(after.symptom()) ? after : rest;
        }
        return false;
    }

    /** Ends the triage. A miss may need a feature only to be seen, as a wrong clock shows between equal keys only if they have tangents. So a plain bug takes in each other of its stage that its own trigger cures, unless that one gives two answers to what is one question.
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
                            && plain.takesIn(bug.smallest())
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
        register(new Bug(unopened, Map.of(lost, opened), Optional.of(Stage.LOAD), List.of(), true, new ArrayList<>()))
                .sightings()
                .add(new Bug.Sighting(miss, miss, Set.of()));
    }

    /** The same before the miss has been followed upstream. Until then, a wrong pose in a script may come from any part of the mixer. */
    private Optional<Bug> recogniseWhole(Experiment failing) {
        return suspects(failing)
                .filter(bug -> (failing.symptom() != Symptom.WRONG
                                || !(bug.smallest().specimen().request() instanceof PlaybackRequest))
                        && cures(bug, failing))
                .findFirst();
    }

    /**
     * A plain bug cannot be taken out, and may spoil nearly every case. Once it is trusted, only the first miss of each written rule is
     * still reduced.
     */
    private Optional<Bug> trustedPlainBug(Upstream.Source source) {
        Case origin = source.experiment().standard().origin();
        Optional<Stage> stage = source.stage().map(Triage::unblended);
        return bugs.stream()
                .filter(bug -> bug.isBasic()
                        && bug.sightings().size() >= SIGHTINGS_TO_TRUST
                        && bug.isLike(source.experiment())
                        && bug.takesIn(source.experiment())
                        && (bug.smallest().symptom() == Symptom.WRONG
                                ? bug.stage().map(Triage::unblended).equals(stage)
                                : bug.smallest()
                                        .complaint()
                                        .equals(source.experiment().complaint()))
                        && (origin.isGenerated()
                                || bug.sightings().stream()
                                        .anyMatch(each ->
                                                each.miss().asked().rule().equals(origin.rule()))))
                .findFirst();
    }

    /** The mixer samples before it blends, and reports nothing in between. */
    private static Stage unblended(Stage stage) {
        return stage == Stage.BLEND ? Stage.SAMPLE : stage;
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
        List<Bug> alike = bugs.stream()
                .filter(bug -> bug.isLike(failing) && bug.takesIn(failing))
                .toList();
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

        Upstream.Source first = Upstream.of(lab, focused);
        return recognise(first.experiment()).or(() -> trustedPlainBug(first)).orElseGet(() -> reduce(first));
    }

    private Bug reduce(Upstream.Source first) {
        Upstream.Source source = first;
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
                Variations.of(lab, smallest),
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
                .filter(bug -> bug.isLike(found.smallest())
                        && bug.takesIn(found.smallest())
                        && keyOf(bug).equals(keyOf(found)))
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

    /** Features that most inputs have say little, so there the stage decides if the engine reports enough to tell it. */
    private static Object keyOf(Collection<Feature> triggers, Supplier<Optional<Stage>> stage) {
        Optional<Stage> telling = triggers.stream().allMatch(trigger -> trigger.kind() == Feature.Kind.BASIC)
                ? stage.get()
                : Optional.empty();
        return telling.isPresent()
                ? telling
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
