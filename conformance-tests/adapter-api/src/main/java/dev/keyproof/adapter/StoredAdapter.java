package dev.keyproof.adapter;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** An engine for the {@code stored} profile. */
public interface StoredAdapter extends Adapter {
    /**
     * Loads a StoredAnimation document.
     *
     * @throws RefusedException if the engine declines it
     */
    Curves loadStored(Path file) throws Exception;

    /** A new engine with these animations loaded and {@code count} players, each numbered from 0. */
    default Players createPlayers(List<Path> animations, int count) throws Exception {
        throw new UnsupportedOperationException("the adapter does not implement createPlayers");
    }

    /** Bakes a document from {@code start} to {@code end} seconds, and returns each target's value in each frame. */
    default Map<String, List<Value>> bake(Path file, double rate, double start, double end) throws Exception {
        throw new UnsupportedOperationException("the adapter does not implement bake");
    }
}
