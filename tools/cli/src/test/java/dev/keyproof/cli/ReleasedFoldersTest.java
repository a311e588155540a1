package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.OwnFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The folders that each release wrote are brought up to date, and its snapshots and JSON keep their meaning. */
class ReleasedFoldersTest {
    @TempDir
    Path folder;

    static List<Release> withOwnFiles() throws IOException {
        return Release.all().stream()
                .filter(release -> Files.exists(release.folder().resolve("own")))
                .toList();
    }

    private static List<String> namesBelow(Path root) throws IOException {
        return Release.filesBelow(root).stream()
                .map(file -> root.relativize(file).toString())
                .filter(name -> !name.startsWith(".keyproof"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource(Release.EACH)
    void aRunTakesThePlaceOfAnEarlierOneAndOfNothingElse(Release release) throws IOException {
        Path out = release.unpack("folders/run", folder);
        Files.writeString(out.resolve("images/mine.png"), "mine");

        Cli.run("run", "--only", "gltf/step/scale", "--out", out).exits(0);

        assertThat(namesBelow(out))
                .containsExactlyInAnyOrder(
                        "results.json",
                        "report.html",
                        "summary.md",
                        "junit.xml",
                        "badge.svg",
                        "badge-gltf.svg",
                        "images/mine.png");
        assertThat(out.resolve("summary.md")).content().contains("OK: 1 pass");
    }

    @ParameterizedTest
    @MethodSource(Release.EACH)
    void anExplorationTakesThePlaceOfAnEarlierOne(Release release) throws IOException {
        Path out = release.unpack("folders/explore", folder);

        Cli.run("explore", "--engine", "reference", "--tries", 1, "--out", out).exits(0);

        assertThat(namesBelow(out)).containsExactly("results.json");
    }

    @ParameterizedTest
    @MethodSource(Release.EACH)
    void anExportIsBroughtUpToDate(Release release) throws IOException {
        Path out = release.unpack("corpus", folder);

        Cli.run("export", out, "--only", "gltf/step,mixer/fade,render/rigid").exits(0);

        assertThat(Corpus.in(out).cases()).contains(Corpus.bundled().get("gltf/step/rotation"));
    }

    @ParameterizedTest
    @MethodSource("withOwnFiles")
    void aSnapshotPassesAsItIsAndAfterAnUpdate(Release release) throws IOException {
        Cli.needGl();
        Path snapshot = release.unpack("own", folder).resolve("snapshot");
        Schemas.assertValid("snapshot", snapshot.resolve(OwnFiles.FILE));
        List<String> ids = Corpus.in(snapshot).cases().stream().map(Case::id).toList();
        Object[] run = {"run", "--corpus", snapshot, "--strict", "--require-all", "--out", folder.resolve("out")};
        assertThat(Cli.run(run).exits(0).out()).contains("OK: " + ids.size() + " pass");

        assertThat(Cli.run("snapshot", "--out", snapshot, "--check").exits(0).out())
                .contains("still holds");
        Cli.run("snapshot", "--out", snapshot, "--check", "--moments", 4).exits(1);

        Cli.run("snapshot", "--out", snapshot).exits(0);
        assertThat(Corpus.in(snapshot).cases()).extracting(Case::id).containsAll(ids);
        Cli.run(run).exits(0);
        Files.delete(snapshot.resolveSibling("models/skin.gltf"));
        Cli.run("snapshot", "--out", snapshot).exits(0);
        assertThat(namesBelow(snapshot)).isNotEmpty().noneMatch(name -> name.contains("skin"));
    }

    @ParameterizedTest
    @MethodSource("withOwnFiles")
    void aSnapshotWithAWrongGoldenDoesNotStillHold(Release release) throws IOException {
        Cli.needGl();
        Path snapshot = release.unpack("own", folder).resolve("snapshot");
        Path golden = snapshot.resolve("fixtures/spline/goldens/curve/curves.json");
        Files.writeString(golden, Files.readString(golden).replaceFirst("\"expected\": \\[[^,]*", "\"expected\": [99"));

        Cli.run("snapshot", "--out", snapshot, "--check").exits(1);
    }

    /** Titles and the wording of problems may change, and a later release may check more. */
    @ParameterizedTest
    @MethodSource("withOwnFiles")
    void checkPrintsTheSameMembersAndVerdicts(Release release) throws IOException {
        JsonNode released = Release.read(release.unpack("own", folder).resolve("check.json"));
        List<Object> words = new ArrayList<>(List.of(
                "check",
                "--engine",
                "jme",
                "--json",
                "--experiments",
                0,
                "--out",
                release.unpack("folders/check", folder)));
        released.path("files")
                .forEach(file -> words.add(folder.resolve(file.path("file").asText())));

        JsonNode now = relative(Cli.run(words.toArray()).exits(2));

        assertThat(now.fieldNames()).toIterable().containsAll(released::fieldNames);
        assertThat(now.path("files")).hasSameSizeAs(released.path("files"));
        ((ObjectNode) released).remove(List.of("engine", "findings"));
        released.findParents("problem").forEach(miss -> ((ObjectNode) miss).remove("problem"));
        JsonLosses.assertNone("check", released, now);
    }

    @ParameterizedTest
    @MethodSource("withOwnFiles")
    void diffPrintsTheSame(Release release) throws IOException {
        Path own = release.unpack("own", folder);

        Cli diff = Cli.run(
                "diff",
                own.resolve("models/slider.gltf"),
                own.resolve("stepped.gltf"),
                "--json",
                "--out",
                release.unpack("folders/diff", folder));

        JsonLosses.assertNone("diff", Release.read(own.resolve("diff.json")), relative(diff.exits(1)));
    }

    private JsonNode relative(Cli command) throws IOException {
        return Release.JSON.readTree(command.out().replace(folder + "/", ""));
    }
}
