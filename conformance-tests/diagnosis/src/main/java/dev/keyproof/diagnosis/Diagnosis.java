package dev.keyproof.diagnosis;

import dev.keyproof.diagnosis.group.Bug;
import dev.keyproof.diagnosis.group.Triage;
import dev.keyproof.diagnosis.reduce.Lab;
import dev.keyproof.diagnosis.steadiness.FreshEngines;
import dev.keyproof.diagnosis.steadiness.Screening;
import dev.keyproof.diagnosis.steadiness.Steadiness;
import dev.keyproof.diagnosis.steadiness.WatchedEngine;
import dev.keyproof.io.InputException;
import dev.keyproof.suite.cases.Agreement;
import dev.keyproof.suite.cases.Daemons;
import dev.keyproof.suite.cases.Futures;
import dev.keyproof.suite.cases.Rule;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Symptom;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The experiments on one run's misses: first whether they are steady, then what their bugs are. */
final class Diagnosis {

    private static final int SAMPLE_OF_A_BROAD_RULE = 8;

    private final Engine engine;
    private final List<Evidence> evidence;
    private final List<Evidence> misses;
    private final Experiments options;
    private final BooleanSupplier isTimeUp;

    /**
     * What came of them.
     *
     * @param left the misses that the user's time limit left no time for
     */
    record Result(Steadiness.Report shaky, List<Bug> bugs, List<Evidence> left, List<String> warnings) {}

    /** Whether the user's time limit has been reached, so that something may have been left undone. */
    boolean isOutOfTime() {
        return isTimeUp.getAsBoolean();
    }

    /** {@code evidence} is every answer of the run, in order. */
    Diagnosis(Engine engine, List<Evidence> evidence, List<Evidence> misses, Experiments options) {
        this.engine = engine;
        this.evidence = evidence;
        this.misses = misses.stream().sorted(Triage.SIMPLEST_FIRST).toList();
        this.options = options;
        this.isTimeUp = options.clock(1);
    }

    /**
     * Most engines are steady. So at first only the simplest miss of each rule is screened, beside the tracing if another JVM can do it, and afterwards the misses that found no bug. If any of those is not steady, all are screened, and the tracing begins again.
     */
    Result run(Lab lab) {
        options.progress().accept(0, misses.size());
        List<String> warnings = new ArrayList<>();
        Steadiness.Report shaky = Steadiness.Report.NONE;
        try {
            Hopeful hopeful = traceWhileScreening(lab);
            if (hopeful.screening().isClear()) {
                return hopeful.result();
            }
            shaky = new Steadiness(engine, evidence, isTimeUp)
                    .check(answered(misses), screen(this::fresh, misses).and(hopeful.screening(), evidence));
        } catch (InputException e) {
            warnings.add("the misses were not tried in a fresh process: " + e.getMessage());
        }
        lab.endWhen(isTimeUp);
        return trace(shaky, lab, warnings);
    }

    /** The result stands only if the screening is clear. */
    private record Hopeful(Result result, Screening screening) {}

    private Hopeful traceWhileScreening(Lab lab) {
        Map<Rule, Integer> taken = new HashMap<>();
        // The written rules are many and each about one thing. The others are few, and hold all sorts.
        List<Evidence> sample = misses.stream()
                .filter(miss -> taken.merge(miss.asked().rule(), 1, Integer::sum)
                        <= (miss.asked().isGenerated() || Agreement.isRuleOf(miss.asked())
                                ? SAMPLE_OF_A_BROAD_RULE
                                : 1))
                .toList();
        CompletableFuture<Optional<Screening>> aside = engine.alongside()
                .map(elsewhere -> CompletableFuture.supplyAsync(
                        () -> screenIfItStarts(elsewhere, sample), Daemons.onThreadsNamed("keyproof-screening")))
                .orElseGet(() -> CompletableFuture.completedFuture(Optional.of(screen(this::fresh, sample))));
        lab.endWhen(() -> isTimeUp.getAsBoolean()
                || (aside.isDone()
                        && Futures.await(aside).filter(done -> !done.isClear()).isPresent()));
        Result result = trace(Steadiness.Report.NONE, lab, List.of());
        Screening ofSample = Futures.await(aside).orElseGet(() -> screen(this::fresh, sample));
        return new Hopeful(result, ofSample.isClear() ? screen(this::fresh, withoutBug(result)) : ofSample);
    }

    private List<Evidence> withoutBug(Result result) {
        Set<String> traced = result.bugs().stream()
                .filter(bug -> !bug.triggers().isEmpty() || bug.needsNothing())
                .flatMap(bug -> bug.misses().stream())
                .map(miss -> miss.asked().id())
                .collect(Collectors.toSet());
        return misses.stream()
                .filter(miss -> !traced.contains(miss.asked().id()))
                .toList();
    }

    private Engine fresh() {
        return engine.fresh(Engine.PATIENT);
    }

    private Screening screen(Supplier<Engine> fresh, List<Evidence> some) {
        return Screening.of(fresh, evidence, answered(some), isTimeUp);
    }

    private Optional<Screening> screenIfItStarts(Supplier<Engine> elsewhere, List<Evidence> some) {
        try {
            return Optional.of(screen(elsewhere, some));
        } catch (InputException notStarted) {
            return Optional.empty();
        }
    }

    /** A hang is too slow to ask about again and again. */
    private static List<Evidence> answered(List<Evidence> some) {
        return some.stream().filter(miss -> Symptom.of(miss) != Symptom.STALLS).toList();
    }

    private Result trace(Steadiness.Report shaky, Lab lab, List<String> earlierWarnings) {
        List<String> warnings = new ArrayList<>(earlierWarnings);
        Deque<Evidence> open = misses.stream()
                .filter(miss ->
                        !shaky.state().contains(miss) && !shaky.unsteady().contains(miss))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Triage triage = new Triage(lab);
        try (Engine steady = shaky.state().isEmpty()
                        ? new WatchedEngine(engine, evidence)
                        : FreshEngines.forEachRequest(engine);
                Engine hasty = FreshEngines.hasty(engine, evidence)) {
            Engine brisk = steady instanceof WatchedEngine watched ? watched.forSmallInputs() : steady;
            try {
                while (!open.isEmpty()) {
                    lab.use(
                            Symptom.of(open.getFirst()) == Symptom.STALLS
                                    ? hasty
                                    : open.getFirst().asked().isGenerated() ? brisk : steady);
                    add(open.getFirst(), triage, warnings);
                    open.removeFirst();
                    options.progress().accept(misses.size() - open.size(), misses.size());
                }
                lab.use(steady);
                triage.joinPlainBugs();
            } catch (Lab.Over cutShort) {
                // What has been found so far stands.
            }
            return new Result(
                    shaky,
                    triage.bugs().stream()
                            .filter(bug -> !bug.sightings().isEmpty())
                            .toList(),
                    List.copyOf(open),
                    Stream.concat(warnings.stream(), steady.warnings().stream()).toList());
        }
    }

    /** A mistake in a rewrite must not cost the user the run's results. */
    private static void add(Evidence miss, Triage triage, List<String> warnings) {
        try {
            triage.add(miss);
        } catch (NoSuchElementException | IndexOutOfBoundsException | ClassCastException | NullPointerException ours) {

            warnings.add(miss.asked().id() + " could not be traced, through an error in Keyproof; please report it: "
                    + ours);
        }
    }
}
