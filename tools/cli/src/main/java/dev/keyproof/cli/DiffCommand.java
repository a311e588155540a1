package dev.keyproof.cli;

import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.io.InputException;
import dev.keyproof.models.diff.AnimationDiff;
import dev.keyproof.report.ResultsFolder;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description = "Tells whether an export or an optimiser changed a model's animation; exits with 1 if so.")
final class DiffCommand extends Subcommand {
    private static final Pattern DISTANCE = Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)\\s*(%?)");

    @Parameters(index = "0", paramLabel = "A", description = "The model as it was.")
    private Path first = Path.of("");

    @Parameters(index = "1", paramLabel = "B", description = "The model as it is now.")
    private Path second = Path.of("");

    @Mixin
    private final ReaderOptions reader = new ReaderOptions();

    @Option(
            names = "--tolerance",
            paramLabel = "D",
            description =
                    "How far anything may move, in A's units, or with %% as a share of its size (default: 0.05%%).")
    private @Nullable String tolerance;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where report.html goes (default: keyproof-results/diff).")
    private Path folder = Path.of("keyproof-results", "diff");

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public Integer call() {
        DoubleUnaryOperator toleranceAt = toleranceAt();
        ResultsFolder output = ResultsFolder.forPage(folder);
        AnimationDiff diff;
        try (Progress progress = new Progress("Comparing", 1)) {
            diff = new AnimationDiff(read(first), read(second), toleranceAt, progress::show);
        }
        DiffSummary summary = new DiffSummary(first, second, diff);
        Path page = output.writePage(summary.toPage());
        out().print(json ? summary.toJson(page) : summary.toText() + "Report: " + page + "\n");
        return diff.departs() ? Main.FAILED : Main.FINE;
    }

    private AnimationDiff.Side read(Path file) {
        return new AnimationDiff.Side(
                reader.model(
                        file,
                        this::warn,
                        "diff takes glTF models; 'keyproof snapshot' tells how a curve file has changed"),
                GltfDocument.read(file).json());
    }

    private DoubleUnaryOperator toleranceAt() {
        if (tolerance == null) {
            return size -> AnimationDiff.DEFAULT_TOLERANCE * size;
        }
        Matcher parts = DISTANCE.matcher(tolerance.strip());
        if (!parts.matches()) {
            throw new InputException(
                    "--tolerance " + tolerance, "expected a distance such as 0.001, or a share such as 0.1%");
        }
        double amount = Double.parseDouble(parts.group(1));
        return parts.group(2).isEmpty() ? size -> amount : size -> amount / 100 * size;
    }
}
