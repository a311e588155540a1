package dev.keyproof.cli;

import dev.keyproof.cases.FixedSet;
import dev.keyproof.cases.coverage.SeedSearch;
import dev.keyproof.generator.Generation;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputException;
import dev.keyproof.models.snapshot.Change;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "golden", description = "Regenerates the fixtures, the goldens and the generated docs in a checkout.")
final class GoldenCommand extends Subcommand {
    @Mixin
    private final CaseOptions cases = new CaseOptions();

    @Option(names = "--check", description = "Only reports what would change, with exit code 1 if anything would.")
    private boolean check;

    @Option(
            names = "--choose-seeds",
            description =
                    "First searches anew for the recipes of the generated cases, which takes some minutes and changes them all.")
    private boolean chooseSeeds;

    @Option(names = "--fetch", description = "First downloads the public assets that are missing.")
    private boolean fetch;

    @Option(names = "--require-all", description = "A golden that cannot be checked here gives exit code 1.")
    private boolean requireAll;

    @Option(
            names = "--checkout",
            paramLabel = "DIR",
            description = "The checkout (default: the launcher's own, else the current folder).")
    private Path checkout = Main.checkout();

    @Override
    public Integer call() {
        // An export has the manifest too, and may lie in a project with docs of its own.
        if (!Files.exists(checkout.resolve(Corpus.ASSET_MANIFEST))
                || !Files.isDirectory(checkout.resolve("fixtures/releases"))) {
            throw new InputException(checkout.toString(), "this is not a Keyproof checkout; name one with --checkout");
        }
        if (fetch) {
            Corpus corpus = Corpus.in(checkout);
            Assets assets = Assets.standard(corpus.assets());
            FetchCommand.download(assets, assets.missingFor(corpus.cases())).ifPresent(this::warn);
        }
        if (chooseSeeds && check) {
            throw new InputException("--choose-seeds", "it writes the recipes, so it does not go with --check");
        }
        if (chooseSeeds) {
            AtomicFiles.write(
                    checkout.resolve(FixedSet.PATH),
                    SeedSearch.run(aim -> warn("no seed gave " + aim)).toText());
        }
        Generation generation;
        try (Progress progress = new Progress("Generating", 1)) {
            generation = Generation.of(checkout, Assets::standard, cases.selection(), progress::show);
        }
        for (Change change : generation.changes()) {
            if (!check) {
                change.apply(checkout);
            }
            out().println(change);
        }
        out().println(generation.filesChecked() + " files generated, "
                + generation.changes().size() + (check ? " differ; " : " changed; ")
                + generation.unchecked().size() + " goldens unchecked"
                + (generation.unchecked().isEmpty() ? "." : " and kept, for want of an asset or OpenGL."));
        return (check && !generation.changes().isEmpty())
                        || (requireAll && !generation.unchecked().isEmpty())
                ? Main.FAILED
                : Main.FINE;
    }
}
