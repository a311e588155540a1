package dev.keyproof.suite;

import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.Curves;
import dev.keyproof.adapter.SplineAdapter;
import dev.keyproof.adapter.Value;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.GuardedEngine;
import dev.keyproof.suite.engine.Timeouts;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.run.KnownFailures;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.SuiteRun;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs of the bundled cases against an engine that only knows one flat curve. */
final class Runs {
    static final Corpus CORPUS = Corpus.bundled();

    /** Its golden is 0. */
    static final String ZERO = "spline/keys/none";

    /** Its golden is 2.5. */
    static final String OTHER = "spline/keys/constant-member";

    static final String RECOMMENDED = "spline/refuse/unknown-mode";

    private Runs() {}

    record Flat(String name, Callable<Double> height) implements SplineAdapter {
        @Override
        public Set<Capability> capabilities() {
            return Set.of(Capability.SPLINE);
        }

        @Override
        public Curves loadSpline(Path file) throws Exception {
            double value = height.call();
            return (target, time) -> Value.of(value);
        }
    }

    static final Duration PATIENCE = Duration.ofMinutes(10);
    static final Timeouts PATIENT = new Timeouts(PATIENCE, () -> PATIENCE);

    /** The first waits, which are for something that never comes, are brief. They begin once {@code hanging} returns. */
    static Timeouts briefAtFirst(int waits, Runnable hanging) {
        AtomicInteger asked = new AtomicInteger();
        return new Timeouts(PATIENCE, () -> {
            if (asked.get() == 0) {
                hanging.run();
            }
            return asked.incrementAndGet() <= waits ? Duration.ofMillis(50) : PATIENCE;
        });
    }

    static Engine flat(String name, Callable<Double> height) {
        return flat(name, PATIENT, height);
    }

    static Engine flat(String name, Timeouts timeouts, Callable<Double> height) {
        return new GuardedEngine(name, () -> new Flat(name, height), timeouts);
    }

    private static SuiteRun open(Engine engine, Policy policy) {
        return new SuiteRun(
                CORPUS,
                new Assets(CORPUS.assets(), List.of()),
                engine,
                policy,
                (question, info) -> Expectation.exactly(question.golden()));
    }

    static Results run(Engine engine, Policy policy, String... ids) {
        try (SuiteRun runner = open(engine, policy)) {
            Arrays.stream(ids).map(CORPUS::get).forEach(runner::run);
            return runner.finish(Optional.empty());
        }
    }

    /** Updates the list in a file from a run, and returns how many entries it then has. */
    static int writeList(Path file, Engine engine, String... ids) {
        Policy policy = new Policy(
                false,
                false,
                false,
                KnownFailures.NONE,
                id -> "",
                Optional.empty(),
                Optional.of(KnownFailures.read(file, Set::of)));
        try (SuiteRun runner = open(engine, policy)) {
            Arrays.stream(ids).map(CORPUS::get).forEach(runner::run);
            runner.finish(Optional.empty());
            return runner.updatedList().write(file);
        }
    }

    static Results zero(Policy policy, String... ids) {
        return run(flat("Flat", () -> 0.0), policy, ids);
    }
}
