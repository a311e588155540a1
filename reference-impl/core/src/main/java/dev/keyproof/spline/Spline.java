package dev.keyproof.spline;

import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.SortedKeys;
import dev.keyproof.curve.Vec;
import java.util.List;
import java.util.Optional;

/**
 * One value over the time range 0 to 1. Immutable: each edit gives a new spline.
 *
 * @param mode how keys are joined
 * @param loop whether time wraps, with a segment from the last key over the seam to the first
 * @param rotation whether values are quaternions
 * @param packed whether a sampler holds the keys as {@link PackedKeys}; these stay as authored
 * @param keys all of one width, with times that never decrease
 * @param constant the value when there are no keys
 * @param waveform applies to every component, except of a rotation
 */
public record Spline(
        SplineMode mode,
        boolean loop,
        boolean rotation,
        boolean packed,
        List<SplineKey> keys,
        Vec constant,
        Optional<Waveform> waveform) {
    /** Requires keys in order, and a mode and a width that suit the values. */
    public Spline {
        keys = keys instanceof PackedKeys ? keys : List.copyOf(keys);
        boolean anyValue = mode == SplineMode.CONSTANT || mode == SplineMode.LINEAR;
        if (!anyValue && rotation != (mode == SplineMode.SQUAD)) {
            throw new IllegalArgumentException(
                    rotation
                            ? "rotations take constant, linear or squad, not " + mode
                            : "squad is for rotations; add \"rotation\": true");
        }
        int width = rotation
                ? 4
                : keys.stream()
                        .map(SplineKey::value)
                        .findFirst()
                        .orElse(constant)
                        .size();
        if (keys.isEmpty()
                ? constant.size() != width
                : keys.stream().anyMatch(key -> key.value().size() != width)) {
            throw new IllegalArgumentException("every value must have " + width + " components");
        }
        if (!keys.isEmpty()) {
            KeyTimes.of(keys.stream().mapToDouble(SplineKey::time).toArray());
        }
    }

    /** A plain spline of these keys. It is a rotation only if the mode is {@link SplineMode#SQUAD}. */
    public static Spline of(SplineMode mode, boolean loop, SplineKey... keys) {
        boolean rotation = mode == SplineMode.SQUAD;
        return new Spline(mode, loop, rotation, false, List.of(keys), defaultConstant(rotation), Optional.empty());
    }

    static Vec defaultConstant(boolean rotation) {
        return rotation ? Vec.of(0, 0, 0, 1) : Vec.of(0);
    }

    /** This spline with other keys. */
    public Spline withKeys(List<SplineKey> newKeys) {
        return new Spline(mode, loop, rotation, packed, newKeys, constant, waveform);
    }

    /** This spline with a waveform on top. */
    public Spline withWaveform(Waveform newWaveform) {
        return new Spline(mode, loop, rotation, packed, keys, constant, Optional.of(newWaveform));
    }

    /** With one more key, which replaces any at the same time. */
    public Spline insert(SplineKey key) {
        return withKeys(SortedKeys.insert(keys, key, SplineKey::time));
    }

    /** Without the key at {@code index}. */
    public Spline remove(int index) {
        return withKeys(SortedKeys.remove(keys, index));
    }

    /** With the key at {@code index} moved to {@code time}. */
    public Spline move(int index, double time) {
        SplineKey key = keys.get(index);
        return remove(index).insert(new SplineKey(time, key.value(), key.in(), key.out()));
    }
}
