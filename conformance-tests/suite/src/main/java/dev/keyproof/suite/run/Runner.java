package dev.keyproof.suite.run;

import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Futures;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.results.Status;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Puts cases to one engine, and compares its answers under its allowances. Every command asks through this, whatever the source of its cases. */
public final class Runner {
    private final Engine engine;
    private final Leeway leeway;
    private Optional<Engine> keeping = Optional.empty();

    public Runner(Engine engine, Leeway leeway) {
        this.engine = engine;
        this.leeway = leeway;
    }

    /** One that lets the engine keep a model loaded from one case to the next, if it can, until that gives a miss. */
    public static Runner keepingModels(Engine engine, Leeway leeway) {
        Runner runner = new Runner(engine, leeway);
        runner.keeping = engine.keepingModels();
        return runner;
    }

    public Outcome ask(Case asked, CaseSource source) {
        return prepare(asked, source).get();
    }

    public Outcome ask(Question question) {
        return ask(question.asked(), unused -> question);
    }

    /** Asks in order, for as long as {@code goOn} says so. Each golden is made on another core while the engine answers the case before. */
    public void askAll(List<Case> cases, CaseSource source, Predicate<Outcome> goOn) {
        Iterator<CompletableFuture<Supplier<Outcome>>> prepared = cases.stream()
                .map(each -> CompletableFuture.supplyAsync(() -> prepare(each, source)))
                .iterator();
        CompletableFuture<Supplier<Outcome>> next = prepared.hasNext() ? prepared.next() : null;
        while (next != null) {
            Supplier<Outcome> ready = Futures.await(next);
            next = prepared.hasNext() ? prepared.next() : null;
            if (!goOn.test(ready.get())) {
                return;
            }
        }
    }

    /** Does all that needs no engine, and returns the rest. */
    private Supplier<Outcome> prepare(Case asked, CaseSource source) {
        boolean supported = engine.info().supports(asked);
        Supplier<Outcome> unsupported = () -> new Outcome.Skipped(
                asked,
                Status.UNSUPPORTED,
                "the engine does not declare " + engine.info().lackingFor(asked));
        if (!engine.info().canTake(asked)) {
            return unsupported;
        }
        if (!asked.input().canBeNamed()) {
            return skip(
                    asked,
                    Status.UNSUPPORTED,
                    "Java cannot name one of its files under this locale; set LC_ALL=C.UTF-8");
        }
        try {
            Question whole = source.questionFor(asked);
            Question question = supported && !asked.isGenerated()
                    ? whole
                    : whole.observing(leeway.reportable(whole, engine.info()));
            if (question.asked().request().targets().isEmpty()
                    && !(supported && question.golden().refused())) {
                return supported
                        ? skip(asked, Status.UNSUPPORTED, "the engine reports none of its values")
                        : unsupported;
            }
            Expectation expectation;
            synchronized (leeway) {
                expectation = leeway.expect(question, engine.info());
            }
            if (expectation.isEmpty()) {
                return supported ? skip(asked, Status.UNSUPPORTED, Verdicts.meaningless(expectation)) : unsupported;
            }
            // An engine that cannot report what a case is about can still miss the rest of it, but cannot pass it.
            return supported
                    ? () -> answer(question, expectation)
                    : () -> Optional.of(answer(question, expectation))
                            .filter(outcome -> outcome.answer()
                                    .filter(found -> !found.comparison().passes())
                                    .isPresent())
                            .orElseGet(unsupported);
        } catch (UnavailableException e) {
            return supported ? skip(asked, Status.NOT_RUN, String.valueOf(e.getMessage())) : unsupported;
        }
    }

    private static Supplier<Outcome> skip(Case asked, Status status, String why) {
        return () -> new Outcome.Skipped(asked, status, why);
    }

    /** A miss stands only if the engine also makes it on a model that it has just loaded. */
    private Outcome answer(Question question, Expectation expectation) {
        long start = System.nanoTime();
        Optional<Evidence> quick = keeping.map(kept -> question.ask(kept, expectation))
                .filter(found -> found.comparison().passes());
        if (quick.isEmpty()) {
            keeping = Optional.empty();
        }
        Evidence found = quick.orElseGet(() -> question.ask(engine, expectation));
        return found.observation() instanceof Observation.Unavailable unavailable
                ? new Outcome.Skipped(question.asked(), Status.NOT_RUN, unavailable.reason())
                : new Outcome.Answered(found, Duration.ofNanos(System.nanoTime() - start));
    }
}
