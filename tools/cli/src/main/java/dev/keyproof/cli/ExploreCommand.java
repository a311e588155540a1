package dev.keyproof.cli;

import dev.keyproof.diagnosis.Explorer;
import dev.keyproof.io.InputException;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.report.FindingText;
import dev.keyproof.report.ResultsFolder;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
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

    @Mixin
    private final ExperimentOptions experiments = new ExperimentOptions();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same models (default: 1).")
    private long seed = 1;

    @Option(names = "--tries", paramLabel = "N", description = "How many models to generate (default: 300).")
    private int tries = 300;

    @Option(names = "--out", paramLabel = "DIR", description = "Where findings go (default: keyproof-results/explore).")
    private Path folder = Path.of("keyproof-results", "explore");

    @Option(names = "--strict", description = "Fails on models beyond the sizes that every engine must handle, too.")
    private boolean strict;

    @Override
    public Integer call() {
        if (tries < 1) {
            throw new InputException("--tries " + tries, "it must be at least 1");
        }
        ResultsFolder output = ResultsFolder.forExploration(folder).replayedBy(engineOptions.replayBelow(folder));
        Results found;
        try (Engine engine = engineOptions.openChosen(GltfChain.READER);
                Progress progress = new Progress("Exploring", tries)) {
            found = Explorer.search(engine, seed, tries, experiments.shownOn(progress), done -> progress.step(1));
        }
        Results results = output.writeExploration(found);
        results.findings().forEach(finding -> out().println(FindingText.withoutCases(results, finding, folder) + "\n"));
        results.advice().ifPresent(out()::println);
        results.warnings().forEach(this::warn);
        long tried = results.count(Status.PASS) + results.misses().size();
        out().println("Seed " + seed + ": " + tried + " models tried, "
                + results.findings().size() + " kinds of disagreement in "
                + results.misses().size() + " of them; " + (tries - tried)
                + " more were unsupported or could not run.");
        return tried > 0 && (strict ? results.findings().isEmpty() : results.isOk()) ? Main.FINE : Main.FAILED;
    }
}
