package dev.keyproof.diagnosis.experiment;

import dev.keyproof.io.InputException;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** The time that experiments may take. An answer that is under way is waited for. */
public final class Budget {
    public static final double DEFAULT_SECONDS = 60;

    private final Duration total;
    private final long start;
    private final BooleanSupplier calledOff;
    private double share = 1;

    /** Ends a line of experiments. */
    public static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public Budget(Duration total) {
        this(total, System.nanoTime(), () -> false);
    }

    private Budget(Duration total, long start, BooleanSupplier calledOff) {
        this.total = total;
        this.start = start;
        this.calledOff = calledOff;
    }

    /** The same time, for a line of experiments with shares of its own, which ends early if it is called off. */
    public Budget unless(BooleanSupplier isCalledOff) {
        return new Budget(total, start, isCalledOff);
    }

    /** Reads a user's option. */
    public static Duration ofSeconds(double seconds, String option) {
        if (!(seconds >= 0)) {
            throw new InputException(option, "it is in seconds and must be 0 or more");
        }
        return Duration.ofMillis((long) Math.min(Math.ceil(seconds * 1000), Integer.MAX_VALUE));
    }

    /** From now on, stops at this share of the total. */
    public void allow(double upTo) {
        share = upTo;
    }

    /** The share of the total that has passed. */
    public double used() {
        return (double) (System.nanoTime() - start) / Math.max(1, total.toNanos());
    }

    public boolean isSpent() {
        return used() >= share || calledOff.getAsBoolean();
    }

    void check() {
        if (isSpent()) {
            throw new Spent();
        }
    }
}
