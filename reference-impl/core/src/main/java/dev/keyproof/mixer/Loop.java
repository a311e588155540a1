package dev.keyproof.mixer;

import dev.keyproof.curve.Looping;

/** What an action does at the ends of its clip. */
public enum Loop {
    /** Starts over; exactly at the duration it shows the start. */
    REPEAT,
    /** Holds the frame at whichever end it reaches. */
    ONCE,
    /** Turns round at both ends. */
    PING_PONG;

    /** The clip time that {@code phase} seconds of travel lead to. */
    public double clipTime(double phase, double duration) {
        return switch (this) {
            case REPEAT -> Looping.repeat(phase, duration);
            case ONCE -> Looping.once(phase, duration);
            case PING_PONG -> Looping.pingPong(phase, duration);
        };
    }

    /** The smallest phase that behaves as {@code phase} does. Keeping it small keeps its precision for ever. */
    double reduce(double phase, double duration) {
        return this == PING_PONG ? Looping.repeat(phase, 2 * duration) : clipTime(phase, duration);
    }
}
