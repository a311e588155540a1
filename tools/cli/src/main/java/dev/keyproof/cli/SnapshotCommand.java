package dev.keyproof.cli;

import dev.keyproof.io.InputException;
import dev.keyproof.models.snapshot.Snapshot;
import dev.keyproof.models.survey.Survey;
import dev.keyproof.report.PlainText;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "snapshot",
        description = "Makes goldens of your own files, for run --corpus and @KeyproofTest(corpus = ...).")
final class SnapshotCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..*",
            description = "Models, curve files, or folders of them. Those that the snapshot has already are kept.")
    private List<Path> files = List.of();

    @Mixin
    private final ReaderOptions reader = new ReaderOptions();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The snapshot's folder.")
    private Path folder = Path.of("");

    @Option(
            names = "--moments",
            paramLabel = "N|all",
            description =
                    "How many times of each clip to keep; all for every key and segment (default: as before, or 6).")
    private @Nullable String moments;

    @Option(
            names = "--images",
            negatable = true,
            description = "Also an image of each clip (default: as before, or none).")
    private @Nullable Boolean images;

    @Option(names = "--check", description = "Only reports what would change, with exit code 1 if anything would.")
    private boolean check;

    @Override
    public Integer call() {
        Snapshot snapshot;
        try (Progress progress = new Progress("Sampling", 1)) {
            snapshot = Snapshot.of(
                    folder,
                    new Snapshot.Wish(
                            files,
                            Optional.ofNullable(moments).map(SnapshotCommand::count),
                            Optional.ofNullable(images)),
                    reader.reader(),
                    this::warn,
                    progress::show);
        }
        if (!check) {
            snapshot.write();
        }
        Optional<String> sound = check ? snapshot.soundRelease() : Optional.empty();
        if (sound.isPresent()) {
            out().println(PlainText.oneLine("The snapshot in " + folder + " is from Keyproof " + sound.get()
                    + ", and still holds. Without --check, it is made anew with what this version checks."));
            return Main.FINE;
        }
        snapshot.lines().forEach(line -> out().println(PlainText.oneLine(line)));
        out().println(snapshot.caseCount() + " cases in " + folder + "; "
                + (snapshot.changeCount() == 0
                        ? "nothing has changed."
                        : snapshot.changeCount()
                                + (check ? " files would change." : " files were written or removed.")));
        return check && snapshot.changeCount() > 0 ? Main.FAILED : Main.FINE;
    }

    private static int count(String text) {
        if (!text.matches("all|[1-9]\\d{0,8}")) {
            throw new InputException("--moments " + text, "expected a number from 1 up, or all");
        }
        return text.equals("all") ? Survey.Scope.ALL_MOMENTS : Integer.parseInt(text);
    }
}
