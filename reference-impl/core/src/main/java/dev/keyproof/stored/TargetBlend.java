package dev.keyproof.stored;

import dev.keyproof.curve.Quaternions;
import java.util.Arrays;

/** Blends what a player's instances contribute to one target, in instance order. */
public final class TargetBlend {
    private final double[] sums;
    private StoredValue kept;
    private double totalWeight;

    /** A blend whose first contribution, which fixes its kind, is {@code first}. Pass that to {@link #add} too. */
    public TargetBlend(StoredValue first) {
        kept = first;
        sums = new double[first.kind().width()];
    }

    /** Takes a contribution with a weight above 0. One of another kind is dropped; Bool and Text count as one kind. */
    public void add(StoredValue value, double weight) {
        if (!(kept instanceof StoredValue.Numeric first)) {
            kept = value instanceof StoredValue.Numeric ? kept : value;
        } else if (value instanceof StoredValue.Numeric next && next.kind() == first.kind()) {
            double[] components = onTheSideOf(first, next);
            for (int i = 0; i < sums.length; i++) {
                sums[i] += weight * components[i];
            }
            totalWeight += weight;
        }
    }

    /** q and −q are one rotation, and would cancel in a sum. */
    private static double[] onTheSideOf(StoredValue.Numeric first, StoredValue.Numeric next) {
        double[] components = next.components().toArray();
        first.kind().rotationStart().ifPresent(start -> {
            if (Quaternions.dot(first.part(start, 4), next.part(start, 4)) < 0) {
                for (int i = start; i < start + 4; i++) {
                    components[i] = -components[i];
                }
            }
        });
        return components;
    }

    /** Σwv / Σw with any rotation normalised, or the last Bool or Text. */
    public StoredValue result() {
        if (!(kept instanceof StoredValue.Numeric)) {
            return kept;
        }
        double[] mean = Arrays.stream(sums).map(sum -> sum / totalWeight).toArray();
        kept.kind()
                .rotationStart()
                .ifPresent(start -> System.arraycopy(
                        Quaternions.normalize(Arrays.copyOfRange(mean, start, start + 4)), 0, mean, start, 4));
        return StoredValue.of(kept.kind(), mean);
    }
}
