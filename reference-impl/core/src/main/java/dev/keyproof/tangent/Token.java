package dev.keyproof.tangent;

import dev.keyproof.curve.SortedKeys;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An entry of {@link TangentCurves}: a fixed value or a curve. */
public sealed interface Token {
    /** The same value at all times. */
    record Fixed(TokenValue value) implements Token {}

    /**
     * Immutable: each edit gives a new curve.
     *
     * @param keys one or more, of one shape; they are sorted, and of keys that share a time the last is kept
     */
    record Curve(List<TangentKey> keys) implements Token {
        /** Sorts the keys. */
        public Curve {
            Map<Double, TangentKey> byTime = new TreeMap<>();
            // Adding zero turns -0 into 0, which is the same time.
            keys.forEach(key -> byTime.put(key.time() + 0.0, key));
            keys = List.copyOf(byTime.values());
            if (keys.stream().map(TangentKey::shape).distinct().count() != 1) {
                throw new IllegalArgumentException(
                        keys.isEmpty()
                                ? "a curve needs at least one key"
                                : "all values of a curve must have the same shape");
            }
        }

        /** A curve of these keys. */
        public static Curve of(TangentKey... keys) {
            return new Curve(List.of(keys));
        }

        /** With one more key, which replaces any at the same time. */
        public Curve insert(TangentKey key) {
            return new Curve(SortedKeys.insert(keys, key, TangentKey::time));
        }

        /** Without the key at {@code index}, which must not be the only one. */
        public Curve remove(int index) {
            return new Curve(SortedKeys.remove(keys, index));
        }

        /** With the key at {@code index} moved to {@code time}. */
        public Curve move(int index, double time) {
            TangentKey key = keys.get(index);
            return new Curve(SortedKeys.insert(
                    SortedKeys.remove(keys, index),
                    new TangentKey(time, key.value(), key.in(), key.out()),
                    TangentKey::time));
        }
    }
}
