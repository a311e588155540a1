package dev.keyproof.cli;

import dev.keyproof.adapter.Capability;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.StoredFiles;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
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

    @Parameters(paramLabel = "DIR", description = "The folder to write into.")
    private Path folder = Path.of("");

    @Mixin
    private final CaseOptions cases = new CaseOptions();

    @Override
    public Integer call() {
        Corpus corpus = Corpus.bundled();
        List<Case> selected = cases.selection().from(corpus);
        Set<String> paths = new LinkedHashSet<>(List.of(Corpus.ASSET_MANIFEST));
        SCHEMAS.forEach(name -> paths.add("fixtures/schemas/" + name + ".schema.json"));
        for (Case each : selected) {
            paths.add(Corpus.goldenPath(each.id()));
            if (each.needs().contains(Capability.IMAGES)) {
                paths.add(Corpus.imagePath(each.id()));
            }
            each.input().files().stream()
                    .filter(unused -> !each.input().isAsset())
                    .forEach(file -> paths.add("fixtures/" + file));
        }
        paths.forEach(path -> AtomicFiles.write(
                folder.resolve(StoredFiles.canName(path) ? path : StoredFiles.pathOf(path)), corpus.bytes(path)));
        selected.stream()
                .collect(Collectors.groupingBy(Case::profile))
                .forEach((profile, own) -> AtomicFiles.write(
                        folder.resolve(Corpus.casesPath(profile)),
                        Corpus.casesText(own.stream().map(Case::rule).distinct().toList(), own)));
        out().println("Wrote " + selected.size() + " cases to " + folder + ". Public assets are not among them; "
                + Corpus.ASSET_MANIFEST + " says where those are.");
        return Main.FINE;
    }
}
