package dev.keyproof.diagnosis.reduce;

import dev.keyproof.features.Feature;
import dev.keyproof.features.specimen.Specimen;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A specimen without the triggers of some known bugs. {@code takenOut} holds the bugs whose triggers it had. */
public record KnownTriggers(Specimen rest, List<List<Feature>> takenOut) {
    /** Taking one feature out may bring another in. */
    private static final int MOST_ROUNDS = 3;

    /** Of each bug whose triggers it has all, the first that can go is taken out. The others stay, and may show another bug. */
    public static KnownTriggers removedFrom(Specimen whole, List<List<Feature>> bugs) {
        Specimen rest = whole;
        Set<List<Feature>> takenOut = new LinkedHashSet<>();
        boolean hasChanged = true;
        for (int round = 0; round < MOST_ROUNDS && hasChanged; round++) {
            hasChanged = false;
            for (List<Feature> bug : bugs) {
                Optional<Specimen> without = without(bug, rest);
                if (without.isPresent()) {
                    takenOut.add(bug);
                    rest = without.get();
                    hasChanged = true;
                }
            }
        }
        return new KnownTriggers(rest, List.copyOf(takenOut));
    }

    private static Optional<Specimen> without(List<Feature> triggers, Specimen specimen) {
        if (!triggers.stream().allMatch(feature -> feature.isIn(specimen))) {
            return Optional.empty();
        }
        return triggers.stream()
                .map(feature -> feature.removedFrom(specimen))
                .filter(Optional::isPresent)
                .findFirst()
                .orElse(Optional.empty());
    }
}
