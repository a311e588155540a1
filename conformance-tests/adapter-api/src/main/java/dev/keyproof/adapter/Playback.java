package dev.keyproof.adapter;

import java.nio.file.Path;
import java.util.Set;

/**
 * A loaded model with a mixer. Each animation has one action, named by the animation's index. The pose is read only
 * after an {@link #update}. A bad number may be ignored or answered with any exception, but must change nothing.
 */
public interface Playback extends Pose {
    /** Advances by {@code seconds}, which may be 0 or negative, and poses the model. */
    void update(double seconds);

    /** Makes the action active, without rewinding it unless it has finished. */
    void play(int clip);

    /** Makes the action inactive, and rewinds it. */
    void stop(int clip);

    /** Holds or releases the action's time. */
    void setPaused(int clip, boolean paused);

    /** Sets the action's time. */
    void seek(int clip, double seconds);

    /** Sets the action's speed. */
    void setTimeScale(int clip, double scale);

    /** Sets the speed of the whole mixer. */
    void setMixerTimeScale(double scale);

    /** Sets the loop mode, which is {@link LoopMode#REPEAT} at first. It comes before the action is played. */
    default void setLoop(int clip, LoopMode mode) {
        throw new UnsupportedOperationException("the adapter does not implement setLoop");
    }

    /** Sets the action's weight, which is 1 at first. */
    default void setWeight(int clip, double weight) {
        throw new UnsupportedOperationException("the adapter does not implement setWeight");
    }

    /** Fades the action to full weight; a stopped action starts from nothing. */
    default void fadeIn(int clip, double seconds) {
        throw new UnsupportedOperationException("the adapter does not implement fadeIn");
    }

    /** Fades the action to nothing, after which it stops. */
    default void fadeOut(int clip, double seconds) {
        throw new UnsupportedOperationException("the adapter does not implement fadeOut");
    }

    /** Fades one action out and another in. */
    default void crossFade(int from, int to, double seconds) {
        fadeOut(from, seconds);
        fadeIn(to, seconds);
    }

    /** Limits the action to these nodes. It comes before the action is played. */
    default void setMask(int clip, Set<Integer> nodes) {
        throw new UnsupportedOperationException("the adapter does not implement setMask");
    }

    /** Makes the action additive, relative to its clip's time 0. It comes before the action is played. */
    default void setAdditive(int clip) {
        throw new UnsupportedOperationException("the adapter does not implement setAdditive");
    }

    /** Has a looping action finish after so many passes, from 1 up. It comes before the action is played. */
    default void setRepetitions(int clip, int count) {
        throw new UnsupportedOperationException("the adapter does not implement setRepetitions");
    }

    /** The clip time that the action shows, from 0 to the clip's duration. */
    default double actionTime(int clip) {
        throw new UnsupportedOperationException("the adapter does not implement actionTime");
    }

    /** The action's weight times its fade, before any normalising; 0 unless it is active. */
    default double actionWeight(int clip) {
        throw new UnsupportedOperationException("the adapter does not implement actionWeight");
    }

    /** Whether the action has played to its end and holds that frame. */
    default boolean isActionFinished(int clip) {
        throw new UnsupportedOperationException("the adapter does not implement isActionFinished");
    }

    /** How many loops of the action the engine has announced since the model was opened. */
    default long loopEvents(int clip) {
        throw new UnsupportedOperationException("the adapter does not implement loopEvents");
    }

    /** How many finishes of the action the engine has announced since the model was opened. */
    default long finishEvents(int clip) {
        throw new UnsupportedOperationException("the adapter does not implement finishEvents");
    }

    /** Loads another model, makes its root nodes children of {@code node}, and returns its pose. */
    default Pose attach(int node, Path model) throws Exception {
        throw new UnsupportedOperationException("the adapter does not implement attach");
    }
}
