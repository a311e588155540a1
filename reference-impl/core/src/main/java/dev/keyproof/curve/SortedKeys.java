package dev.keyproof.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Edits to a list of keys that is kept sorted by time. Each returns a new list. */
public final class SortedKeys {
    private SortedKeys() {}

    /** With {@code key} in its place. It replaces any keys at the same time. */
    public static <K> List<K> insert(List<K> keys, K key, ToDoubleFunction<K> timeOf) {
        double time = timeOf.applyAsDouble(key);
        return Stream.concat(keys.stream().filter(other -> timeOf.applyAsDouble(other) != time), Stream.of(key))
                .sorted(Comparator.comparingDouble(timeOf))
                .toList();
    }

    /** Without the key at {@code index}. */
    public static <K> List<K> remove(List<K> keys, int index) {
        List<K> rest = new ArrayList<>(keys);
        rest.remove(index);
        return rest;
    }
}
