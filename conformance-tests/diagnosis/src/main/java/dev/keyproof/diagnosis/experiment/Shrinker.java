package dev.keyproof.diagnosis.experiment;

import dev.keyproof.features.Cuts;
import dev.keyproof.features.Feature;
import dev.keyproof.features.Features;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.suite.run.Symptom;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes a failing specimen as small as it can be while it fails for the same reason. */
public final class Shrinker {
    private final Lab lab;
    private final List<Feature> triggers;
    private Trial smallest;

    /**
     * What shrinking came to.
     *
     * @param nearest the smallest specimen without {@code difference}, which cures it
     * @param finished false if time ran out first
     */
    public record Shrunk(Trial smallest, Optional<Trial> nearest, String difference, boolean finished) {}

    private Shrinker(Lab lab, Trace trace) {
        this.lab = lab;
        this.triggers = trace.triggers();
        this.smallest = trace.reduced();
    }

    public static Shrunk shrink(Lab lab, Trace trace) {
        Shrinker shrinker = new Shrinker(lab, trace);
        Shrunk shrunk = new Shrunk(trace.reduced(), Optional.empty(), "", false);
        try {
            shrunk = shrinker.state(false);
            if (shrunk.nearest().isPresent() || trace.triggers().isEmpty()) {
                cut(lab, trace.reduced(), Shrinker::edits, shrinker::accept);
            }
            return shrinker.state(true);
        } catch (Budget.Spent late) {
            return shrinker.smallest.equals(trace.reduced())
                    ? shrunk
                    : new Shrunk(shrinker.smallest, Optional.empty(), "", false);
        }
    }

    /** A cut can free a feature to go, so those are tried too. */
    private static Stream<Consumer<Specimen>> edits(Specimen specimen) {
        Function<List<Feature>, Stream<Consumer<Specimen>>> removals = features ->
                features.stream().filter(feature -> feature.isIn(specimen)).map(feature -> feature::removeFrom);
        return Stream.of(
                        removals.apply(Features.broad(specimen)),
                        Cuts.of(specimen),
                        removals.apply(Features.of(specimen)))
                .flatMap(edits -> edits);
    }

    /** The triggers must stay, and their removal must still cure it, or the miss may have slid to another cause. */
    private boolean accept(Trial smaller) {
        boolean same =
                triggers.stream().allMatch(trigger -> lab.cure(smaller, trigger).isPresent());
        smallest = same ? smaller : smallest;
        return same;
    }

    /** A neighbour that passes is better than one that only goes wrong in another way. */
    private Shrunk state(boolean finished) {
        return triggers.stream()
                .flatMap(trigger -> lab
                        .cure(smallest, trigger)
                        .filter(cured -> cured.symptom() == Symptom.NONE)
                        .map(cured -> new Shrunk(smallest, Optional.of(cured), trigger.name(), finished))
                        .stream())
                .findFirst()
                .orElse(new Shrunk(smallest, Optional.empty(), "", finished));
    }

    /** Makes every edit that leaves the specimen smaller, with the same symptom and to the liking of {@code accept}. */
    static Trial cut(
            Lab lab, Trial failing, Function<Specimen, Stream<Consumer<Specimen>>> edits, Predicate<Trial> accept) {
        Trial current = failing;
        int size = failing.specimen().size();
        boolean shrunk = true;
        while (shrunk) {
            shrunk = false;
            List<Consumer<Specimen>> open = edits.apply(current.specimen()).toList();
            int index = 0;
            while (index < open.size()) {
                Specimen before = current.specimen();
                lab.checkTime();
                int limit = size;
                Optional<Trial> next = before.edited(open.get(index))
                        .filter(after -> after.size() < limit)
                        .flatMap(after -> lab.run(after, failing.standard()))
                        .filter(trial -> trial.symptom() == failing.symptom())
                        .filter(trial -> Reducer.addsNothing(before, trial.specimen()))
                        .filter(accept);
                if (next.isPresent()) {
                    current = next.get();
                    size = current.specimen().size();
                    open = edits.apply(current.specimen()).toList();
                    // After a bold cut the rest are others, and bold ones may work again.
                    index = 2 * size < limit ? 0 : index;
                    shrunk = true;
                } else {
                    index++;
                }
            }
        }
        return current;
    }
}
