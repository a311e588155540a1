package dev.keyproof.cli;

import dev.keyproof.diagnosis.search.Explorer;
import dev.keyproof.io.InputException;
import dev.keyproof.suite.engine.Engine;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "explore",
        description =
                "Compares an engine with the reference on random models, and shrinks each disagreement to a minimal file.")
final class ExploreCommand extends Subcommand {
    @Mixin
    private final EngineOptions engineOptions = new EngineOptions();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same models (default: 1).")
    private long seed = 1;

    @Option(names = "--tries", paramLabel = "N", description = "How many models to generate (default: 300).")
    private int tries = 300;

    @Option(names = "--out", paramLabel = "DIR", description = "Where findings go (default: keyproof-results/explore).")
    private Path folder = Path.of("keyproof-results", "explore");

    @Override
    public Integer call() {
        if (tries < 1) {
            throw new InputException("--tries " + tries, "it must be at least 1");
        }
        Explorer.Report report;
        try (Engine engine = engineOptions.openChosen();
                Progress progress = new Progress("Exploring", tries)) {
            report = Explorer.search(engine, seed, tries, folder, done -> progress.step(1));
        }
        for (Explorer.Finding finding : report.findings()) {
            out().println(finding.describe() + "\n  replay     " + EngineOptions.program() + " run"
                    + engineOptions.asTyped() + EngineOptions.typed("--corpus", finding.folder()) + "\n");
        }
        out().println("Seed " + seed + ": " + report.tried() + " models tried, "
                + report.findings().size() + " kinds of disagreement; " + report.skipped()
                + " more were like an earlier finding, or unsupported.");
        return report.tried() > 0 && report.findings().isEmpty() ? Main.FINE : Main.FAILED;
    }
}
