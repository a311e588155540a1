package dev.keyproof.diagnosis.experiment;

import dev.keyproof.diagnosis.naming.Predictions;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.run.Evidence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets apart the misses that do not follow from their own input: those that earlier files cause, and those that come and go. */
public final class Steadiness {
    private static final int REPEATS = 8;

    /** Once this many have vanished in a process of their own, the rest may wait for more time. */
    private static final int ENOUGH = 5;

    private enum Pattern {
        FAILS,
        VANISHES,
        VARIES
    }

    /**
     * The misses that are not to be traced.
     *
     * @param state those that pass in a fresh process, and fail again after the same earlier cases
     * @param assumed how many of those only change with the order of the cases, and had no process of their own for want of time
     * @param pair the first of them, after the fewest earlier cases found to bring it back
     */
    public record Report(List<Evidence> state, int assumed, List<Evidence> pair, List<Evidence> unsteady) {
        public static final Report NONE = new Report(List.of(), 0, List.of(), List.of());
    }

    private final Engine engine;
    private final List<Evidence> history;
    private final Budget budget;

    /** {@code history} is every answer of the run, in order. */
    public Steadiness(Engine engine, List<Evidence> history, Budget budget) {
        this.engine = engine;
        this.history = history;
        this.budget = budget;
    }

    public Report check(List<Evidence> misses) {
        List<Evidence> suspects = suspects(misses);
        List<Evidence> others =
                misses.stream().filter(miss -> !suspects.contains(miss)).toList();
        List<Evidence> vanishing = new ArrayList<>();
        List<Evidence> unsteady = new ArrayList<>();
        int assumed = 0;
        for (Evidence suspect : suspects) {
            if (!budget.isSpent()) {
                Pattern pattern = alone(suspect);
                if (pattern != Pattern.FAILS) {
                    (pattern == Pattern.VANISHES ? vanishing : unsteady).add(suspect);
                }
            } else if (vanishing.size() >= ENOUGH && unsteady.isEmpty()) {
                vanishing.add(suspect);
                assumed++;
            }
        }
        // Where there is state, a miss may have had the same earlier file both times.
        others.stream()
                .takeWhile(miss -> !vanishing.isEmpty() && !budget.isSpent())
                .filter(miss -> alone(miss) == Pattern.VANISHES)
                .toList()
                .forEach(vanishing::add);
        vanishing.sort(Comparator.comparingInt(history::indexOf));
        List<Evidence> state = returning(vanishing);
        // A miss that only the first process ever shows, and always, may depend on how that was set up. It is traced
        // there.
        vanishing.stream()
                .filter(miss -> !state.contains(miss) && repeat(engine, miss) != Pattern.FAILS)
                .forEach(unsteady::add);
        if (unsteady.size() > state.size()) {
            // Among so many that come and go, some come back by chance, and some seem steady.
            unsteady.addAll(state);
            misses.stream()
                    .filter(miss ->
                            !unsteady.contains(miss) && !budget.isSpent() && repeat(engine, miss) != Pattern.FAILS)
                    .toList()
                    .forEach(unsteady::add);
            return new Report(List.of(), 0, List.of(), unsteady);
        }
        return new Report(
                state, Math.min(assumed, state.size()), state.isEmpty() ? List.of() : pair(state.get(0)), unsteady);
    }

    /** The misses whose answers change with what was asked before: in reverse order, or for the middle one, first. */
    private List<Evidence> suspects(List<Evidence> misses) {
        List<Evidence> order =
                new ArrayList<>(history.stream().filter(misses::contains).toList());
        Collections.reverse(order);
        List<Evidence> changed = changed(order);
        if (changed.isEmpty()
                && order.size() > 1
                && !changed(List.of(order.get(order.size() / 2))).isEmpty()) {
            changed.addAll(order);
        }
        Collections.reverse(changed);
        return changed;
    }

    private List<Evidence> changed(List<Evidence> order) {
        if (order.isEmpty() || budget.isSpent()) {
            return new ArrayList<>();
        }
        try (Engine fresh = engine.fresh(Engine.PATIENT)) {
            return order.stream()
                    .takeWhile(miss -> !budget.isSpent())
                    .filter(miss -> !isSame(miss, ask(fresh, miss)))
                    .collect(Collectors.toCollection(ArrayList::new));
        }
    }

    private static boolean isSame(Evidence first, Evidence second) {
        return Symptom.of(first) == Symptom.of(second)
                && (Symptom.of(first) != Symptom.WRONG || Predictions.agree(first.comparison(), second.comparison()));
    }

    private Pattern alone(Evidence miss) {
        try (Engine fresh = engine.fresh(Engine.PATIENT)) {
            return repeat(fresh, miss);
        }
    }

    /** An engine that passes at first and then always fails has state too. */
    private static Pattern repeat(Engine instance, Evidence miss) {
        String outcomes = IntStream.range(0, REPEATS)
                .mapToObj(time -> ask(instance, miss).comparison().passes() ? "p" : "f")
                .collect(Collectors.joining());
        return outcomes.contains("fp") ? Pattern.VARIES : outcomes.startsWith("p") ? Pattern.VANISHES : Pattern.FAILS;
    }

    /** Those that fail again when a fresh process is given the whole run. */
    private List<Evidence> returning(List<Evidence> vanishing) {
        if (vanishing.isEmpty()) {
            return List.of();
        }
        try (Engine fresh = engine.fresh(Engine.PATIENT)) {
            return history.subList(0, history.indexOf(vanishing.get(vanishing.size() - 1)) + 1).stream()
                    .filter(earlier -> Symptom.of(earlier) != Symptom.STALLS
                            && !ask(fresh, earlier).comparison().passes()
                            && vanishing.contains(earlier))
                    .toList();
        }
    }

    /** Halves the earlier cases for as long as one half is enough. */
    private List<Evidence> pair(Evidence miss) {
        List<Evidence> earlier = history.subList(0, history.indexOf(miss));
        while (earlier.size() > 1 && budget.used() < 1) {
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
            earlier.stream().filter(each -> Symptom.of(each) != Symptom.STALLS).forEach(each -> ask(fresh, each));
            return !ask(fresh, miss).comparison().passes();
        }
    }

    private static Evidence ask(Engine instance, Evidence before) {
        return before.question().ask(instance, before.expectation());
    }
}
