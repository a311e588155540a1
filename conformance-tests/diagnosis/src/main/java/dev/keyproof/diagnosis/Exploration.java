package dev.keyproof.diagnosis;

import dev.keyproof.adapter.Adapter;
import dev.keyproof.diagnosis.search.Explorer;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.GuardedEngine;
import dev.keyproof.suite.engine.Timeouts;
import java.nio.file.Path;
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
     * @throws AssertionError if there is any disagreement; the message describes each
     */
    public static void assertAgreesWithReference(Callable<Adapter> adapter, long seed, int tries, Path out) {
        try (Engine engine = new GuardedEngine("the adapter", adapter, Timeouts.DEFAULT)) {
            Explorer.Report report = Explorer.search(engine, seed, tries, out, done -> {});
            if (report.tried() == 0) {
                throw new AssertionError("no model was tried");
            }
            if (!report.findings().isEmpty()) {
                throw new AssertionError(report.findings().stream()
                        .map(Explorer.Finding::describe)
                        .collect(Collectors.joining("\n\n", "The engine disagrees with the reference:\n\n", "")));
            }
        }
    }
}
