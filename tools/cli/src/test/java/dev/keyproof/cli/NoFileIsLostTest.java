package dev.keyproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.io.AtomicFiles;
import dev.keyproof.report.ResultsFolder;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.results.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command replaces or removes a file that Keyproof did not write, and none leaves its own lying about. */
class NoFileIsLostTest {
    private static final String MINE = "mine";

    @TempDir
    Path folder;

    private Path mine(String path) {
        AtomicFiles.write(folder.resolve(path), MINE);
        return folder.resolve(path);
    }

    private Path model(String path) {
        return Rigs.write(folder.resolve(path), Rigs.slider(2, false, true));
    }

    private Cli jme(String only) {
        return Cli.run("run", "--engine", "jme", "--only", only, "--out", folder);
    }

    @Test
    void aSnapshotLeavesAloneWhatLiesAmongItsFiles() throws IOException {
        Path first = model("a.glb");
        Cli.run("snapshot", first, "--out", folder).exits(0);
        Path hero = model("fixtures/gltf/inputs/hero.gltf");
        List<Path> own = Stream.of(
                        "golden-images/logo.png",
                        "fixtures/gltf/goldens/a/README.md",
                        "fixtures/gltf/goldens/a/notes.json",
                        "fixtures/mixer/cases.json")
                .map(this::mine)
                .toList();
        Files.delete(first);

        Cli.run("snapshot", hero, "--out", folder).exits(0);

        assertThat(hero).exists();
        assertThat(own).allSatisfy(file -> assertThat(file).hasContent(MINE));
        assertThat(folder.resolve("fixtures/gltf/goldens/a/slide")).doesNotExist();
    }

    @Test
    void aSnapshotStopsAtAFileInItsWay() {
        Cli.run("snapshot", model("a.glb"), "--out", folder).exits(0);
        Path own = mine("fixtures/gltf/goldens/b/slide/keys-local.json");

        assertThat(Cli.run("snapshot", model("b.glb"), "--out", folder).exits(2).err())
                .contains(own + ": Keyproof did not write");

        assertThat(own).hasContent(MINE);
        assertThat(folder.resolve("fixtures/gltf/goldens/b/rest")).doesNotExist();
    }

    @Test
    void aSnapshotMendsItsOwnDamagedGolden() {
        Cli.run("snapshot", model("a.glb"), "--out", folder).exits(0);
        Path golden = mine("fixtures/gltf/goldens/a/slide/keys-local.json");

        Cli.run("snapshot", "--out", folder).exits(0);

        assertThat(golden).content().contains("checks");
    }

    @ParameterizedTest
    @CsvSource({
        "summary.md, run --only gltf/step/scale", "report.html, run --only gltf/step/scale",
                "junit.xml, run --only gltf/step/scale",
        "results.json, run --only gltf/step/scale", "badge.svg, run --only gltf/step/scale",
                "badge-mixer.svg, run --only gltf/step/scale",
        "summary.md, check MODEL --engine reference", "report.html, diff MODEL MODEL", "summary.md, report RESULTS",
        "results.json, explore --engine reference --tries 1",
                "fixtures/gltf/cases.json, explore --engine reference --tries 1"
    })
    void resultsStopAtAFileInTheirWay(String name, String command) throws IOException {
        Path own = mine("out/" + name);
        Map<String, Path> inputs =
                Map.of("MODEL", model("a.glb"), "RESULTS", Release.all().get(0).unpack("results/whole.json", folder));
        Stream<Object> words =
                Arrays.stream(command.split(" ")).map(word -> inputs.containsKey(word) ? inputs.get(word) : word);

        Cli refused = Cli.run(Stream.concat(words, Stream.of("--out", folder.resolve("out")))
                        .toArray())
                .exits(2);

        assertThat(refused.err()).contains(own + ": Keyproof did not write");
        assertThat(Release.filesBelow(folder.resolve("out"))).containsExactly(own);
        assertThat(own).hasContent(MINE);
    }

    @Test
    void aFileThatWasChangedSinceIsTheUsers() throws IOException {
        Cli.run("run", "--only", "gltf/step/scale", "--out", folder).exits(0);
        Path summary = Files.writeString(folder.resolve("summary.md"), MINE, StandardOpenOption.APPEND);

        Cli.run("run", "--only", "gltf/step/scale", "--out", folder).exits(2);

        assertThat(summary).content().endsWith(MINE);
    }

