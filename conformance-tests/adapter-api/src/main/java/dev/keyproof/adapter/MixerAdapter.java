package dev.keyproof.adapter;

import java.nio.file.Path;

/** An engine for the {@code mixer} profile, and for {@code render} cases that run a script. */
public interface MixerAdapter extends Adapter {
    /**
     * Loads a .gltf or .glb file afresh, with nothing playing.
     * A user's file may have another ending, such as .vrm, so tell the two forms apart by content.
     *
     * @throws RefusedException if the engine declines the file
     */
    Playback open(Path file) throws Exception;

    /** The convention that this engine's goldens follow. */
    default WeightConvention underWeight() {
        return WeightConvention.NORMALIZE;
    }
}
