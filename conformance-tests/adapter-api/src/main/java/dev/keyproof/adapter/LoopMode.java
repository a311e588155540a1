package dev.keyproof.adapter;

import java.util.Locale;

/** What playback does at the ends of a clip. {@link #toString()} gives the name that the protocol uses. */
public enum LoopMode {
    /** Starts over. */
    REPEAT,
    /** Holds the frame at the end. */
    ONCE,
    /** Turns round. */
    PING_PONG;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
