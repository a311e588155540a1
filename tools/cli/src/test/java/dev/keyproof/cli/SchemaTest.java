package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.cases.FixedSet;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaTest {
    @Test
    void anExportIsACorpusThatRunsAndKeepsToItsSchemas(@TempDir Path folder) {
        Cli.run("export", folder).exits(0);
        Corpus corpus = Corpus.in(folder);
        assertThat(corpus.cases()).hasSameSizeAs(FixedSet.suite().cases());
        Schemas.assertValid("assets", folder.resolve(Corpus.ASSET_MANIFEST));
        Case.PROFILES.forEach(profile -> Schemas.assertValid("cases", folder.resolve(Corpus.casesPath(profile))));
        for (Case each : corpus.cases()) {
            Schemas.assertValid("golden", folder.resolve(Corpus.goldenPath(each.id())));
            assertThat(Schemas.violations(
                            "protocol",
                            each.request()
                                    .toJson()
                                    .put("seq", 1)
                                    .put("input", "file")
                                    .toString()))
                    .as(each.id())
                    .isEmpty();
            if (ExportCommand.SCHEMAS.contains(each.profile())
                    && !each.input().isAsset()
                    && !corpus.golden(each).refused()) {
                Schemas.assertValid(
                        each.profile(),
                        folder.resolve("fixtures").resolve(each.input().files().get(0)));
            }
        }
        Cli.run("run", "--corpus", folder, "--only", "tangent/**", "--out", folder.resolve("out"))
                .exits(0);
    }

    @Test
    void theFingerprintsOfEveryReleaseKeepToTheirSchema() throws IOException {
        try (Stream<Path> files = Files.list(Cli.HOME.resolve("fixtures/releases"))) {
            assertThat(files.toList()).isNotEmpty().allSatisfy(file -> Schemas.assertValid("fingerprints", file));
        }
    }

    @Test
    void noSchemaAcceptsEverything() {
        assertThat(ExportCommand.SCHEMAS)
                .allSatisfy(name -> assertThat(Schemas.violations(name, "{}")).isNotEmpty());
    }
}
