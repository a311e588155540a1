package dev.keyproof.suite.engine;

import java.util.Optional;

/** Decides when to stop starting an engine again. Breakdowns in cases never count: only starts that fail do. */
final class Restarts {
    private static final int MOST_FAILED_IN_A_ROW = 3;

    private int failedInARow;
    private String lastProblem = "";

    void succeeded() {
        failedInARow = 0;
    }

    /** Notes a failed start, and returns the answer to the case that needed it. */
    Observation failed(String problem) {
        failedInARow++;
        lastProblem = problem;
        return Observation.Broken.undecided("not tried: the engine did not start again: " + problem);
    }

    /** The answer to every further case, once the engine has been given up. */
    Optional<Observation> givenUp() {
        return failedInARow < MOST_FAILED_IN_A_ROW
                ? Optional.empty()
                : Optional.of(Observation.Broken.undecided(
                        "not tried: the engine failed to start " + failedInARow + " times in a row: " + lastProblem));
    }
}
