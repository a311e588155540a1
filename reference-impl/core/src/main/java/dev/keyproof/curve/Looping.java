package dev.keyproof.curve;

/** Folds an unbounded time into one pass of a clip. A length of 0 gives 0. */
public final class Looping {
    private Looping() {}

    /** {@code time mod length}, in [0, length) for negative times too: the end shows the start. */
    public static double repeat(double time, double length) {
        if (length == 0) {
            return 0;
        }
        if (time >= 0 && time < length) {
            return time;
        }
        double remainder = time % length;
        // Adding the length to a tiny negative remainder can round up to the length itself.
        return remainder < 0 ? Math.min(remainder + length, Math.nextDown(length)) : Math.abs(remainder);
    }

    /** Forward to the end, back to the start, and so on. */
    public static double pingPong(double time, double length) {
        return length - Math.abs(repeat(time, 2 * length) - length);
    }

    /** Held at either end. */
    public static double once(double time, double length) {
        return Math.max(0, Math.min(time, length));
    }

    /** How many multiples of {@code length} a phase arrives at on its way, in either direction. Leaving one does not count. */
    public static double endsReached(double from, double to, double length) {
        if (length == 0) {
            return 0;
        }
        return to >= from ? wholePasses(to, length) - wholePasses(from, length) : endsReached(-from, -to, length);
    }

    /** ⌊time / length⌋, by way of {@link #repeat}, so that rounding cannot make the two disagree. */
    private static double wholePasses(double time, double length) {
        return Math.rint((time - repeat(time, length)) / length);
    }
}
