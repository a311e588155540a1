package dev.keyproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.suite.engine.Shell;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What needs Node, Chromium or Python. */
@Tag("node")
class OutsideToolsTest {
    @TempDir
    Path folder;

    private static void node(String script, Stream<Path> arguments) throws Exception {
        Process process = new ProcessBuilder(Stream.concat(Stream.of("node", script), arguments.map(String::valueOf))
                        .toList())
                .directory(Cli.HOME.resolve("tools/js-adapters").toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    static void validateModelsBelow(Path results) throws Exception {
        try (Stream<Path> files = Files.walk(results)) {
            List<Path> models = files.filter(file -> file.toString().matches(".*/inputs/model\\.(gltf|glb)"))
                    .toList();
            assertThat(models).isNotEmpty();
            node("validate.js", models.stream());
        }
    }

    @Test
    void theKhronosValidatorAcceptsWhatRandomSearchShrinks() throws Exception {
        Cli.run("explore", "--engine", "jgltf", "--tries", 40, "--out", folder).exits(1);
        validateModelsBelow(folder);
    }

    @Test
    void theKhronosValidatorAcceptsEveryGeneratedModel() throws Exception {
        Cli.run("export", folder).exits(0);
        try (Stream<Path> files = Files.walk(folder)) {
            List<Path> models = files.filter(file -> file.toString().matches(".*/inputs/.*\\.(gltf|glb)"))
                    .toList();
            assertThat(models).hasSizeGreaterThan(200);
            node("validate.js", models.stream());
        }
    }

    @Test
    void theReportWorksInChromium() throws Exception {
        Cli.run("run", "--engine", "jme", "--only", "gltf/step/*,gltf/linear/*,mixer/stop/*", "--out", folder)
                .exits(1);
        node("check-report.js", Stream.of(folder.resolve("report.html")));
        Cli.run("run", "--engine", "jgltf", "--only", "gltf/**", "--experiments", 0, "--out", folder.resolve("other"))
                .exits(1);
        Cli.run("report", folder, folder.resolve("other"), "--out", folder.resolve("both"))
                .exits(1);
        node("check-report.js", Stream.of(folder.resolve("both/report.html")));
    }

    @ParameterizedTest
    @CsvSource({"python, python3, adapter.py", "node, node, adapter.mjs"})
    void aStarterPassesEveryRequiredCaseThatItTakes(String language, String interpreter, String adapter) {
        Cli.run("init", language, "--out", folder).exits(0);
        Cli.run(
                        "run",
                        "--exec",
                        interpreter + " "
                                + Shell.HERE.word(folder.resolve(adapter).toString()),
                        "--experiments",
                        0,
                        "--out",
                        folder)
                .exits(0);

        assertThat(Results.read(folder.resolve("results.json")).count(Status.PASS))
                .isGreaterThan(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"three", "babylon", "playcanvas"})
    void anAdapterGetsPastTexturesThatItDoesNotNeed(String engine) {
        Cli.run("check", Cli.HOME.resolve("tools/cli/src/test/resources/basisu.gltf"), "--engine", engine)
                .exits(0);
    }
}
