package dev.keyproof.cli;

import dev.keyproof.diagnosis.Experiments;
import picocli.CommandLine.Option;

/** The option that limits experiments, and their progress on a terminal. */
final class ExperimentOptions {
    @Option(
            names = "--experiments",
            paramLabel = "SECONDS",
            description = "A time limit for finding the causes of the misses; 0 for not looking (default: no limit).")
    private double seconds = Double.POSITIVE_INFINITY;

    Experiments shownOn(Subcommand.Progress progress) {
        return Experiments.DEFAULT
                .limitedTo(seconds, "--experiments")
                .reporting((done, total) -> progress.show("Experimenting", done, total));
    }
}
