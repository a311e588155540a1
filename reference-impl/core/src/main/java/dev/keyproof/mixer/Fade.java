package dev.keyproof.mixer;

import dev.keyproof.curve.Interpolation;

/** The factor on an action's weight, which moves linearly from where it is to 0 or 1. */
final class Fade {
    /** Ten steps of 0.1 sum to a hair under 1, and must still end a fade of 1 second. */
    private static final double COMPLETE = 1 - 1e-12;

    private double from = 1;
    private double to = 1;
    private double duration;
    private double elapsed;

    double value() {
        return isUnderWay() ? Interpolation.lerp(from, to, elapsed / duration) : to;
    }

    boolean hasFadedOut() {
        return to == 0 && !isUnderWay();
    }

    /** Infinite unless it is fading out. */
    double secondsUntilOut() {
        return to == 0 ? duration - elapsed : Double.POSITIVE_INFINITY;
    }

    void jumpTo(double value) {
        to = value;
        duration = 0;
    }

    /** Takes the whole of {@code seconds} however near the target is. Asking again for the same fade changes nothing. */
    void moveTo(double target, double seconds) {
        if (isUnderWay() && target == to && seconds == duration) {
            return;
        }
        from = value();
        to = target;
        duration = seconds;
        elapsed = 0;
    }

    void advance(double seconds) {
        elapsed += seconds;
    }

    private boolean isUnderWay() {
        return elapsed < duration * COMPLETE;
    }
}
