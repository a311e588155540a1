package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.report.MarkdownReport;
import dev.keyproof.suite.results.Cause;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.Policy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each outside engine misses exactly the cases of its known-failures file, and docs/engines.md says so. */
class EnginesTest {
    @TempDir
    Path folder;

    static String node(String script) {
        return "node "
                + Policy.shellWord(
                        Cli.HOME.resolve("tools/js-adapters/" + script + ".js").toString());
    }

    private Results run(String option, String engine, String knownFailures) throws IOException {
        Cli.run("run", option, engine, "--strict", "--known-failures", Cli.HOME.resolve(knownFailures), "--out", folder)
                .exits(0);
        Schemas.assertValid("known-failures", Cli.HOME.resolve(knownFailures));
        Schemas.assertValid("results", folder.resolve("results.json"));
        assertThat(Files.size(folder.resolve("report.html"))).isLessThan(5_000_000);
        Results results = Results.read(folder.resolve("results.json"));
        if (results.count(Status.NOT_RUN) == 0) {
            assertThat(Files.readAllLines(Cli.HOME.resolve("docs/engines.md")))
                    .as("run tools/engine-matrix")
                    .containsAll(MarkdownReport.matrix(List.of(results)).lines().toList());
        }
        return results;
    }

    @Test
    void jmeHasItsStepAndSparseFaultsNamed() throws IOException {
        Results results = run("--engine", "jme", "conformance-tests/adapters/known-failures/jme.json");
        assertThat(results.misses().stream()
                        .flatMap(miss -> miss.causes().stream())
                        .map(Cause::fault))
                .contains("gltf/step-played-as-linear", "gltf/sparse-ignored", "gltf/skinned-node-transform-applied");
        assertThat(results.misses())
                .filteredOn(miss ->
                        miss.causes().stream().map(Cause::fault).toList().equals(List.of("gltf/nlerp")))
                .isNotEmpty()
                .allMatch(miss -> miss.rule().level() == Level.RECOMMENDED);
    }

    @Test
    void jgltf() throws IOException {
        assertThat(run("--engine", "jgltf", "conformance-tests/adapters/known-failures/jgltf.json")
                        .count(Status.PASS))
                .isPositive();
    }

    @Tag("node")
    @ParameterizedTest
    @ValueSource(strings = {"three-node", "three-chromium", "babylon", "playcanvas"})
    void javaScript(String engine) throws IOException {
        assertThat(run("--exec", node(engine), "tools/js-adapters/known-failures/" + engine + ".json")
                        .count(Status.PASS))
                .isPositive();
    }
}
