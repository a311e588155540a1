package dev.keyproof.diagnosis.reduce;

import dev.keyproof.features.Features;
import dev.keyproof.features.specimen.Specimen;
import java.util.Comparator;

/** The one order that says which of two specimens is simpler. */
public final class Simplicity {
    /** Fewer telling features in fewer places; then smaller; then fewer of the features that nearly every input has. */
    private static final Comparator<Specimen> ORDER = Comparator.comparingInt(Simplicity::tellingPlaces)
            .thenComparingInt(Specimen::size)
            .thenComparingLong(specimen -> Features.of(specimen).stream()
                    .filter(feature -> feature.isIn(specimen))
                    .count());

    private Simplicity() {}

    /** An edit that brings in a telling feature never counts, since it could trade one bug for another. */
    static boolean isSimpler(Specimen after, Specimen before) {
        return addsNothing(after, before) && ORDER.compare(after, before) < 0;
    }

    public static boolean addsNothing(Specimen after, Specimen before) {
        return Features.of(after).stream()
                .noneMatch(feature -> Features.isTelling(feature) && feature.isIn(after) && !feature.isIn(before));
    }

    private static int tellingPlaces(Specimen specimen) {
        return specimen.facts()
                .about(
                        Simplicity.class,
                        () -> Features.tellingIn(specimen).stream()
                                .mapToInt(feature ->
                                        Math.max(1, feature.placesIn(specimen).size()))
                                .sum());
    }
}
