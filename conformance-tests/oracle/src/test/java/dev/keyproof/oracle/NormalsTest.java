package dev.keyproof.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.document.Data;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.compare.Comparison;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Three vertices with the normal (1, 1, 0), and answers that give each of them the normal (x, y, 0). */
class NormalsTest {
    private static final Target NORMALS = new Target.OfVertices(false, 0, 0, Target.Attribute.NORMALS);

    @TempDir
    Path folder;

    private final ModelBuilder model = new ModelBuilder();
    private final MeshBuilder mesh = model.mesh()
            .primitive(Data.of(3, 1, 0, 0, 0, 1, 0, 0, 1, 1))
            .attribute(
                    "NORMAL",
                    Data.of(
                            3,
                            Arrays.stream(new double[] {1, 1, 0, 1, 1, 0, 1, 1, 0})
                                    .map(part -> part / Math.sqrt(2))
                                    .toArray()));
    private final NodeBuilder node = model.node("Mesh").showing(mesh);

    private boolean passes(double x, double y) {
        Path file = folder.resolve("model.glb");
        AtomicFiles.write(file, model.toGlb());
        try (Painter painter = new Painter()) {
            Golden golden = new ModelOracle(
                            ReferenceModels.drawnBy(painter),
                            file,
                            PoseRequest.of(-1, new double[1], List.of(NORMALS)),
                            Set.of(),
                            3)
                    .golden();
            Observation answer = new Observation.Samples(List.of(Map.of(NORMALS, Value.of(x, y, 0, x, y, 0, x, y, 0))));
            assertThat(golden.checks()).hasSize(3);
            return Comparison.of(golden, WeightConvention.NORMALIZE, answer).passes();
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "by the inverse transpose, 0.5, 1, true",
        "by the plain matrix, 2, 1, true",
        "between the two, 1, 1, false",
        "opposite to the first, -0.5, -1, false",
        "opposite to the second, -2, -1, false",
        "not a number, NaN, 1, false"
    })
    void onlyALegitimateNormalPassesUnderAnUnevenScale(String name, double x, double y, boolean right) {
        node.scaled(2, 1, 1);

        assertThat(passes(x, y)).as(name).isEqualTo(right);
    }

    /** One joint only moves, and the other triples x. Their blend doubles x. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "by the inverse transpose of the blend, 1, 2, true",
        "by the blend itself, 2, 1, true",
        "by each joint's inverse transpose, 2, 3, true",
        "not transformed, 1, 1, false",
        "flipped, -2, -3, false"
    })
    void onlyALegitimateNormalPassesBetweenJoints(String name, double x, double y, boolean right) {
        double[] halves = {0, 0.5, 1, 0.5};
        mesh.influences(halves, halves, halves);
        node.skinnedBy(model.skin(
                null,
                List.of(model.node("Moved").at(0, 5, 7), model.node("Stretched").scaled(3, 1, 1))));

        assertThat(passes(x, y)).as(name).isEqualTo(right);
    }
}
