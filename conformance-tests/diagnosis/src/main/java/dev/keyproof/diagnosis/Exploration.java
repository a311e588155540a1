package dev.keyproof.diagnosis;

import dev.keyproof.adapter.Adapter;
import dev.keyproof.report.FindingText;
import dev.keyproof.report.ResultsFolder;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.GuardedEngine;
import dev.keyproof.suite.engine.Timeouts;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.run.KnownFailures;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;

/** Runs {@code keyproof explore} from a test. */
public final class Exploration {
    private Exploration() {}

    /**
     * Compares an engine with the reference on random valid models and scripts.
     *
     * @param adapter makes the engine's adapter, such as {@code MyAdapter::new}
     * @param seed the same seed gives the same models
     * @param tries how many to generate
     * @param out where each disagreement is written, as a minimal .gltf file and a case that replays it
     * @throws AssertionError if there is any disagreement within the sizes that every engine must handle; the message describes each, and those beyond them too
     */
    public static void assertAgreesWithReference(Callable<Adapter> adapter, long seed, int tries, Path out) {
        ResultsFolder folder = ResultsFolder.forExploration(out);
        try (Engine engine = new GuardedEngine("the adapter", adapter, Timeouts.DEFAULT)) {
            Results found = Explorer.search(
                    engine,
                    new Explorer.Search(seed, tries, Optional.empty(), KnownFailures.NONE),
                    Experiments.DEFAULT.in(out),
                    () -> {});
            if (found.testedNothing()) {
                throw new AssertionError("no model was tried");
            }
            Results results = folder.writeExploration(found);
            if (!results.isOk()) {
                throw new AssertionError(results.findings().stream()
                        .map(finding -> FindingText.withoutCases(results, finding, out))
                        .collect(Collectors.joining("\n\n", "The engine disagrees with the reference:\n\n", "")));
            }
        }
    }
}
