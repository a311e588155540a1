package dev.keyproof.diagnosis.experiment;

import dev.keyproof.features.Cuts;
import dev.keyproof.features.Feature;
import dev.keyproof.features.Features;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.suite.request.PoseRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Takes features out of a failing specimen, one at a time, until only those remain whose removal cures it. */
final class Reducer {
    private static final int LARGE = 64 << 10;

    private final Lab lab;
    private Trial current;

    private Reducer(Lab lab, Trial failing) {
        this.lab = lab;
        this.current = failing;
    }

    /** The trial with as few features as still show its symptom. */
    static Trial reduce(Lab lab, Trial failing) {
        Reducer reducer = new Reducer(lab, failing);
        if (!(failing.specimen().request() instanceof PoseRequest)
                || failing.specimen().request().targets().size() > 1) {
            reducer.current = Shrinker.cut(lab, failing, Cuts::ofRequest, trial -> true);
        }
        // Whole parts go first, since each takes many features along and makes every later experiment quicker.
        reducer.remove(Features.broad(failing.specimen()));
        if (reducer.current.specimen().size() > LARGE) {
            reducer.current = Shrinker.cut(lab, reducer.current, Cuts::ofMeshes, trial -> true);
            reducer.remove(Features.broad(failing.specimen()));
        }
        while (reducer.remove(Features.of(failing.specimen())) || reducer.remove(byPlace(reducer.current.specimen()))) {
            reducer.remove(Features.broad(failing.specimen()));
        }
        return reducer.current;
    }

    /** Each feature that is in several places, once for each. */
    private static List<Feature> byPlace(Specimen specimen) {
        return Features.of(specimen).stream()
                .flatMap(feature -> {
                    Set<String> places = feature.placesIn(specimen);
                    return places.size() > 1 ? places.stream().map(feature::at) : Stream.empty();
                })
                .toList();
    }

    /** For a trial that no specific feature cures. Those that are left may go by bringing in another, or once parts are cut. */
    static Trial loosen(Lab lab, Trial reduced) {
        List<Feature> left = Features.of(reduced.specimen()).stream()
                .filter(feature -> feature.kind() != Feature.Kind.BASIC && feature.isIn(reduced.specimen()))
                .toList();
        if (left.isEmpty()) {
            return reduced;
        }
        Reducer reducer = new Reducer(lab, reduced);
        reducer.remove(left, (before, after) -> true);
        return reduce(lab, Shrinker.cut(lab, reducer.current, Cuts::of, trial -> true));
    }

    private boolean remove(List<Feature> features) {
        return remove(features, Reducer::addsNothing);
    }

    /** Tells whether any could go. */
    private boolean remove(List<Feature> features, BiPredicate<Specimen, Specimen> allowed) {
        boolean any = false;
        for (Feature feature : features) {
            Optional<Trial> next = feature.removedFrom(current.specimen())
                    .filter(other -> !feature.isIn(other) && allowed.test(current.specimen(), other))
                    .flatMap(other -> lab.run(other, current.standard()))
                    .filter(trial -> current.symptom().persistsIn(trial.symptom()));
            current = next.orElse(current);
            any |= next.isPresent();
        }
        return any;
    }

    /** A rewrite that brings in another feature could trade one bug for another, and could be undone by a later one. */
    static boolean addsNothing(Specimen before, Specimen after) {
        return Features.of(after).stream()
                .noneMatch(feature -> feature.kind() != Feature.Kind.BASIC
                        && !Features.isIncidental(feature)
                        && !feature.isIn(before)
                        && feature.isIn(after));
    }

    /**
     * The features whose removal cures the trial. One that takes a narrower trigger along adds nothing, and one that most inputs
     * have is given only if there is no other.
     */
    static List<Feature> triggers(Lab lab, Trial reduced) {
        List<Feature> triggers = new ArrayList<>();
        for (Feature feature : Features.of(reduced.specimen())) {
            if (feature.kind() == Feature.Kind.BASIC
                    && triggers.stream().anyMatch(found -> found.kind() != Feature.Kind.BASIC)) {
                break;
            }
            feature.removedFrom(reduced.specimen())
                    .filter(other -> triggers.stream().allMatch(found -> found.isIn(other)))
                    .flatMap(other -> lab.run(other, reduced.standard()))
                    .filter(trial -> reduced.symptom().isCuredBy(trial.symptom()))
                    .ifPresent(cured -> triggers.add(feature));
        }
        return triggers;
    }
}
