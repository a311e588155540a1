package dev.keyproof.curve;

/**
 * A place among key times. It remembers the last key that it found, which speeds up playback and never changes a
 * result. Tracks with equal key times may share one, and so one search. Not for sharing between threads.
 */
public final class KeyCursor {
    private final KeyTimes times;
    private double time = Double.NaN;
    private int key;
    private boolean between;
    private double progress;

    /** A cursor over {@code times}, which is nowhere until it is moved. */
    public KeyCursor(KeyTimes times) {
        this.times = times;
    }

    /** Finds the keys around {@code newTime}. */
    public void moveTo(double newTime) {
        if (newTime != time) {
            int found = times.keyAt(newTime, key);
            time = newTime;
            key = Math.max(found, 0);
            between = found >= 0 && found < times.count() - 1;
            progress = between ? times.progress(key, time) : 0;
        }
    }

    /** The times that this cursor moves among. */
    public KeyTimes times() {
        return times;
    }

    /** The last key at or before the time; before the first key, the first. */
    public int key() {
        return key;
    }

    /** False before the first key, and from the last key on. */
    public boolean isBetweenKeys() {
        return between;
    }

    /** How far the time is from {@link #key()} to the next key, from 0 to 1. */
    public double progress() {
        return progress;
    }
}
