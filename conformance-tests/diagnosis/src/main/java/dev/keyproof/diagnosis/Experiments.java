package dev.keyproof.diagnosis;

import dev.keyproof.io.InputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/**
 * How experiments are run.
 *
 * @param limit how long they may take, if the user sets a limit; zero switches them off
 * @param scratch where their files go for the time being
 * @param progress hears how many misses have been dealt with, and of how many
 * @param rerun gives the command that runs the cases with these comma-separated ids, or nothing if there is none
 */
public record Experiments(
        Optional<Duration> limit, Path scratch, BiConsumer<Integer, Integer> progress, UnaryOperator<String> rerun) {
    public static final Experiments DEFAULT = new Experiments(
            Optional.empty(), Path.of(System.getProperty("java.io.tmpdir")), (done, total) -> {}, ids -> "");

    public static final Experiments NONE = DEFAULT.limitedTo(0, "");

    /** {@code option} is where the user gave the number. Infinity sets no limit. */
    public Experiments limitedTo(double seconds, String option) {
        if (!(seconds >= 0)) {
            throw new InputException(option, "it is in seconds and must be 0 or more");
        }
        return new Experiments(
                Optional.of(seconds)
                        .filter(Double::isFinite)
                        .map(finite -> Duration.ofNanos((long) Math.ceil(finite * 1e9))),
                scratch,
                progress,
                rerun);
    }

    public Experiments in(Path folder) {
        return new Experiments(limit, folder, progress, rerun);
    }

    public Experiments reporting(BiConsumer<Integer, Integer> listener) {
        return new Experiments(limit, scratch, listener, rerun);
    }

    public Experiments rerunBy(UnaryOperator<String> command) {
        return new Experiments(limit, scratch, progress, command);
    }

    boolean areOff() {
        return limit.filter(Duration::isZero).isPresent();
    }

    /** Tells whether this share of the limit has passed, counted from now. Without a limit it never has. */
    BooleanSupplier clock(double share) {
        long start = System.nanoTime();
        return () -> limit.filter(time -> System.nanoTime() - start >= share * time.toNanos())
                .isPresent();
    }
}
