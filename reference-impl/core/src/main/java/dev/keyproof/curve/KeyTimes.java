package dev.keyproof.curve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The immutable times of one or more keys, finite and never decreasing, and the search among them. */
public final class KeyTimes {
    private final double[] times;

    private KeyTimes(double[] times) {
        this.times = times;
    }

    /** Keys at a copy of these times. */
    public static KeyTimes of(double... times) {
        if (times.length == 0) {
            throw new IllegalArgumentException("there must be at least one key");
        }
        for (int key = 0; key < times.length; key++) {
            if (!Double.isFinite(times[key])) {
                throw new IllegalArgumentException("the time of key " + key + " is " + times[key]);
            }
            if (key > 0 && times[key] < times[key - 1]) {
                throw new IllegalArgumentException("key times decrease: key " + key + " is at " + times[key]
                        + ", after a key at " + times[key - 1]);
            }
        }
        return new KeyTimes(times.clone());
    }

    /** The number of keys. */
    public int count() {
        return times.length;
    }

    /** The time of one key. */
    public double get(int key) {
        return times[key];
    }

    /** The time of the last key. */
    public double last() {
        return times[times.length - 1];
    }

    /** A copy of the times. */
    public double[] toArray() {
        return times.clone();
    }

    /** The last key at or before {@code time}, or -1 before the first key, by binary search. */
    public int keyAt(double time) {
        int atOrBefore = -1;
        int after = times.length;
        while (after - atOrBefore > 1) {
            int middle = (atOrBefore + after) >>> 1;
            if (times[middle] <= time) {
                atOrBefore = middle;
            } else {
                after = middle;
            }
        }
        return atOrBefore;
    }

    /**
     * The same answer as {@link #keyAt(double)}, in constant time when it is {@code cachedKey} or the key after it, as
     * it is during playback. Pass the previous answer; any other value costs only time.
     */
    public int keyAt(double time, int cachedKey) {
        if (holds(cachedKey, time)) {
            return cachedKey;
        }
        return holds(cachedKey + 1, time) ? cachedKey + 1 : keyAt(time);
    }

    private boolean holds(int key, double time) {
        return key >= 0
                && key < times.length
                && times[key] <= time
                && (key + 1 == times.length || time < times[key + 1]);
    }

    /** The length of the segment from {@code key} to the next. */
    public double interval(int key) {
        return times[key + 1] - times[key];
    }

    /** Appendix C's t = (tc − tk) / td: how far {@code time} is along the segment from {@code key} to the next. */
    public double progress(int key, double time) {
        return (time - times[key]) / interval(key);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KeyTimes keys && Arrays.equals(times, keys.times);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(times);
    }

    @Override
    public String toString() {
        return count() + " keys from " + times[0] + " to " + last();
    }
}
