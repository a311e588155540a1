package dev.keyproof.cli;

import dev.keyproof.cases.FixedSet;
import dev.keyproof.oracle.golden.RestPoses;
import dev.keyproof.report.PlainText;
import dev.keyproof.report.ResultsFolder;
import dev.keyproof.report.TerminalReport;
import dev.keyproof.suite.results.ResultFiles;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.run.Baseline;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description =
                "Merges shards, sets engines side by side, and shows what changed between two runs of one engine.")
final class ReportCommand extends Subcommand {
    @Parameters(
            paramLabel = "RESULTS",
            arity = "1..*",
            description = "results.json files, or their folders. Of two runs, the earlier comes first.")
    private List<Path> files = List.of();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where report.html, summary.md and the badges go (default: keyproof-results/merged).")
    private Path folder = Path.of("keyproof-results", "merged");

    @Override
    public Integer call() {
        List<Results> runs = ResultFiles.runs(files);
        boolean twoOfOne = runs.size() == 2
                && runs.get(0).engine().name().equals(runs.get(1).engine().name());
        List<Results> engines = twoOfOne
                ? List.of(Baseline.compare(runs.get(0), runs.get(1), FixedSet.suite(), new RestPoses()))
                : runs;
        ResultsFolder output = ResultsFolder.forRun(folder);
        if (engines.size() == 1) {
            Results written = output.against(Optional.of(files.get(0)).filter(earlier -> twoOfOne))
                    .writeRun(engines.get(0));
            written.warnings().stream()
                    .filter(warning -> !engines.get(0).warnings().contains(warning))
                    .forEach(this::warn);
        } else {
            output.reading(files.stream().map(ResultFiles::fileAt).toList()).writeComparison(engines);
        }
        engines.forEach(results -> out().print(TerminalReport.changes(results, folder, useColor())));
        engines.forEach(
                results -> out().println(PlainText.oneLine(results.engine().title() + ": " + results.verdict())));
        out().println("Report: " + folder.resolve("report.html"));
        return engines.stream().allMatch(results -> results.isOk() && !results.testedNothing())
                ? Main.FINE
                : Main.FAILED;
    }
}
