package dev.keyproof.diagnosis.experiment;

import dev.keyproof.diagnosis.naming.Predictions;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Symptom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * What fresh processes make of the misses. The engine's first process is not asked.
 *
 * @param vanishing those that pass in a process of their own
 * @param assumed how many of those only change with the order of the cases, and had no process of their own for want of time
 * @param unsteady those that pass one time and fail another
 */
public record Screening(List<Evidence> vanishing, int assumed, List<Evidence> unsteady) {
    /** Once this many have vanished in a process of their own, the rest may wait for more time. */
    private static final int ENOUGH = 5;

    /** Whether every miss follows from its own input. */
    public boolean isClear() {
        return vanishing.isEmpty() && unsteady.isEmpty();
    }

    /** {@code history} is every answer of the run, in order. */
    public static Screening of(Supplier<Engine> fresh, List<Evidence> history, List<Evidence> misses, Budget budget) {
        List<Evidence> suspects =
                suspects(fresh, history.stream().filter(misses::contains).toList(), budget);
        List<Evidence> vanishing = new ArrayList<>();
        List<Evidence> unsteady = new ArrayList<>();
        int assumed = 0;
        for (Evidence suspect : suspects) {
            if (!budget.isSpent()) {
                Recurrence pattern = Recurrence.alone(fresh, suspect);
                if (pattern != Recurrence.FAILS) {
                    (pattern == Recurrence.VANISHES ? vanishing : unsteady).add(suspect);
                }
            } else if (vanishing.size() >= ENOUGH && unsteady.isEmpty()) {
                vanishing.add(suspect);
                assumed++;
            }
        }
        // Where there is state, a miss may have had the same earlier file both times.
        misses.stream()
                .filter(miss -> !suspects.contains(miss))
                .takeWhile(miss -> !vanishing.isEmpty() && !budget.isSpent())
                .filter(miss -> Recurrence.alone(fresh, miss) == Recurrence.VANISHES)
                .toList()
                .forEach(vanishing::add);
        vanishing.sort(Comparator.comparingInt(history::indexOf));
        return new Screening(vanishing, assumed, unsteady);
    }

    /** The misses whose answers change with what was asked before: in reverse order, or for the middle one, first. */
    private static List<Evidence> suspects(Supplier<Engine> fresh, List<Evidence> inRunOrder, Budget budget) {
        List<Evidence> order = new ArrayList<>(inRunOrder);
        Collections.reverse(order);
        List<Evidence> changed = changed(fresh, order, budget);
        if (changed.isEmpty()
                && order.size() > 1
                && !changed(fresh, List.of(order.get(order.size() / 2)), budget).isEmpty()) {
            changed.addAll(order);
        }
        Collections.reverse(changed);
        return changed;
    }

    private static List<Evidence> changed(Supplier<Engine> fresh, List<Evidence> order, Budget budget) {
        if (order.isEmpty() || budget.isSpent()) {
            return new ArrayList<>();
        }
        try (Engine instance = fresh.get()) {
            return order.stream()
                    .takeWhile(miss -> !budget.isSpent())
                    .filter(miss -> !isSame(miss, miss.again(instance)))
                    .collect(Collectors.toCollection(ArrayList::new));
        }
    }

    private static boolean isSame(Evidence first, Evidence second) {
        return Symptom.of(first) == Symptom.of(second)
                && (Symptom.of(first) != Symptom.WRONG || Predictions.agree(first.comparison(), second.comparison()));
    }
}
