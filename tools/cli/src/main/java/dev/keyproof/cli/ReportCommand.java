package dev.keyproof.cli;

import dev.keyproof.suite.report.PlainText;
import dev.keyproof.suite.report.Reports;
import dev.keyproof.suite.results.Results;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Merges the shards of each engine, and sets engines side by side.")
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "RESULTS", arity = "1..*", description = "results.json files.")
    private List<Path> files = List.of();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where report.html, summary.md and badge.svg go (default: keyproof-results/merged).")
    private Path folder = Path.of("keyproof-results", "merged");

    @Override
    public Integer call() {
        List<Results> engines = Results.merge(files);
        if (engines.size() == 1) {
            Reports.writeRun(engines.get(0), folder);
        } else {
            Reports.writeComparison(engines, folder);
        }
        engines.forEach(
                results -> out().println(PlainText.oneLine(results.engine().title() + ": " + results.verdict())));
        out().println("Report: " + folder.resolve("report.html"));
        return engines.stream().allMatch(results -> results.isOk() && !results.testedNothing())
                ? Main.FINE
                : Main.FAILED;
    }
}
