package dev.keyproof.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultsTest {
    @TempDir
    Path folder;

    @Test
    void theCatalogueCoversEveryProfile() {
        assertThat(Faults.all()).extracting(Fault::id).doesNotHaveDuplicates();
        assertThat(Faults.all()).extracting(Fault::profile).containsAll(Case.PROFILES);
    }

    /** STEP keys go from x = 0 to x = 4 in a second, and are sampled a quarter of the way. */
    @ParameterizedTest
    @CsvSource({"'', 0", "gltf/step-played-as-linear, 1", "gltf/long-arc, 0"})
    void aFaultChangesWhatItNamesAndNothingElse(String id, double x) {
        ModelBuilder model = new ModelBuilder();
        model.clip("Clip")
                .add(
                        model.node("Node"),
                        NodeProperty.TRANSLATION,
                        ClipBuilder.Mode.STEP,
                        new double[] {0, 1},
                        0,
                        0,
                        0,
                        4,
                        0,
                        0);
        Path file = folder.resolve("model.glb");
        AtomicFiles.write(file, model.toGlb());
        Target translation = Target.of(0, Target.Part.TRANSLATION);
        try (Workbench bench = new Workbench()) {
            Engine engine = bench.engine(
                    Faults.combine(Faults.all().stream()
                            .filter(fault -> fault.id().equals(id))
                            .toList()),
                    WeightConvention.NORMALIZE);

            assertThat(engine.observe(file, PoseRequest.of(0, new double[] {0.25}, List.of(translation))))
                    .isEqualTo(new Observation.Samples(List.of(Map.of(translation, Value.of(x, 0, 0)))));
        }
    }
}
