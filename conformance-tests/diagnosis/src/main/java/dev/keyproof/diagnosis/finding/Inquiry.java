package dev.keyproof.diagnosis.finding;

import dev.keyproof.diagnosis.experiment.Budget;
import dev.keyproof.diagnosis.experiment.Screening;
import dev.keyproof.diagnosis.experiment.Steadiness;
import dev.keyproof.io.InputException;
import dev.keyproof.suite.cases.Daemons;
import dev.keyproof.suite.cases.Futures;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.run.Analyst;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Symptom;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Spends the time for experiments on one run's misses: first on their steadiness, and then on an {@link Investigation}. */
record Inquiry(
        Engine engine, List<Evidence> evidence, List<Evidence> misses, Supplier<Namer> namer, Experiments options) {
    private static final double STEADINESS_UNTIL = 0.4;

    /** Most engines are steady. So where another JVM can screen the misses, they are traced meanwhile, and anew if it finds one that is not. */
    Analyst.Analysis hold() {
        options.progress().accept(0, misses.size());
        Budget budget = new Budget(options.time());
        Budget forSteadiness = budget.unless(() -> false);
        forSteadiness.allow(STEADINESS_UNTIL);
        Optional<CompletableFuture<Optional<Screening>>> aside = engine.alongside()
                .map(fresh -> CompletableFuture.supplyAsync(
                        () -> screen(fresh, forSteadiness), Daemons.onThreadsNamed("keyproof-screening")));
        return aside.flatMap(screening -> whileClear(screening, budget))
                .orElseGet(() -> after(aside.flatMap(Futures::await), forSteadiness, budget));
    }

    /** None if the other JVM does not start. */
    private Optional<Screening> screen(Supplier<Engine> fresh, Budget budget) {
        try {
            return Optional.of(Screening.of(fresh, evidence, answered(), budget));
        } catch (InputException notStarted) {
            return Optional.empty();
        }
    }

    private Optional<Analyst.Analysis> whileClear(CompletableFuture<Optional<Screening>> screening, Budget budget) {
        BooleanSupplier isClear =
                () -> Futures.await(screening).filter(Screening::isClear).isPresent();
        Analyst.Analysis hopeful =
                investigate(Steadiness.Report.NONE, budget.unless(() -> screening.isDone() && !isClear.getAsBoolean()));
        return isClear.getAsBoolean() ? Optional.of(hopeful) : Optional.empty();
    }

    private Analyst.Analysis after(Optional<Screening> done, Budget forSteadiness, Budget budget) {
        Steadiness.Report shaky;
        try {
            Screening screening = done.orElseGet(
                    () -> Screening.of(() -> engine.fresh(Engine.PATIENT), evidence, answered(), forSteadiness));
            shaky = new Steadiness(engine, evidence, forSteadiness).check(answered(), screening);
        } catch (InputException e) {
            return investigate(Steadiness.Report.NONE, budget)
                    .warning("the misses were not tried in a fresh process: " + e.getMessage());
        }
        return investigate(shaky, budget);
    }

    private Analyst.Analysis investigate(Steadiness.Report shaky, Budget budget) {
        return Investigation.of(engine, evidence, misses, namer, options, shaky, budget);
    }

    /** Asking a hang again and again would take all the time. */
    private List<Evidence> answered() {
        return misses.stream()
                .filter(miss -> Symptom.of(miss) != Symptom.STALLS)
                .toList();
    }
}
