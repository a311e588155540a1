package dev.keyproof.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.io.AtomicFiles;
import dev.keyproof.oracle.golden.RestPoses;
import dev.keyproof.report.TerminalReport;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.results.Changes;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.run.Baseline;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two runs of one engine, compared by their findings. */
class ChangesTest {
    private static final String STEP = "gltf/step-played-as-linear";
    private static final String[] CASES = {"gltf/step/*", "gltf/sparse/*"};

    private final PlantedBugs planted = new PlantedBugs();

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        planted.close();
    }

    private Results against(Engine earlier, Engine later, String... globs) {
        AtomicFiles.write(
                folder.resolve("results.json"), PlantedBugs.run(earlier, globs).toText());
        return PlantedBugs.run(later, Optional.of(Baseline.read(folder, PlantedBugs.CORPUS, new RestPoses())), globs);
    }

    @Test
    void whatBrokeAndWhatWasMendedAreFindingsWithTheirInputs() {
        Results results = against(planted.with("gltf/sparse-ignored"), planted.with(STEP), CASES);
        AtomicFiles.write(folder.resolve("later.json"), results.toText());

        assertThat(TerminalReport.changes(Results.read(folder.resolve("later.json")), folder, false))
                .containsSubsequence(
                        "Broke:",
                        "STEP samplers are played as LINEAR",
                        "STEP keys of /nodes/0/translation",
                        "Mended",
                        "accessor.sparse is ignored",
                        "sparse at")
                .doesNotContain("gltf/step/scale");
    }

    @Test
    void aFindingThatBothRunsHaveIsNoChange() {
        Results results = against(planted.with(STEP), planted.with(STEP, "gltf/sparse-ignored"), CASES);

        assertThat(results.brokenFindings()).extracting(Finding::title).containsExactly("accessor.sparse is ignored");
        assertThat(results.changes().orElseThrow().mended()).isEmpty();
    }

    @Test
    void aCaseThatPassedBecauseNothingWasAnimatedIsNoRegression() {
        Results results = against(
                planted.ignoring((file, target, place) -> true),
                planted.with("gltf/skinned-node-transform-applied"),
                "gltf/skinned-node/animated-node",
                "gltf/linear/*");

        assertThat(results.changes().orElseThrow().of(Changes.Kind.NEW_MISS)).isNotEmpty();
        assertThat(results.changes().orElseThrow().of(Changes.Kind.BROKE)).isEmpty();
    }

    @Test
    void theSameCaseIsOneIfTheEngineAnimated() {
        Results results = against(
                planted.sound(),
                planted.with("gltf/skinned-node-transform-applied"),
                "gltf/skinned-node/animated-node",
                "gltf/linear/*");

        assertThat(results.changes().orElseThrow().of(Changes.Kind.NEW_MISS)).isEmpty();
        assertThat(results.isOk()).isFalse();
    }
}
