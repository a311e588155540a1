package dev.keyproof.features;

import dev.keyproof.features.specimen.Specimen;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Declares the features of one kind, for one sort of specimen. */
final class FeatureList<S extends Specimen> {
    private final Class<S> sort;
    private final Feature.Kind kind;
    private final List<Feature> features = new ArrayList<>();

    FeatureList(Class<S> sort, Feature.Kind kind) {
        this.sort = sort;
        this.kind = kind;
    }

    /** A feature of the specimen as a whole. */
    void whole(String id, String name, Predicate<S> present, Consumer<S> remove) {
        each(id, name, specimen -> Stream.of(specimen).filter(present), (specimen, same) -> remove.accept(specimen));
    }

    /** A feature of some of the specimen's parts. */
    <T> void each(String id, String name, Function<S, Stream<T>> find, BiConsumer<S, T> remove) {
        each(id, name, find, part -> "", remove);
    }

    /** Like the other, with a word on where each part is, for titles. */
    <T> void each(String id, String name, Function<S, Stream<T>> find, Function<T, ?> place, BiConsumer<S, T> remove) {
        features.add(new Feature(id, name, kind, specimen -> {
            if (!sort.isInstance(specimen)) {
                return Stream.empty();
            }
            S own = sort.cast(specimen);
            return find.apply(own)
                    .map(part -> new Feature.Site(String.valueOf(place.apply(part)), () -> remove.accept(own, part)));
        }));
    }

    List<Feature> all() {
        return List.copyOf(features);
    }
}
