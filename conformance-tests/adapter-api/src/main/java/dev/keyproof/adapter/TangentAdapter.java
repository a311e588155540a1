package dev.keyproof.adapter;

import java.nio.file.Path;

/** An engine for the {@code tangent} profile. */
public interface TangentAdapter extends Adapter {
    /**
     * Loads a tangent-curves document.
     *
     * @throws RefusedException if the engine declines it
     */
    Curves loadTangentCurves(Path file) throws Exception;
}
