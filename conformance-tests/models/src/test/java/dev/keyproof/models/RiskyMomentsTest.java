package dev.keyproof.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.faults.Faults;
import dev.keyproof.faults.Workbench;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.models.snapshot.Snapshot;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.SuiteRun;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A default snapshot keeps few of a long clip's moments, and those must show the one key that goes wrong. */
class RiskyMomentsTest {
    private static final int KEYS = 600;

    @TempDir
    Path folder;

    private List<String> missesOf(String fault, ModelBuilder model) {
        Path file = folder.resolve("model.glb");
        AtomicFiles.write(file, model.toGlb());
        Path stored = folder.resolve("snapshot");
        Snapshot.of(stored, new Snapshot.Wish(List.of(file), Optional.empty(), Optional.empty()), warning -> {})
                .write();
        Corpus corpus = Corpus.in(stored);
        try (Workbench bench = new Workbench();
                SuiteRun runner = new SuiteRun(
                        corpus,
                        new Assets(List.of(), List.of()),
                        bench.engine(
                                Faults.combine(Faults.all().stream()
                                        .filter(each -> each.id().equals(fault))
                                        .toList()),
                                WeightConvention.NORMALIZE),
                        Policy.DEFAULT,
                        new ReferenceLeeway())) {
            return corpus.cases().stream()
                    .map(runner::run)
                    .filter(CaseResult::failsRun)
                    .map(CaseResult::id)
                    .toList();
        }
    }

    private static ModelBuilder turning(IntFunction<double[]> keys) {
        ModelBuilder model = new ModelBuilder();
        model.clip("Clip")
                .linear(
                        model.node("Node"),
                        NodeProperty.ROTATION,
                        IntStream.range(0, KEYS).mapToDouble(key -> key / 30.0).toArray(),
                        Turns.row(IntStream.range(0, KEYS).mapToObj(keys).toArray(double[][]::new)));
        return model;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 137, 412, 598})
    void aFlippedKeyIsKeptForLocalValuesAndForMatrices(int flipped) {
        ModelBuilder model = turning(key -> key == flipped ? Turns.negated(Turns.z(key / 4.0)) : Turns.z(key / 4.0));

        assertThat(missesOf("gltf/long-arc", model))
                .contains("gltf/model/clip/risky-local", "gltf/model/clip/risky-world");
        assertThat(missesOf("", model)).isEmpty();
    }

    @Test
    void theOneJumpOfAStepTrackIsKept() {
        ModelBuilder model = new ModelBuilder();
        model.clip("Clip")
                .add(
                        model.node("Node"),
                        NodeProperty.TRANSLATION,
                        ClipBuilder.Mode.STEP,
                        IntStream.range(0, KEYS).mapToDouble(key -> key / 30.0).toArray(),
                        IntStream.range(0, 3 * KEYS)
                                .mapToDouble(at -> at < 3 * 137 ? 0 : 1)
                                .toArray());

        assertThat(missesOf("gltf/step-switches-late", model)).contains("gltf/model/clip/risky-local");
    }
}
