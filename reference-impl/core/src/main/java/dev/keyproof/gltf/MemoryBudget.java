package dev.keyproof.gltf;

import dev.keyproof.io.JsonPlace;

/** Bounds what one model may decode to, since a few bytes of JSON can ask for billions of zeros. */
final class MemoryBudget {
    private static final long MAX_BYTES = 1L << 30;
    private static final int MIB = 1 << 20;

    // A quarter of the heap leaves room for the copies that decoding makes.
    private final long limit = Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 4);
    private long spent;

    /** Accounts for an allocation before it is made. */
    void spend(long bytes, JsonPlace place) {
        spent += bytes;
        if (spent > limit) {
            throw place.error("the model decodes to more than the limit of " + limit / MIB + " MiB"
                    + (limit < MAX_BYTES ? ", a quarter of Java's heap (-Xmx)" : ""));
        }
    }
}
