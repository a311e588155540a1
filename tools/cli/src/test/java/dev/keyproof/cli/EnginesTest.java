package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.diagnosis.FeatureRetrial;
import dev.keyproof.report.MarkdownReport;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.engine.Shell;
import dev.keyproof.suite.results.Cause;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.KnownFailures;
import dev.keyproof.suite.run.SuiteRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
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
                + Shell.HERE.word(
                        Cli.HOME.resolve("tools/js-adapters/" + script + ".js").toString());
    }

    /** The others' findings take too long for every build, and are left to tools/engine-matrix. */
    private static boolean isDiagnosed(String engine) {
        return List.of("jgltf", "three-node").contains(engine);
    }

    /** So are the generated cases of the slow ones. */
    private static boolean getsGeneratedCases(String engine) {
        return List.of("jgltf", "three-node", "babylon", "playcanvas").contains(engine);
    }

    private static String writtenTopics() {
        return Corpus.bundled().listings().stream()
                .map(each -> each.id().replaceFirst("^([^/]+/[^/]+).*", "$1"))
                .distinct()
                .collect(Collectors.joining(","));
    }

    private Results run(String engine, String knownFailures) throws IOException {
        Cli.run(
                        "run",
                        "--engine",
                        engine,
                        "--strict",
                        "--only",
                        getsGeneratedCases(engine) ? "**" : writtenTopics(),
                        "--experiments",
                        isDiagnosed(engine) ? 1e6 : 0,
                        "--known-failures",
                        Cli.HOME.resolve(knownFailures),
                        "--out",
                        folder)
                .exits(0);
        Schemas.assertValid("known-failures", Cli.HOME.resolve(knownFailures));
        Schemas.assertValid("results", folder.resolve("results.json"));
        assertThat(Files.size(folder.resolve("report.html"))).isLessThan(5_000_000);
        assertThat(KnownFailures.read(Cli.HOME.resolve(knownFailures), FeatureRetrial::allFeatureIds)
                        .release())
                .as("an older list excuses changed cases")
                .isEqualTo(SuiteRun.suiteVersion());
        Results results = Results.read(folder.resolve("results.json"));
        Reach reach = Reach.of(results, folder);
        if (isDiagnosed(engine)) {
            // The aims are for all engines together, and tools/engine-matrix holds them.
            assertThat(reach.traced()).as("%s", reach).isEqualTo(reach.misses());
        }
        if (results.count(Status.NOT_RUN) == 0 && getsGeneratedCases(engine)) {
            assertThat(Files.readAllLines(Cli.HOME.resolve("docs/engines.md")))
                    .as("run tools/engine-matrix")
                    .containsAll(MarkdownReport.matrix(List.of(results)).lines().toList());
        }
        return results;
    }

    @Test
    @Tag("exhaustive")
    void jmeHasItsStepAndSparseFaultsNamed() throws IOException {
        Results results = run("jme", "conformance-tests/adapters/known-failures/jme.json");
        assertThat(results.misses().stream()
                        .flatMap(miss -> miss.causes().stream())
                        .map(Cause::fault))
                .contains("gltf/step-played-as-linear", "gltf/sparse-ignored", "gltf/skinned-node-transform-applied");
        Cli.run("run", "--engine", "jme", "--only", "gltf/cubic/scale", "--out", folder)
                .exits(1);
        assertThat(Results.read(folder.resolve("results.json")).findings())
                .extracting(Finding::title)
                .contains("Refuses files with CUBICSPLINE samplers");
        assertThat(results.misses())
                .filteredOn(miss ->
                        miss.causes().stream().map(Cause::fault).toList().equals(List.of("gltf/nlerp")))
                .isNotEmpty()
                .allMatch(miss -> miss.rule().level() == Level.RECOMMENDED);
    }

    @Test
    @Tag("exhaustive")
    void jmesCrashOnASkinWithoutNormalsIsShownAndTraced() {
        Path model = Cli.HOME.resolve("fixtures/gltf/inputs/skin/without-normals.gltf");

        assertThat(Cli.run("check", model, "--engine", "jme", "--out", folder)
                        .exits(1)
                        .out())
                .contains("SkinningControl.applySkinning");
        assertThat(Results.read(folder.resolve("results.json")).findings())
                .extracting(Finding::title)
                .containsExactly("Throws or crashes on files with a skinned mesh without normals");
    }

    @Test
    @Tag("exhaustive")
    void jgltf() throws IOException {
        assertThat(run("jgltf", "conformance-tests/adapters/known-failures/jgltf.json")
                        .count(Status.PASS))
                .isPositive();
    }

    @Tag("node")
    @ParameterizedTest
    @ValueSource(strings = {"three-node", "three-chromium", "babylon", "playcanvas", "khronos", "filament"})
    void javaScript(String engine) throws Exception {
        assertThat(run(engine, "tools/js-adapters/known-failures/" + engine + ".json")
                        .count(Status.PASS))
                .isPositive();
        if (isDiagnosed(engine)) {
            OutsideToolsTest.validateModelsBelow(folder);
        }
    }

    @Tag("node")
    @Test
    void blender() throws IOException {
        assertThat(run("blender", "tools/blender-adapter/known-failures.json").count(Status.PASS))
                .isPositive();
    }

    @Tag("node")
    @ParameterizedTest
    @ValueSource(strings = {"gltfpack", "gltf-transform-resample", "gltf-transform-optimize", "assimp"})
    void converters(String tool) throws IOException {
        assertThat(run(tool, "tools/converters/" + tool + ".json").count(Status.PASS))
                .isPositive();
    }
}
