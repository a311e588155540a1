package dev.keyproof.suite.run;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What fails a run, beyond a missed required case.
 *
 * @param strict a missed recommended case does
 * @param requireAll a case that could not run does
 * @param isShard the run is one share of a larger one, so it does not fail by testing nothing
 * @param rerunCommand gives the command that runs one case, from its id
 * @param listToUpdate if a known-failures list is to be written, what its file holds now
 * @param baseline an earlier run, against which only what has become worse fails
 */
public record Policy(
        boolean strict,
        boolean requireAll,
        boolean isShard,
        KnownFailures knownFailures,
        UnaryOperator<String> rerunCommand,
        Optional<Baseline> baseline,
        Optional<KnownFailures> listToUpdate) {
    public static final Policy DEFAULT = new Policy(false, false, false, KnownFailures.NONE, id -> "");

    public Policy(
            boolean strict,
            boolean requireAll,
            boolean isShard,
            KnownFailures knownFailures,
            UnaryOperator<String> rerunCommand) {
        this(strict, requireAll, isShard, knownFailures, rerunCommand, Optional.empty(), Optional.empty());
    }

    /** Where a rerun of one case writes, so that it leaves the report in {@code out} alone. */
    public static Path rerunFolder(Path out) {
        return out.endsWith("rerun") ? out : out.resolve("rerun");
    }
}
