package dev.keyproof.cli;

import dev.keyproof.diagnosis.Explorer;
import dev.keyproof.diagnosis.FeatureRetrial;
import dev.keyproof.io.InputException;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.report.FindingText;
import dev.keyproof.report.ResultsFolder;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.KnownFailures;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "explore",
        description =
                "Compares an engine with the reference on further generated cases, and shrinks each disagreement to a minimal file.")
final class ExploreCommand extends Subcommand {
    private static final int USUAL_TRIES = 300;

    @Mixin
    private final EngineOptions engineOptions = new EngineOptions();

    @Mixin
    private final ExperimentOptions experiments = new ExperimentOptions();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same models (default: 1).")
    private long seed = 1;

    @Option(
            names = "--tries",
            paramLabel = "N",
            description = "How many cases to generate (default: 300, and no limit with --minutes).")
    private @Nullable Integer tries;

    @Option(
            names = "--minutes",
            paramLabel = "N",
            description = "Generates for so long. Tracing what it found comes on top.")
    private @Nullable Double minutes;

    @Option(
            names = "--known-failures",
            paramLabel = "FILE",
            description = "Passes over the bugs that this list gives by their features.")
    private @Nullable Path knownFailures;

    @Option(names = "--out", paramLabel = "DIR", description = "Where findings go (default: keyproof-results/explore).")
    private Path folder = Path.of("keyproof-results", "explore");

    @Option(names = "--strict", description = "Fails on models beyond the sizes that every engine must handle, too.")
    private boolean strict;

    @Override
    public Integer call() {
        if (tries != null && tries < 1) {
            throw new InputException("--tries " + tries, "it must be at least 1");
        }
        if (minutes != null && !(minutes > 0 && Double.isFinite(minutes))) {
            throw new InputException("--minutes " + minutes, "it must be above 0");
        }
        Explorer.Search search = new Explorer.Search(
                seed,
                tries != null ? tries : minutes == null ? USUAL_TRIES : Long.MAX_VALUE,
                Optional.ofNullable(minutes).map(given -> Duration.ofNanos((long) (given * 60e9))),
                knownFailures == null
                        ? KnownFailures.NONE
                        : KnownFailures.read(knownFailures, FeatureRetrial::allFeatureIds));
        ResultsFolder output = ResultsFolder.forExploration(folder).replayedBy(engineOptions.replayBelow(folder));
        Results found;
        try (Engine engine = engineOptions.openChosen(GltfChain.READER);
                Progress progress =
                        new Progress("Exploring", minutes == null ? (int) search.tries() : (int) (60 * minutes))) {
            long start = System.nanoTime();
            found = Explorer.search(
                    engine,
                    search,
                    experiments.shownOn(progress),
                    minutes == null
                            ? () -> progress.step(1)
                            : () -> progress.show(
                                    Duration.ofNanos(System.nanoTime() - start).toSeconds(),
                                    (long) (60 * Objects.requireNonNull(minutes))));
        }
        Results results = output.writeExploration(found);
        List<Finding> news = results.unlistedFindings();
        news.forEach(finding -> out().println(FindingText.withoutCases(results, finding, folder) + "\n"));
        results.advice().ifPresent(out()::println);
        results.warnings().forEach(this::warn);
        long tried = results.count(Status.PASS) + results.misses().size();
        long known = results.count(Status.KNOWN_FAILURE);
        out().println("Seed " + seed + ": " + tried + " cases tried, " + news.size() + " kinds of disagreement in "
                + (results.misses().size() - known) + " of them; " + (known == 0 ? "" : known + " are known failures; ")
                + (results.cases().size() - tried) + " more were unsupported or could not run.");
        return tried > 0 && (strict ? results.misses().size() == known : results.isOk()) ? Main.FINE : Main.FAILED;
    }
}
