package dev.keyproof.scene;

import dev.keyproof.curve.Keyframes;

/**
 * The keys of a KHR_animation_pointer channel. One that points to a whole {@link NodeProperty} is a {@link Track}.
 *
 * @param keyframes interpolated component by component; integers have become numbers before that
 */
public record PointerTrack(Pointer target, Keyframes keyframes) {
    /** The value at {@code time}, for callers that sample it once. */
    public double[] sample(double time) {
        return Sampling.sample(keyframes, false, time);
    }
}
