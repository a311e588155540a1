package dev.keyproof.suite.run;

import java.util.function.UnaryOperator;

/**
 * What fails a run, beyond a missed required case.
 *
 * @param strict a missed recommended case does
 * @param requireAll a case that could not run does
 * @param isShard the run is one share of a larger one, so it does not fail by testing nothing
 * @param rerunCommand gives the command that runs one case, from its id
 */
public record Policy(
        boolean strict,
        boolean requireAll,
        boolean isShard,
        KnownFailures knownFailures,
        UnaryOperator<String> rerunCommand) {
    public static final Policy DEFAULT = new Policy(false, false, false, KnownFailures.NONE, id -> "");

    /** A word that a POSIX shell takes literally. */
    public static String shellWord(String text) {
        return text.matches("[\\w@%+=:,./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
