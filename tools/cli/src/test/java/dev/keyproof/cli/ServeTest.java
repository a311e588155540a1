package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.engine.Shell;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeTest {
    @TempDir
    Path folder;

    @Test
    @Tag("exhaustive")
    void theReferencePassesTheWholeSuiteThroughTheProtocol() {
        Cli.run("run", "--exec", Cli.serve(""), "--strict", "--out", folder).exits(0);
        Results results = Results.read(folder.resolve("results.json"));
        assertThat(results.cases())
                .filteredOn(result -> result.status() != Status.PASS)
                .allSatisfy(result -> {
                    assertThat(result.status()).isEqualTo(Status.NOT_RUN);
                    assertThat(Corpus.bundled().get(result.id()).input().isAsset()
                                    || (result.profile().equals("render") && !Boolean.getBoolean("keyproof.requireGl")))
                            .isTrue();
                });
    }

    @Test
    void withoutEglOnlyImagesAreNotRun() {
        String command = Cli.serve("-Dorg.lwjgl.egl.libname="
                + Shell.HERE.word(folder.resolve("absent.so").toString()));
        Cli cli = Cli.run(
                        "run",
                        "--exec",
                        command,
                        "--only",
                        "gltf/step/scale,render/character/run-normals",
                        "--out",
                        folder)
                .exits(0);
        assertThat(Results.read(folder.resolve("results.json")).cases())
                .extracting(CaseResult::status)
                .containsExactly(Status.PASS, Status.NOT_RUN);
        assertThat(cli.out()).contains("libegl");
    }
}
