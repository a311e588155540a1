package dev.keyproof.suite.engine;

import org.jspecify.annotations.Nullable;

/** Memory that is set aside while an adapter runs, so that the results can still be written if it fills the heap. */
public final class MemoryReserve {
    private static final int CHUNK_BYTES = 1 << 18;
    private static final long BYTES = Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 6);

    /** Made ahead, since there may be no room to make it when it is needed. */
    private static final Observation EXHAUSTED =
            Observation.Broken.undecided("the adapter filled the heap; if it does not leak, raise -Xmx");

    private static byte @Nullable [][] chunks;

    private MemoryReserve() {}

    /** Frees the reserve after an {@link OutOfMemoryError}, and returns the answer to the case that met it. */
    public static synchronized Observation release() {
        chunks = null;
        return EXHAUSTED;
    }

    static synchronized boolean isHeld() {
        return chunks != null;
    }

    /** Sets the memory aside, if there is room for it. */
    static synchronized boolean take() {
        try {
            chunks = chunks != null ? chunks : new byte[(int) (BYTES / CHUNK_BYTES)][CHUNK_BYTES];
            return true;
        } catch (OutOfMemoryError full) {
            return false;
        }
    }
}
