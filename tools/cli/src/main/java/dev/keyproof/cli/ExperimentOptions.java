package dev.keyproof.cli;

import dev.keyproof.diagnosis.experiment.Budget;
import dev.keyproof.diagnosis.finding.Experiments;
import picocli.CommandLine.Option;

/** The option that limits experiments, and their progress on a terminal. */
final class ExperimentOptions {
    @Option(
            names = "--experiments",
            paramLabel = "SECONDS",
            description = "How long to experiment on the misses to find their causes; 0 for not at all (default: 60).")
    private double seconds = Budget.DEFAULT_SECONDS;

    Experiments shownOn(Subcommand.Progress progress) {
        return Experiments.lasting(Budget.ofSeconds(seconds, "--experiments"))
                .reporting((done, total) -> progress.show("Experimenting", done, total));
    }
}
