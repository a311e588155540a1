package dev.keyproof.mixer;

/**
 * Hears of the ends that actions reach, at the close of the {@link Mixer#update} that reached them: times and the pose
 * are up to date by then. It may give commands, which show at the next update, and must not call {@code update} itself.
 */
public interface MixerListener {
    /** The action has come to an end of its clip and gone on, {@code times} times in this update, in either direction. */
    default void looped(Action action, long times) {}

    /** The action has finished. This comes once for each finish, after any loops of the same update. */
    default void finished(Action action) {}
}
