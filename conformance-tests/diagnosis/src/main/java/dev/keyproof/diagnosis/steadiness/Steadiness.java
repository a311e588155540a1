package dev.keyproof.diagnosis.steadiness;

import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Symptom;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Sets apart the misses that do not follow from their own input: those that earlier files cause, and those that come and go. */
public final class Steadiness {

    /**
     * The misses that are not to be traced.
     *
     * @param state those that pass in a fresh process, and fail again after the same earlier cases
     * @param assumed how many of those only change with the order of the cases, and had no process of their own
     * @param pair the first of them, after the fewest earlier cases found to bring it back
     */
    public record Report(List<Evidence> state, int assumed, List<Evidence> pair, List<Evidence> unsteady) {
        public static final Report NONE = new Report(List.of(), 0, List.of(), List.of());
    }

    private final Engine engine;
    private final List<Evidence> history;
    private final BooleanSupplier isOver;

    /** {@code history} is every answer of the run, in order. */
    public Steadiness(Engine engine, List<Evidence> history, BooleanSupplier isOver) {
        this.engine = engine;
        this.history = history;
        this.isOver = isOver;
    }

    /** Goes on from a screening of these misses. */
    public Report check(List<Evidence> misses, Screening screening) {
        List<Evidence> vanishing = screening.vanishing();
        List<Evidence> unsteady = new ArrayList<>(screening.unsteady());
        List<Evidence> state = returning(vanishing);
        // A miss that only the first process ever shows, and always, may depend on how that was set up. It is traced
        // there.
        vanishing.stream()
                .filter(miss -> !state.contains(miss) && Recurrence.of(engine, miss) != Recurrence.FAILS)
                .forEach(unsteady::add);
        if (unsteady.size() > state.size()) {
            // Among so many that come and go, some come back by chance, and some seem steady.
            unsteady.addAll(state);
            misses.stream()
                    .filter(miss -> !unsteady.contains(miss)
                            && !isOver.getAsBoolean()
                            && Recurrence.of(engine, miss) != Recurrence.FAILS)
                    .toList()
                    .forEach(unsteady::add);
            return new Report(List.of(), 0, List.of(), unsteady);
        }
        return new Report(
                state,
                Math.min(screening.assumed(), state.size()),
                state.isEmpty() ? List.of() : pair(state.get(0)),
                unsteady);
    }

    /** Those that fail again when a fresh process is given the whole run. */
    private List<Evidence> returning(List<Evidence> vanishing) {
        if (vanishing.isEmpty()) {
            return List.of();
        }
        try (Engine fresh = engine.fresh(Engine.PATIENT)) {
            return history.subList(0, history.indexOf(vanishing.get(vanishing.size() - 1)) + 1).stream()
                    .filter(earlier -> Symptom.of(earlier) != Symptom.STALLS
                            && !earlier.again(fresh).comparison().passes()
                            && vanishing.contains(earlier))
                    .toList();
        }
    }

    /** Halves the earlier cases for as long as one half is enough. */
    private List<Evidence> pair(Evidence miss) {
        List<Evidence> earlier = history.subList(0, history.indexOf(miss));
        while (earlier.size() > 1 && !isOver.getAsBoolean()) {
            Optional<List<Evidence>> half = Stream.of(
                            earlier.subList(earlier.size() / 2, earlier.size()), earlier.subList(0, earlier.size() / 2))
                    .filter(part -> failsAfter(part, miss))
                    .findFirst();
            if (half.isEmpty()) {
                break;
            }
            earlier = half.get();
        }
        return Stream.concat(earlier.stream(), Stream.of(miss)).toList();
    }

    private boolean failsAfter(List<Evidence> earlier, Evidence miss) {
        try (Engine fresh = engine.fresh(Engine.PATIENT)) {
            earlier.stream().filter(each -> Symptom.of(each) != Symptom.STALLS).forEach(each -> each.again(fresh));
            return !miss.again(fresh).comparison().passes();
        }
    }
}
