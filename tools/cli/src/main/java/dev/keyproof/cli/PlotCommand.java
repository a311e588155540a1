package dev.keyproof.cli;

import dev.keyproof.io.AtomicFiles;
import dev.keyproof.suite.report.Chart;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "plot", description = "Draws a file's curves, keys and handles as SVG.")
final class PlotCommand extends Subcommand {
    private static final int MOST_CHARTS = 64;

    @Mixin
    private final FileOptions file = new FileOptions();

    @Option(names = "--out", paramLabel = "X.svg", required = true, description = "The file to write.")
    private Path svg = Path.of("");

    @Option(names = "--animation", paramLabel = "INDEX|NAME", description = "A model's animation (default: the first).")
    private @Nullable String animation;

    @Option(names = "--only", paramLabel = "TEXT", description = "Only the curves whose titles hold this text.")
    private String only = "";

    @Override
    public Integer call() {
        UserFile read = file.read(this::warn);
        List<Plot> plots = (read instanceof UserFile.Gltf gltf
                        ? Plots.of(gltf.model(), file.clip(gltf.model(), animation))
                        : Plots.of((UserFile.CurveFile) read))
                .stream().filter(plot -> plot.title().contains(only)).toList();
        if (plots.isEmpty()) {
            throw file.error(only.isEmpty() ? "it has no curve to draw" : "no curve's title holds '" + only + "'");
        }
        if (plots.size() > MOST_CHARTS) {
            warn("only the first " + MOST_CHARTS + " of " + plots.size()
                    + " curves are drawn; choose others with --only");
        }
        AtomicFiles.write(
                svg,
                Chart.document(
                        plots.stream().limit(MOST_CHARTS).map(Plot::toChart).toList()));
        out().println("Wrote " + svg);
        return Main.FINE;
    }
}
