package dev.keyproof.junit;

/** One test of a {@link KeyproofTest}. */
public final class ConformanceCase {
    private final String id;
    private final Runnable verification;
    private volatile boolean verified;

    ConformanceCase(String id, Runnable verification) {
        this.id = id;
        this.verification = verification;
    }

    /** The case's permanent id, such as {@code gltf/cubic/tangents-scale-with-interval}. */
    public String id() {
        return id;
    }

    /**
     * Puts the case to the engine. The test passes only if the engine does. It is skipped, with the reason, if the case
     * is unsupported, cannot run here, is a known failure, or is a recommended case that the engine misses.
     *
     * @throws AssertionError with the finding, the rule, the values, the command that reruns the case, and the report's path
     */
    public void verify() {
        verified = true;
        verification.run();
    }

    boolean wasVerified() {
        return verified;
    }

    @Override
    public String toString() {
        return id;
    }
}