    @Test
    void aLaterRunRemovesTheEarlierFindingsButNotWhatTheUserMadeOfThem() throws IOException {
        jme("gltf/step/scale").exits(1);
        Path finding = Release.entries(folder.resolve("findings")).get(0);
        Path filledIn = Files.writeString(finding.resolve("bug-report.md"), MINE);

        assertThat(jme("gltf/step/scale").exits(1).out()).contains(finding + "--2/fixtures");
        jme("gltf/linear/scale").exits(0);

        assertThat(Release.filesBelow(folder.resolve("findings"))).containsExactly(filledIn);
        assertThat(filledIn).hasContent(MINE);
    }

    @Test
    void aFindingThatIsReplayedIntoItsOwnResultsStays() throws IOException {
        jme("gltf/step/scale").exits(1);
        Path finding = Release.entries(folder.resolve("findings")).get(0);
        List<Path> before = Release.filesBelow(finding);

        Cli.run("run", "--corpus", finding, "--out", folder).exits(0);

        assertThat(Release.filesBelow(finding)).isEqualTo(before);
    }

    @Test
    void aBaselineIsNotCopiedOverTheUsersOwn() {
        Cli.run("run", "--only", "gltf/step/scale", "--out", folder).exits(0);
        Path own = mine("baseline.json");

        Cli.run("run", "--only", "gltf/step/scale", "--baseline", folder, "--out", folder)
                .exits(0);

        assertThat(own).hasContent(MINE);
        assertThat(folder.resolve("baseline--2.json")).exists();
    }

    @Test
    void anExportReplacesNeitherASnapshotNorAnEditedManifest() throws IOException {
        Path snapshot = folder.resolve("snapshot");
        Cli.run("snapshot", model("a.glb"), "--out", snapshot).exits(0);
        Cli.run("export", snapshot, "--only", "gltf/step/scale").exits(2);
        Cli.run("explore", "--engine", "reference", "--tries", 1, "--out", snapshot)
                .exits(2);
        Cli.run("snapshot", "--out", snapshot, "--check").exits(0);

        Cli.run("export", folder, "--only", "gltf/step/scale").exits(0);
        Cli.run("export", folder, "--only", "gltf/linear/scale").exits(0);
        Path manifest = Files.writeString(folder.resolve(Corpus.ASSET_MANIFEST), " ", StandardOpenOption.APPEND);
        assertThat(Cli.run("export", folder, "--only", "gltf/step/scale")
                        .exits(2)
                        .err())
                .contains(manifest.toString());
    }

    @Test
    void goldenTakesNoExportForACheckout() {
        Cli.run("export", folder, "--only", "gltf/step/scale").exits(0);
        Path own = mine("docs/rules.md");

        Cli.run("golden", "--checkout", folder).exits(2);

        assertThat(own).hasContent(MINE);
    }

    @Test
    void ofTwoRunsAtOnceTheLaterReplacesTheOtherWholeAndSaysSo() {
        Cli.run("run", "--only", "spline/keys/one", "--out", folder.resolve("other"))
                .exits(0);
        ResultsFolder slow = ResultsFolder.forRun(folder);
        jme("gltf/step/scale").exits(1);

        Results written = slow.writeRun(Results.read(folder.resolve("other/results.json")));

        assertThat(written.warnings()).anyMatch(warning -> warning.startsWith("another run wrote"));
        assertThat(folder.toFile().list()).contains("badge-spline.svg").doesNotContain("findings", "badge-gltf.svg");
    }

    /** The adapter sends the signal itself, once it has been given a file, and then never answers. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInterruptedRunLeavesNothing() throws IOException, InterruptedException {
        Path temporary = Files.createDirectory(folder.resolve("temporary"));
        Path adapter = Files.writeString(folder.resolve("adapter.sh"), """
                read hello
                echo '{"protocol": 1, "name": "Silent", "capabilities": ["local-transforms"]}'
                read request
                ls "$1" >"$1.seen"
                kill -TERM "$2"
                read never
                """);
        String command = "exec " + Cli.program("-Djava.io.tmpdir=" + temporary)
                + " run --only gltf/step --out out --exec \"sh " + adapter + " " + temporary + " $$\"";

        Process run = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();

        String said = new String(run.getInputStream().readAllBytes(), UTF_8);
        assertThat(run.waitFor()).as(said).isEqualTo(128 + 15);
        assertThat(folder.resolve("temporary.seen")).content().contains("keyproof");
        assertThat(temporary).isEmptyDirectory();
        assertThat(folder.resolve("out/results.json")).doesNotExist();
    }
}
