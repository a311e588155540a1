package dev.keyproof.suite.download;

import java.time.Duration;
import java.util.Optional;

/** What the downloads have learned of one host. All of them share it. */
final class Host {
    /** So many files in a row that fail every try show that the host is at fault, and not the files. */
    private static final int MOST_LOST_IN_A_ROW = 4;

    private boolean hasAnswered;
    private int lostInARow;
    private long quietUntil = System.nanoTime();
    private Optional<String> givenUp = Optional.empty();

    /** Why the host is not asked any more, if it is not. */
    synchronized Optional<String> givenUp() {
        return givenUp;
    }

    synchronized void giveUp(String why) {
        givenUp = Optional.of(why);
    }

    synchronized void delivered() {
        hasAnswered = true;
        lostInARow = 0;
    }

    /** A host that has never been reached is given up at a file's second try, so that with no network all is soon over. */
    synchronized void failed(Transfer.Failure failure, int tries) {
        hasAnswered |= failure.trouble() != Transfer.Trouble.UNREACHABLE;
        if (!hasAnswered && tries > 1) {
            giveUp(String.valueOf(failure.getMessage()));
        }
        if (failure.retryAfter().compareTo(quietFor()) > 0) {
            quietUntil = System.nanoTime() + failure.retryAfter().toNanos();
        }
    }

    /** A file has used up its tries. */
    synchronized void lost(String why) {
        if (++lostInARow >= MOST_LOST_IN_A_ROW) {
            giveUp(why);
        }
    }

    /** What is left of the pause that the host asked for, which holds for every file. */
    synchronized Duration quietFor() {
        return Duration.ofNanos(Math.max(0, quietUntil - System.nanoTime()));
    }
}
