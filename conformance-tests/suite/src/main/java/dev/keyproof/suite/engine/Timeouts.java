package dev.keyproof.suite.engine;

import dev.keyproof.io.InputException;
import dev.keyproof.suite.request.Values;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/**
 * How long an engine may take to start, and to answer one case.
 *
 * @param limits is asked anew for each wait, so that a test can be short with a hang and patient with everything else
 */
public record Timeouts(Duration start, Supplier<Duration> limits) {
    public static final double DEFAULT_SECONDS = 20;
    public static final Timeouts DEFAULT = ofSeconds(DEFAULT_SECONDS, DEFAULT_SECONDS);

    public static Timeouts ofSeconds(double start, double perCase) {
        if (!(start > 0 && perCase > 0)) {
            throw new InputException("timeout", "it is in seconds and must be above 0");
        }
        return new Timeouts(duration(start), () -> duration(perCase));
    }

    Duration perCase() {
        return limits.get();
    }

    /** With no more than this for a case. */
    Timeouts atMost(Duration limit) {
        return new Timeouts(start, () -> Collections.min(List.of(limit, perCase())));
    }

    private static Duration duration(double seconds) {
        return Duration.ofMillis((long) Math.min(Math.ceil(seconds * 1000), Integer.MAX_VALUE));
    }

    static String describe(Duration limit) {
        return Values.describe(limit.toMillis() / 1000.0) + " s";
    }
}
