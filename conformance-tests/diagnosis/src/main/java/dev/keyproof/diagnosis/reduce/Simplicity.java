package dev.keyproof.diagnosis.reduce;

import dev.keyproof.features.Feature;
import dev.keyproof.features.Features;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.suite.request.Target;

/**
 * The one order that says which of two specimens is simpler: the one with telling features in fewer places; then the smaller; then the one with fewer of the features that nearly every input has. A scale is as long as a
 * translation, and counts as one such feature.
 */
public final class Simplicity {
    private Simplicity() {}

    /** An edit that brings in a telling feature never counts, since it could trade one bug for another. */
    static boolean isSimpler(Specimen after, Specimen before) {
        return addsNothing(after, before)
                && (after.size() < before.size()
                        || tellingPlaces(after) < tellingPlaces(before)
                        || (after.size() == before.size() && features(after) < features(before)));
    }

    /** Whether no telling feature is new, or in more places. */
    public static boolean addsNothing(Specimen after, Specimen before) {
        return Features.tellingIn(after).stream()
                .allMatch(feature -> feature.isIn(before)
                        && (places(feature, after) == 1 || places(feature, after) <= places(feature, before)));
    }

    private static int places(Feature feature, Specimen specimen) {
        return Math.max(1, feature.placesIn(specimen).size());
    }

    private static int tellingPlaces(Specimen specimen) {
        return Features.tellingIn(specimen).stream()
                .mapToInt(feature -> places(feature, specimen))
                .sum();
    }

    private static long features(Specimen specimen) {
        return Features.of(specimen).stream()
                        .filter(feature -> feature.kind() != Feature.Kind.INCIDENTAL && feature.isIn(specimen))
                        .count()
                + specimen.request().targets().stream()
                        .filter(Target.Part.SCALE::isOf)
                        .count();
    }
}
