package dev.keyproof.diagnosis.finding;

import dev.keyproof.diagnosis.experiment.Budget;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/**
 * How experiments are run.
 *
 * @param time how long they may take; none switches them off
 * @param scratch where their files go for the time being
 * @param progress hears how many misses have been dealt with, and of how many
 * @param rerun gives the command that runs the cases with these comma-separated ids, or nothing if there is none
 */
public record Experiments(
        Duration time, Path scratch, BiConsumer<Integer, Integer> progress, UnaryOperator<String> rerun) {
    public static final Experiments DEFAULT = lasting(Budget.ofSeconds(Budget.DEFAULT_SECONDS, ""));

    public static Experiments lasting(Duration time) {
        return new Experiments(time, Path.of(System.getProperty("java.io.tmpdir")), (done, total) -> {}, ids -> "");
    }

    public Experiments reporting(BiConsumer<Integer, Integer> listener) {
        return new Experiments(time, scratch, listener, rerun);
    }

    public Experiments rerunBy(UnaryOperator<String> command) {
        return new Experiments(time, scratch, progress, command);
    }
}
