package dev.keyproof.cli;

import dev.keyproof.io.InputException;
import dev.keyproof.report.PlainText;
import dev.keyproof.suite.cases.Asset;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.download.Downloader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fetch",
        description = "Downloads the public assets, or with --only those of some cases, into the user's cache.")
final class FetchCommand extends Subcommand {
    @Mixin
    private final CaseOptions cases = new CaseOptions();

    @Option(
            names = "--corpus",
            paramLabel = "DIR",
            description =
                    "Takes the cases and the manifest from a folder that export wrote, whose addresses you can point at a mirror.")
    private @Nullable Path corpusFolder;

    @Option(
            names = "--from",
            paramLabel = "DIR|ARCHIVE",
            description = "Copies them from a folder, or a .zip, .tar or .tar.gz, and uses no network.")
    private @Nullable Path source;

    @Override
    public Integer call() {
        Corpus corpus = corpusFolder == null ? Corpus.bundled() : Corpus.in(corpusFolder);
        Assets assets = Assets.standard(corpus.assets());
        // With no filter, the licence files and the exporters' samples come too.
        List<Asset> missing = cases.selection().only().isEmpty()
                ? assets.missing(corpus.cases())
                : assets.missingFor(cases.selection().from(corpus));
        Optional<String> problem = source == null ? download(assets, missing) : copy(source, assets, missing);
        if (problem.isPresent()) {
            throw new InputException("fetch", problem.get());
        }
        out().println(
                        missing.isEmpty()
                                ? "Every asset is already here."
                                : (source == null ? "Downloaded " : "Copied ") + missing.size() + " files to "
                                        + assets.cache() + ". They are by:");
        missing.stream()
                .map(asset -> "  " + asset.credit() + " (" + asset.licence() + ")")
                .distinct()
                .map(PlainText::oneLine)
                .forEach(out()::println);
        return Main.FINE;
    }

    private static Optional<String> copy(Path source, Assets assets, List<Asset> missing) {
        List<Asset> rest = AssetCopies.copy(source, missing, assets.cache());
        return rest.stream()
                .findFirst()
                .map(first -> source + " has no intact copy of " + rest.size() + " of the " + missing.size()
                        + " missing files, such as " + first.path()
                        + (rest.size() < missing.size() ? "; the others were copied to " + assets.cache() : ""));
    }

    /** Returns what went wrong, if anything did. */
    static Optional<String> download(Assets assets, List<Asset> missing) {
        try (Progress progress = new Progress(
                "Fetching", missing.stream().mapToLong(Asset::bytes).sum())) {
            return new Downloader(assets.cache()).fetch(missing, asset -> progress.step(asset.bytes()));
        }
    }
}
