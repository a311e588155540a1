package dev.keyproof.suite.run;

import dev.keyproof.suite.engine.Engine;
import java.util.List;
import java.util.Optional;

/** Asks about a miss again, with features taken out of its input. That takes the features and the reference, which the suite does not know. */
public interface Retrial extends AutoCloseable {
    /** For a run that has no list of known failures with features, and writes none. */
    Retrial NONE = new Retrial() {

        @Override
        public boolean isSpecific(List<String> features) {
            return false;
        }

        @Override
        public Optional<Result> without(List<List<String>> bugs, Evidence miss, Engine engine) {
            return Optional.empty();
        }
    };

    /** A second answer, without the features of the bugs in {@code takenOut}. */
    record Result(List<List<String>> takenOut, Evidence answer) {
        public boolean passes() {
            return answer.comparison().passes();
        }
    }

    /** Whether these ids describe one bug, and not what nearly every input has. */
    boolean isSpecific(List<String> features);

    /**
     * The answer without the features of each bug of which the input has them all. None if it has no bug's, or if a pass would
     * prove nothing, because merely rewriting the input cures it. Any thread may call this.
     */
    Optional<Result> without(List<List<String>> bugs, Evidence miss, Engine engine);

    @Override
    default void close() {}
}
