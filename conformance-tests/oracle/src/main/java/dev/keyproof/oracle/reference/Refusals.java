package dev.keyproof.oracle.reference;

import dev.keyproof.adapter.RefusedException;
import dev.keyproof.io.InputException;
import java.util.function.Supplier;

/** Turns the reference's errors about input into the adapter's refusals. */
final class Refusals {
    private Refusals() {}

    static <T> T orRefuse(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new RefusedException(String.valueOf(e.getMessage()));
        }
    }
}
