package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputFiles;
import dev.keyproof.io.Json;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.OwnFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** check and snapshot. */
class OwnFilesTest {
    @TempDir
    Path folder;

    private Path model(String name, double reach) {
        return Rigs.write(folder.resolve("models").resolve(name), Rigs.slider(reach, false, true));
    }

    private Path snapshot() {
        return folder.resolve("goldens");
    }

    private Cli run(int exit) {
        return Cli.run("run", "--corpus", snapshot(), "--out", folder.resolve("out"))
                .exits(exit);
    }

    @Test
    void checkGoesOnPastAFileThatCannotBeRead() throws IOException {
        model("good.glb", 2);
        Files.writeString(folder.resolve("models/bad.gltf"), "{");
        Files.writeString(folder.resolve("models/package.json"), "{}");
        Cli checked = Cli.run(
                        "check",
                        folder.resolve("models"),
                        "--engine",
                        "reference",
                        "--animation",
                        "Turn",
                        "--json",
                        "--out",
                        folder.resolve("out"))
                .exits(2);
        JsonNode files = Json.parse(checked.out(), "standard output").node().path("files");
        assertThat(files.findValuesAsText("verdict")).containsExactly("agrees", "unreadable");
        assertThat(files.at("/0/coverage/channels/total").asInt()).isOne();
        assertThat(checked.err()).contains("bad.gltf", "truncated");
        assertThat(folder.resolve("out/report.html")).content().contains("2 of 2 keys");
    }

    @Test
    void checkSaysWhatItDidNotTest() {
        assertThat(Cli.run("check", model("hero.glb", 2), "--engine", "reference", "--out", folder.resolve("out"))
                        .exits(0)
                        .out())
                .contains("Not tested: playback");
    }

    /** The engine joins the keys with lines, which on the frames of a resampler would look the same. */
    @Test
    void aStepThatIsInterpolatedIsNeitherExcusedNorPassedUnchecked() {
        ModelBuilder model = new ModelBuilder();
        model.clip("Clip")
                .add(
                        model.node("Node"),
                        NodeProperty.TRANSLATION,
                        ClipBuilder.Mode.STEP,
                        IntStream.range(0, 20).mapToDouble(key -> key / 30.0).toArray(),
                        IntStream.range(0, 60).mapToDouble(at -> 10 + at / 30.0).toArray());
        Path file = Rigs.write(folder.resolve("steps.glb"), model);

        assertThat(Cli.run("check", file, "--engine", "jme", "--out", folder.resolve("out"))
                        .exits(1)
                        .out())
                .contains("differs from the reference", "STEP")
                .doesNotContain("precision");
        assertThat(Cli.run("check", file, "--engine", "jme", "--allow", "sampleRate=30", "--out", folder.resolve("out"))
                        .exits(1)
                        .out())
                .contains("could not be compared", "unchecked  animation 0");
    }

    @Test
    void aNameStaysOnItsLine() {
        ModelBuilder model = new ModelBuilder();
        model.clip("a\nOK: clip")
                .add(
                        model.node("b\nOK: node"),
                        NodeProperty.TRANSLATION,
                        ClipBuilder.Mode.STEP,
                        new double[] {0, 1},
                        0,
                        0,
                        0,
                        1,
                        0,
                        0);
        assertThat(Cli.run(
                                "check",
                                Rigs.write(folder.resolve("odd.glb"), model),
                                "--engine",
                                "jme",
                                "--experiments",
                                0,
                                "--out",
                                folder)
                        .exits(1)
                        .out())
                .contains("OK: node", "OK: clip")
                .doesNotContainPattern("(?m)^\\s*OK:");
    }

