package dev.keyproof.report;

import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.Curves;
import dev.keyproof.adapter.SplineAdapter;
import dev.keyproof.adapter.Value;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.engine.AdapterEngine;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.SuiteRun;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;

/** Runs of the bundled cases against an engine whose curves all have one height. */
final class FlatRuns {
    static final Corpus CORPUS = Corpus.bundled();

    /** Its golden is 0. */
    static final String ZERO = "spline/keys/none";

    /** Its golden is 2.5. */
    static final String OTHER = "spline/keys/constant-member";

    private FlatRuns() {}

    private record Flat(String name, Callable<Double> height) implements SplineAdapter {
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

    static Engine flat(String name, Callable<Double> height) {
        return new AdapterEngine(new Flat(name, height));
    }

    static Results run(Engine engine, String... ids) {
        try (SuiteRun runner =
                new SuiteRun(CORPUS, new Assets(List.of(), List.of()), engine, Policy.DEFAULT, new ReferenceLeeway())) {
            Arrays.stream(ids).map(CORPUS::get).forEach(runner::run);
            return runner.finish(Optional.empty());
        }
    }

    static Results zero(String... ids) {
        return run(flat("Flat", () -> 0.0), ids);
    }
}
