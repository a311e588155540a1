package dev.keyproof.suite.engine;

import dev.keyproof.adapter.Value;
import dev.keyproof.suite.request.Target;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An engine's answer to one request. */
public sealed interface Observation {
    /** The answer in a sentence. */
    String describe();

    /**
     * For each moment asked about, the value of each target.
     *
     * @param mergedAway targets that have no counterpart in what a converter wrote, and need none; they are not judged
     */
    record Samples(List<Map<Target, Value>> samples, Set<Target> mergedAway) implements Observation {
        public Samples(List<Map<Target, Value>> samples) {
            this(samples, Set.of());
        }

        @Override
        public String describe() {
            return samples.size() + " samples";
        }
    }

    /** The engine declined the input. */
    record Refused(String reason) implements Observation {
        @Override
        public String describe() {
            return "the engine refused the input: " + reason;
        }
    }

    /** The machine lacks something. */
    record Unavailable(String reason) implements Observation {
        @Override
        public String describe() {
            return reason;
        }
    }

    /**
     * The adapter threw, hung, crashed or made no sense.
     *
     * @param undecided whether the machine may be the cause, as it may of a timeout or a full heap
     */
    record Broken(String reason, boolean undecided) implements Observation {
        public Broken(String reason) {
            this(reason, false);
        }

        public static Broken undecided(String reason) {
            return new Broken(reason, true);
        }

        @Override
        public String describe() {
            return reason;
        }
    }
}
