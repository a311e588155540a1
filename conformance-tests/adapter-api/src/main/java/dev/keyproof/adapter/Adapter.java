package dev.keyproof.adapter;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * An engine under test. Implement one or more of the interfaces that extend this one, in a public class with a public
 * constructor that takes no arguments.
 *
 * <p>An adapter is made, called and closed on one thread. It reports what its engine computes, right or wrong, and never
 * sees expected values. An exception costs one case. So does a hang, after which the adapter is closed and a new one
 * made on the same thread; only if the call ignores an interrupt and never returns does the new one get a new thread.
 */
public interface Adapter extends AutoCloseable {
    /** The engine's name in results. */
    String name();

    /** The engine's version in results. */
    default String version() {
        return "unknown";
    }

    /** What the engine can be asked. A case that needs anything else is counted as unsupported. */
    Set<Capability> capabilities();

    /** What the engine gives up by design. Tolerances grow by what each one can cost, and every result names them. */
    default Allowances allowances() {
        return Allowances.NONE;
    }

    /** Facts to keep with the results, such as a graphics driver. It is asked for after the last case. */
    default Map<String, String> environment() {
        return Map.of();
    }

    /** The object that implements {@code profile} for this engine: this one, unless it delegates. */
    default <T extends Adapter> Optional<T> as(Class<T> profile) {
        return profile.isInstance(this) ? Optional.of(profile.cast(this)) : Optional.empty();
    }

    /** Frees the engine after the last case. */
    @Override
    default void close() {}
}
