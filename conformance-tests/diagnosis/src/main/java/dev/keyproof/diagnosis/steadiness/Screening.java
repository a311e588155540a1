package dev.keyproof.diagnosis.steadiness;

import dev.keyproof.diagnosis.naming.Predictions;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Symptom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * What fresh processes make of the misses. The engine's first process is not asked.
 *
 * @param vanishing those that pass in a process of their own
 * @param assumed how many of those only change with the order of the cases, and had no process of their own
 * @param unsteady those that pass one time and fail another
 */
public record Screening(List<Evidence> vanishing, int assumed, List<Evidence> unsteady) {
    /** So many suspects get a process of their own, and as many other misses. If state spoils all of those suspects, it is taken to spoil the rest. */
    private static final int MOST_PROCESSES = 12;

    /** Whether every miss follows from its own input. */
    public boolean isClear() {
        return vanishing.isEmpty() && unsteady.isEmpty();
    }

    /** What either has seen. A miss that came and went in one is unsteady, whatever the other saw. */
    public Screening and(Screening other, List<Evidence> history) {
        List<Evidence> varying = history.stream()
                .filter(found -> unsteady.contains(found) || other.unsteady.contains(found))
                .toList();
        return new Screening(
                history.stream()
                        .filter(found -> !varying.contains(found)
                                && (vanishing.contains(found) || other.vanishing.contains(found)))
                        .toList(),
                assumed,
                varying);
    }

    /** {@code history} is every answer of the run, in order. */
    public static Screening of(
            Supplier<Engine> fresh, List<Evidence> history, List<Evidence> misses, BooleanSupplier isOver) {
        Set<Case> missed = misses.stream().map(Evidence::asked).collect(Collectors.toSet());
        List<Evidence> suspects = suspects(
                fresh,
                history.stream().filter(found -> missed.contains(found.asked())).toList(),
                isOver);
        List<Evidence> vanishing = new ArrayList<>();
        List<Evidence> unsteady = new ArrayList<>();
        List<Evidence> tried = suspects.stream().limit(MOST_PROCESSES).toList();
        for (Evidence suspect : tried) {
            Recurrence pattern = isOver.getAsBoolean() ? Recurrence.FAILS : Recurrence.alone(fresh, suspect);
            if (pattern != Recurrence.FAILS) {
                (pattern == Recurrence.VANISHES ? vanishing : unsteady).add(suspect);
            }
        }
        List<Evidence> assumed = vanishing.equals(tried) ? suspects.subList(tried.size(), suspects.size()) : List.of();
        vanishing.addAll(assumed);
        // Where there is state, a miss may have had the same earlier file both times.
        misses.stream()
                .filter(miss -> !suspects.contains(miss))
                .limit(MOST_PROCESSES)
                .takeWhile(miss -> !vanishing.isEmpty() && !isOver.getAsBoolean())
                .filter(miss -> Recurrence.alone(fresh, miss) == Recurrence.VANISHES)
                .toList()
                .forEach(vanishing::add);
        vanishing.sort(Comparator.comparingInt(history::indexOf));
        return new Screening(vanishing, assumed.size(), unsteady);
    }

    /** The misses whose answers change with what was asked before: in reverse order, or for the middle one, first. */
    private static List<Evidence> suspects(Supplier<Engine> fresh, List<Evidence> inRunOrder, BooleanSupplier isOver) {
        List<Evidence> order = new ArrayList<>(inRunOrder);
        Collections.reverse(order);
        List<Evidence> changed = changed(fresh, order, isOver);
        if (changed.isEmpty()
                && order.size() > 1
                && !changed(fresh, List.of(order.get(order.size() / 2)), isOver).isEmpty()) {
            changed.addAll(order);
        }
        Collections.reverse(changed);
        return changed;
    }

    private static List<Evidence> changed(Supplier<Engine> fresh, List<Evidence> order, BooleanSupplier isOver) {
        if (order.isEmpty() || isOver.getAsBoolean()) {
            return new ArrayList<>();
        }
        try (Engine instance = fresh.get()) {
            return order.stream()
                    .takeWhile(miss -> !isOver.getAsBoolean())
                    .filter(miss -> !isSame(miss, miss.again(instance)))
                    .collect(Collectors.toCollection(ArrayList::new));
        }
    }

    private static boolean isSame(Evidence first, Evidence second) {
        return Symptom.of(first) == Symptom.of(second)
                && (Symptom.of(first) != Symptom.WRONG || Predictions.agree(first.comparison(), second.comparison()));
    }
}
