package dev.keyproof.diagnosis.reduce;

import dev.keyproof.features.Cuts;
import dev.keyproof.features.Feature;
import dev.keyproof.features.Features;
import dev.keyproof.features.PlainerQuestions;
import dev.keyproof.features.specimen.Specimen;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a failing specimen as simple as it can be.
 *
 * <p>A pass offers edits of the present specimen. An edit is kept if the result is valid, is simpler by {@link Simplicity}, and
 * still shows the symptom when the engine is asked. The passes run in their order, the boldest first, and again until a whole round
 * keeps nothing. Every kept edit goes down the one order, so this ends.
 *
 * <p>What is left has only the features that the miss needs, or that cannot be taken out. Those whose removal cures it are its
 * {@link #triggers}. Nothing here depends on a clock or knows one engine from another.
 */
public final class Reducer {
    /** For one specimen. */
    public static final int MOST_QUESTIONS = 500;

    private static final int SHORTEST_RUN = 4;

    /** Each edit is for a copy of the specimen. */
    private interface Pass {
        Stream<Consumer<Specimen>> editsOf(Specimen specimen);
    }

    private static final List<Pass> PASSES = List.of(
            PlainerQuestions::of,
            Cuts::ofRequest,
            specimen -> removals(specimen, Features.broad(specimen)),
            Cuts::ofMeshes,
            Reducer::runsOfTellingFeatures,
            specimen -> removals(specimen, Features.of(specimen)),
            specimen -> removals(specimen, byPlace(specimen)),
            Cuts::ofFiles);

    private final Lab lab;
    private final int lastQuestion;
    private Experiment current;

    /** {@code finished} is false if the questions ran out. */
    public record Reduced(Experiment simplest, boolean finished) {}

    private Reducer(Lab lab, Experiment failing) {
        this.lab = lab;
        this.current = failing;
        this.lastQuestion = lab.questions() + MOST_QUESTIONS;
    }

    /** Lets a reduction stop at a bug that has been found before. */
    public interface Known {
        /** {@code isBare} says that every feature has been tried, and only cuts are to come. */
        boolean shows(Experiment failing, boolean isBare);
    }

    public static Reduced reduce(Lab lab, Experiment failing, Known known) {
        Reducer reducer = new Reducer(lab, failing);
        int idlePasses = 0;
        for (int pass = 0; idlePasses < PASSES.size() && reducer.hasQuestions(); pass = (pass + 1) % PASSES.size()) {
            idlePasses = reducer.run(PASSES.get(pass)) ? 0 : idlePasses + 1;
            boolean isBare = pass == PASSES.size() - 2
                    || (pass > 1
                            && idlePasses == 0
                            && Features.tellingIn(reducer.current.specimen()).isEmpty());
            if ((idlePasses == 0 || isBare) && known.shows(reducer.current, isBare)) {
                break;
            }
        }
        return new Reduced(reducer.current, reducer.hasQuestions());
    }

    private boolean hasQuestions() {
        return lab.questions() < lastQuestion;
    }

    /** Tells whether any edit was kept. */
    private boolean run(Pass pass) {
        Experiment atFirst = current;
        List<Consumer<Specimen>> edits = pass.editsOf(current.specimen()).toList();
        int next = 0;
        while (next < edits.size() && hasQuestions()) {
            Experiment before = current;
            current = before.specimen()
                    .edited(edits.get(next))
                    .filter(after -> Simplicity.isSimpler(after, before.specimen()))
                    .flatMap(after -> lab.run(after, before.standard()))
                    .filter(after -> before.symptom().persistsIn(after.symptom()))
                    .orElse(before);
            if (current.equals(before)) {
                next++;
            } else {
                // The edit that was kept is no longer offered, so another has taken its place.
                edits = pass.editsOf(current.specimen()).toList();
                next = 2 * current.specimen().size() < before.specimen().size() ? 0 : next;
            }
        }
        return !current.equals(atFirst);
    }

    private static Stream<Consumer<Specimen>> removals(Specimen specimen, List<Feature> features) {
        return features.stream()
                .filter(feature -> feature.kind() != Feature.Kind.INCIDENTAL && feature.isIn(specimen))
                .map(feature -> feature::removeFrom);
    }

    /** All of them, which settles at once a miss that needs nothing special; then each half, each quarter and so on. */
    private static Stream<Consumer<Specimen>> runsOfTellingFeatures(Specimen specimen) {
        List<Feature> telling = Features.tellingIn(specimen);
        return IntStream.iterate(
                        telling.size(),
                        length -> length >= (length == telling.size() ? 2 : SHORTEST_RUN),
                        length -> (length + 1) / 2)
                .boxed()
                .flatMap(length -> IntStream.iterate(0, start -> start < telling.size(), start -> start + length)
                        .mapToObj(start -> telling.subList(start, Math.min(telling.size(), start + length))))
                .map(run -> copy -> removeAll(run, copy));
    }

    /** A rewrite needs a valid specimen, so this stops at the first that is not. */
    private static void removeAll(List<Feature> features, Specimen copy) {
        for (Feature feature : features) {
            feature.removeFrom(copy);
            if (!copy.settle()) {
                return;
            }
        }
    }

    /** Each feature that is in several places, once for each. */
    private static List<Feature> byPlace(Specimen specimen) {
        return Features.of(specimen).stream()
                .filter(feature -> feature.kind() != Feature.Kind.INCIDENTAL
                        && feature.isIn(specimen)
                        && feature.placesIn(specimen).size() > 1)
                .flatMap(feature -> feature.placesIn(specimen).stream().map(feature::at))
                .toList();
    }

    /**
     * The features whose removal cures a reduced specimen, each with the experiment without it. One that takes a narrower trigger along adds nothing, and one that most inputs have is given only if there is no other.
     */
    public static Map<Feature, Experiment> triggers(Lab lab, Experiment reduced) {
        Map<Feature, Experiment> triggers = new LinkedHashMap<>();
        for (Feature feature : Features.of(reduced.specimen())) {
            if (feature.kind() == Feature.Kind.BASIC
                    && triggers.keySet().stream().anyMatch(found -> found.kind() != Feature.Kind.BASIC)) {
                break;
            }
            feature.removedFrom(reduced.specimen())
                    .filter(other -> triggers.keySet().stream().allMatch(found -> found.isIn(other)))
                    .flatMap(other -> lab.run(other, reduced.standard()))
                    .filter(cured -> reduced.symptom().isCuredBy(cured.symptom()))
                    .ifPresent(cured -> triggers.put(feature, cured));
        }
        return triggers;
    }
}
