package dev.keyproof.cli;

import dev.keyproof.adapter.Capability;
import dev.keyproof.cases.FixedSet;
import dev.keyproof.io.InputFiles;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.CorpusFiles;
import dev.keyproof.suite.cases.StoredFiles;
import dev.keyproof.suite.files.FolderLock;
import dev.keyproof.suite.files.Hashes;
import dev.keyproof.suite.files.WrittenFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes the cases, inputs, goldens and schemas out, for use without Java.")
final class ExportCommand extends Subcommand {
    static final List<String> SCHEMAS = List.of(
            "assets",
            "baked",
            "cases",
            "fingerprints",
            "golden",
            "known-failures",
            "protocol",
            "results",
            "snapshot",
            "spline",
            "stored",
            "tangent");

    /** The SHA-256 of the manifests of 0.1.0 and 0.2.0. Any other has been pointed at a mirror by its owner. */
    private static final Set<String> UNRECORDED_MANIFESTS = Set.of(
            "5a0a2f75f566cf2c1064157660270ea09fc630698fe84936ad3809ab50385989",
            "9a1e929f0bf5b9bdcf30181fcffa079b678906de4be1e9c8fe13e0acb076f298");

    @Parameters(paramLabel = "DIR", description = "The folder to write into.")
    private Path folder = Path.of("");

    @Mixin
    private final CaseOptions cases = new CaseOptions();

    @Override
    public Integer call() {
        Corpus corpus = FixedSet.suite();
        List<Case> selected = cases.selection().from(corpus);
        Set<String> paths = new LinkedHashSet<>(List.of(Corpus.ASSET_MANIFEST));
        paths.addAll(schemaPaths());
        for (Case each : selected) {
            paths.add(Corpus.goldenPath(each.id()));
            if (each.needs().contains(Capability.IMAGES)) {
                paths.add(Corpus.imagePath(each.id()));
            }
            each.input().files().stream()
                    .filter(unused -> !each.input().isAsset())
                    .forEach(file -> paths.add("fixtures/" + file));
        }
        Map<String, byte[]> files = new LinkedHashMap<>();
        paths.forEach(
                path -> files.put(StoredFiles.canName(path) ? path : StoredFiles.pathOf(path), corpus.bytes(path)));
        files.putAll(Corpus.caseLists(selected));
        FolderLock.holding(folder, () -> {
            WrittenFiles written = new WrittenFiles(folder, "export");
            if (!written.isRecorded()) {
                written.adopt(earlierExport(corpus));
            }
            // Exports of several profiles add up to one corpus.
            written.replace(files, path -> true);
            return files;
        });
        out().println("Wrote " + selected.size() + " cases to " + folder + ". Public assets are not among them; "
                + Corpus.ASSET_MANIFEST + " says where those are.");
        return Main.FINE;
    }

    private static List<String> schemaPaths() {
        return SCHEMAS.stream()
                .map(name -> "fixtures/schemas/" + name + ".schema.json")
                .toList();
    }

    /** The files of an export from before 0.3.0, which kept no record of them. A checkout has the same ones, and is no export. */
    private Set<String> earlierExport(Corpus corpus) {
        Set<String> ids = corpus.cases().stream().map(Case::id).collect(Collectors.toSet());
        Set<String> paths = CorpusFiles.listedIn(folder, each -> ids.contains(each.id()));
        if (paths.isEmpty() || Files.exists(folder.resolve("fixtures/releases"))) {
            return Set.of();
        }
        paths.addAll(schemaPaths());
        Path manifest = folder.resolve(Corpus.ASSET_MANIFEST);
        if (Files.exists(manifest) && UNRECORDED_MANIFESTS.contains(Hashes.ofText(InputFiles.read(manifest)))) {
            paths.add(Corpus.ASSET_MANIFEST);
        }
        return paths;
    }
}
