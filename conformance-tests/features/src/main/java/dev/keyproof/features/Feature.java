package dev.keyproof.features;

import dev.keyproof.features.specimen.Specimen;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something that an input may have, and the rewrite that takes it out.
 *
 * @param id permanent, in small letters and hyphens
 * @param name a phrase that can follow "with", such as "sparse accessors"
 */
public record Feature(String id, String name, Kind kind, Function<Specimen, Stream<Site>> sites) {
    /** What a cure by removing the feature shows. */
    public enum Kind {
        /** The rewrite changes only how the same model is stored, so the engine goes wrong in loading. */
        STORAGE,
        /** Some inputs have it, and most do not. */
        SPECIFIC,
        /** Most inputs have it, so it is named only where nothing more specific matters. */
        BASIC,
        /** Inputs have it by chance, as they have a key of 0 or some order, and are no simpler without. It is only tried as a trigger. */
        INCIDENTAL
    }

    /** One occurrence: a word on where it is, which may be empty, and the edit that removes it. */
    public record Site(String place, Runnable removal) {}

    public boolean isIn(Specimen specimen) {
        return specimen.facts()
                .about(this, () -> sites.apply(specimen).findAny().isPresent());
    }

    public Set<String> placesIn(Specimen specimen) {
        return sites.apply(specimen)
                .map(Site::place)
                .filter(place -> !place.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** None if the specimen does not have the feature, or is not valid without it. */
    public Optional<Specimen> removedFrom(Specimen specimen) {
        return specimen.facts()
                .about(sites, () -> isIn(specimen) ? specimen.edited(this::removeFrom) : Optional.empty());
    }

    /** Edits the specimen in place. */
    public void removeFrom(Specimen specimen) {
        sites.apply(specimen).toList().forEach(site -> site.removal().run());
    }

    /** This feature where it is in one place. */
    public Feature at(String place) {
        return new Feature(
                id,
                name,
                kind,
                specimen -> sites.apply(specimen).filter(site -> site.place().equals(place)));
    }

    @Override
    public String toString() {
        return name;
    }
}
