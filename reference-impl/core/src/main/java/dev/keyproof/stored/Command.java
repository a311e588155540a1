package dev.keyproof.stored;

import dev.keyproof.mixer.Loop;
import java.util.function.UnaryOperator;

/** An input to {@link StoredEngine#update}. One that names an unknown player or instance is ignored. */
public sealed interface Command {
    /** The player that this is for. */
    int player();

    /** Sets the speed to 1 if it was 0. */
    record Play(int player) implements Command {}

    /** Sets the speed to 0. */
    record Pause(int player) implements Command {}

    /** Sets the speed to 0 and the time to the window's start. */
    record Stop(int player) implements Command {}

    /** Sets the speed, which may be negative. */
    record SetSpeed(int player, double speed) implements Command {}

    /** Sets the time, in seconds. */
    record Seek(int player, double time) implements Command {}

    /** Sets how each instance folds the player's time into its animation. */
    record SetLoopMode(int player, Loop mode) implements Command {}

    /** Sets the window and clamps the time into it once. An infinite {@code end} means none. */
    record SetWindow(int player, double start, double end) implements Command {}

    /** Changes an instance's settings. */
    record UpdateInstance(int player, int instance, UnaryOperator<InstanceSettings> change) implements Command {}
}
