package dev.keyproof.oracle.script;

import java.util.Locale;

/** What an action is doing, as far as that changes what a command does to it. The first that fits counts. */
public enum ActionState {
    STOPPED,
    PAUSED,
    FINISHED,
    FADING_OUT,
    FADING_IN,
    PLAYING;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
