package dev.keyproof.adapter;

import java.nio.file.Path;

/** An engine for the {@code spline} profile. */
public interface SplineAdapter extends Adapter {
    /**
     * Loads a spline document.
     *
     * @throws RefusedException if the engine declines it
     */
    Curves loadSpline(Path file) throws Exception;
}
