package dev.keyproof.cli;

import dev.keyproof.report.MarkdownReport;
import dev.keyproof.report.PlainText;
import dev.keyproof.suite.results.ResultFiles;
import dev.keyproof.suite.results.Results;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "reach",
        description = "Measures the findings in results against the causes in their known-failures lists.")
final class ReachCommand extends Subcommand {
    @Parameters(
            paramLabel = "RESULTS",
            arity = "1..*",
            description = "results.json files, from runs with --known-failures.")
    private List<Path> files = List.of();

    @Override
    public Integer call() {
        List<List<?>> rows = new ArrayList<>();
        Reach all = Reach.NONE;
        for (Path file : files) {
            Results results = Results.read(ResultFiles.fileAt(file));
            Reach reach = Reach.of(results, file);
            rows.add(reach.row(PlainText.markdown(results.engine().title())));
            all = all.plus(reach);
        }
        rows.add(all.row("all"));
        out().println(MarkdownReport.table(
                List.of(
                        "engine",
                        "required gltf misses",
                        "traced",
                        "with their finding's main cause",
                        "causes",
                        "findings"),
                rows));
        out().printf(
                        Locale.ROOT,
                        "%.1f %% are traced, %.1f %% of those share their finding's main cause, and there are %.2f findings for each cause.%n",
                        100.0 * all.traced() / Math.max(1, all.misses()),
                        100.0 * all.sharing() / Math.max(1, all.traced()),
                        (double) all.findings() / Math.max(1, all.causes()));
        return all.meetsAims() ? Main.FINE : Main.FAILED;
    }
}