    @Test
    void aSnapshotRunsAndIsTheSameWhenMadeAgain() {
        model("Hero (final).gltf", 2);
        AtomicFiles.write(
                folder.resolve("models/curve.json"),
                InputFiles.read(Cli.HOME.resolve("fixtures/spline/inputs/linear/vector.json")));
        Cli.run("snapshot", folder.resolve("models"), "--out", snapshot(), "--check")
                .exits(1);
        assertThat(snapshot()).doesNotExist();
        Cli.run("snapshot", folder.resolve("models"), "--out", snapshot(), "--moments", "all")
                .exits(0);

        assertThat(Corpus.in(snapshot()).cases())
                .extracting(Case::id)
                .contains("gltf/hero-final/slide/keys-local", "spline/curve/curves");
        assertThat(run(0).out()).contains("0 unsupported, 0 not-run");
        assertThat(Cli.run("snapshot", "--out", snapshot(), "--check").exits(0).out())
                .contains("4 of 4 keys", "nothing has changed");
        Schemas.assertValid("snapshot", snapshot().resolve(OwnFiles.FILE));
        Schemas.assertValid("cases", snapshot().resolve(Corpus.casesPath("gltf")));
    }

    @Test
    void aChangedModelIsReportedAsThatAndByHowMuch() throws IOException {
        Path hero = model("hero.gltf", 2);
        Cli.run("snapshot", hero, "--out", snapshot()).exits(0);
        Files.writeString(hero, Files.readString(hero).replace("\n", "\r\n"));
        run(0);
        model("hero.gltf", 2.5);

        assertThat(run(1).out()).contains("hero.gltf has changed since its snapshot", " 0 fail, 0 error");
        assertThat(Cli.run("snapshot", "--out", snapshot()).exits(0).out())
                .containsPattern("slide/keys-local.json: .*\"Arm\" translation at time 1(\\.5)?, by 0.5");
        run(0);
    }

    @Test
    void aChangedBufferCountsToo() {
        AtomicFiles.write(
                folder.resolve("hero.gltf"), Rigs.slider(2, false, false).toGltf("the%20keys.bin"));
        AtomicFiles.write(
                folder.resolve("the keys.bin"), Rigs.slider(2, false, false).binary());
        Cli.run("snapshot", folder.resolve("hero.gltf"), "--out", snapshot()).exits(0);
        AtomicFiles.write(
                folder.resolve("the keys.bin"), Rigs.slider(3, false, false).binary());
        assertThat(run(1).out()).contains("the keys.bin has changed");
    }

    @Test
    void earlierModelsStayUntilTheyAreGone() throws IOException {
        Path first = model("first.glb", 1);
        Cli.run("snapshot", first, "--out", snapshot()).exits(0);
        Cli.run("snapshot", model("second.glb", 2), "--out", snapshot()).exits(0);
        assertThat(snapshot().resolve("fixtures/gltf/goldens/first/slide/keys-local.json"))
                .exists();
        Files.delete(first);
        assertThat(Cli.run("snapshot", "--out", snapshot()).exits(0).out()).contains("first.glb is gone");
        assertThat(Corpus.in(snapshot()).cases()).allMatch(each -> each.id().startsWith("gltf/second/"));
    }

    @Test
    void anotherCorpusIsNotOverwritten() {
        Cli.run("export", snapshot(), "--only", "gltf/step/scale").exits(0);
        assertThat(Cli.run("snapshot", model("hero.glb", 1), "--out", snapshot())
                        .exits(2)
                        .err())
                .contains("no snapshot");
    }

    @Test
    void imagesAreMadeOnRequest() {
        Cli.needGl();
        Cli.run("snapshot", model("hero.glb", 1), "--out", snapshot(), "--images")
                .exits(0);
        assertThat(snapshot().resolve("golden-images/render/hero/turn.png")).exists();
        assertThat(run(0).out()).containsPattern("render +required +2 ");
    }

    @Test
    void whatExploreFindsIsOneCorpus() {
        Cli.run("explore", "--engine", "jgltf", "--tries", 6, "--experiments", 0, "--out", snapshot())
                .exits(1);
        assertThat(Corpus.in(snapshot()).cases()).extracting(Case::id).contains("gltf/finding-1");
        run(0);
        Cli.run("run", "--engine", "jgltf", "--corpus", snapshot(), "--experiments", 0, "--out", folder.resolve("out"))
                .exits(1);
    }

    @Test
    void theExampleProjectsSnapshotIsUpToDate() {
        assertThat(Cli.run("snapshot", "--check", "--out", Cli.HOME.resolve("tools/example-project/src/test/keyproof"))
                        .exits(0)
                        .out())
                .contains("nothing has changed");
    }
}
