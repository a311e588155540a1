package dev.keyproof.cli;

import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputException;
import dev.keyproof.models.survey.UserFile;
import dev.keyproof.report.Chart;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.cases.Glob;
import dev.keyproof.suite.request.Values;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "plot", description = "Draws a file's curves, keys and handles as SVG.")
final class PlotCommand extends Subcommand {
    @Mixin
    private final FileOptions file = new FileOptions();

    @Option(names = "--out", paramLabel = "X.svg", required = true, description = "The file to write.")
    private Path svg = Path.of("");

    @Option(names = "--animation", paramLabel = "INDEX|NAME", description = "A model's animation (default: the first).")
    private @Nullable String animation;

    @Option(
            names = "--node",
            paramLabel = "INDEX|NAME",
            description = "Only this node of a model; * in a name stands for any text. May be repeated.")
    private List<String> nodes = List.of();

    @Option(names = "--only", paramLabel = "TEXT", description = "Only the curves whose titles hold this text.")
    private String only = "";

    @Option(names = "--constants", description = "Draws the curves that never move, too.")
    private boolean constants;

    @Override
    public Integer call() {
        if (String.valueOf(svg.getFileName()).matches("(?is).*\\.(?!svg$)[a-z]+\\d?")) {
            throw new InputException("--out " + svg, "plot writes SVG, so name a .svg file");
        }
        List<Plot> plots = chosen(file.read(this::warn)).stream()
                .filter(plot -> plot.title().contains(only))
                .toList();
        if (plots.isEmpty()) {
            throw file.error(
                    !only.isEmpty()
                            ? "no curve's title holds '" + only + "'"
                            : nodes.isEmpty() ? "it has no curve to draw" : "the animation drives none of those nodes");
        }
        plots.stream()
                .filter(plot -> !(plot.largest() <= Chart.LARGEST))
                .findFirst()
                .ifPresent(plot -> {
                    throw file.error("the curve '" + plot.title() + "' has numbers beyond "
                            + Values.describe(Chart.LARGEST) + ", which are too large to draw");
                });
        List<Plot> moving =
                plots.stream().filter(plot -> constants || !plot.isConstant()).toList();
        List<Plot> drawn = moving.isEmpty() ? plots : moving;
        List<String> notes = drawn.size() == plots.size()
                ? List.of()
                : List.of((plots.size() - drawn.size()) + " constant curves are left out; --constants draws them.");
        AtomicFiles.write(svg, Chart.document(drawn.stream().map(Plot::toChart).toList(), notes));
        notes.forEach(out()::println);
        out().println("Wrote " + svg);
        return Main.FINE;
    }

    private List<Plot> chosen(UserFile read) {
        if (read instanceof UserFile.Gltf gltf) {
            Set<Integer> wanted = nodes.stream()
                    .flatMap(choice -> matching(gltf.model(), choice).stream())
                    .collect(Collectors.toSet());
            return Plots.of(
                    gltf.model(), file.clip(gltf.model(), animation), node -> nodes.isEmpty() || wanted.contains(node));
        }
        if (!nodes.isEmpty()) {
            throw file.error("--node is for glTF models; choose a curve with --only");
        }
        return Plots.of((UserFile.CurveFile) read);
    }

    private List<Integer> matching(Model model, String choice) {
        Glob pattern = new Glob(choice.replace("*", "**"));
        List<Integer> found = IntStream.range(0, model.nodes().size())
                .filter(node -> choice.equals(String.valueOf(node))
                        || pattern.matches(model.nodes().get(node).name()))
                .boxed()
                .toList();
        if (found.isEmpty()) {
            throw file.error("there is no node '" + choice + "'; 'keyproof sample' lists them");
        }
        return found;
    }
}
