package dev.keyproof.adapter;

import java.util.List;
import java.util.Map;

/**
 * A StoredAnimation engine. Commands are inputs to the next {@link #update}, in the order given, and may name a player
 * or an instance that does not exist.
 */
public interface Players {
    /** Has a player play an animation. Instances are numbered from 0, across all players. */
    void addInstance(int player, int animation, Settings settings);

    /** Replaces an instance's settings. */
    void updateInstance(int player, int instance, Settings settings);

    /** Sets the speed to 1 if it was 0. */
    void play(int player);

    /** Sets the speed to 0. */
    void pause(int player);

    /** Sets the speed to 0 and the time to the window's start. */
    void stop(int player);

    /** Sets the speed. */
    void setSpeed(int player, double speed);

    /** Sets the time in seconds. */
    void seek(int player, double time);

    /** Sets the loop mode. */
    void setLoopMode(int player, LoopMode mode);

    /** Sets the window; an infinite {@code end} means none. */
    void setWindow(int player, double start, double end);

    /** Advances, and returns for each player the value of every target that something contributes to. */
    List<Map<String, Value>> update(double seconds);

    /** How an instance plays: it shows the player's time · {@code timeScale} + {@code offset}. */
    record Settings(double weight, double timeScale, double offset, boolean enabled) {}
}
