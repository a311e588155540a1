package dev.keyproof.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.Allowance;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.document.Data;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.faults.Faults;
import dev.keyproof.faults.Workbench;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.models.check.CheckedFile;
import dev.keyproof.models.check.FileCheck;
import dev.keyproof.models.survey.Survey;
import dev.keyproof.models.survey.UserFile;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileCheckTest {
    @TempDir
    Path folder;

    private CheckedFile check(ModelBuilder model, String fault, UnaryOperator<Engine> change) {
        Path file = folder.resolve("model.glb");
        AtomicFiles.write(file, model.toGlb());
        try (Workbench bench = new Workbench()) {
            Engine engine = change.apply(bench.engine(
                    Faults.combine(Faults.all().stream()
                            .filter(each -> each.id().equals(fault))
                            .toList()),
                    WeightConvention.NORMALIZE));
            Survey survey = Survey.of(
                    file,
                    UserFile.read(file, GltfChain.READER, warning -> {}),
                    new Survey.Scope(engine.info()::can, Survey.Scope.ALL_MOMENTS, false, clip -> true));
            return FileCheck.run(engine, new ReferenceLeeway(), file, "model", survey, (done, total) -> {});
        }
    }

    private static UnaryOperator<Engine> only(Capability... capabilities) {
        return engine -> Engine.of(
                new EngineInfo(
                        "limited", "1", Set.of(capabilities), WeightConvention.NORMALIZE, Allowances.NONE, Map.of()),
                engine::observe);
    }

    /** A hundred keys, of which one is negated, beside a channel with other key times. */
    private static ModelBuilder oneFlippedKey(int flipped) {
        ModelBuilder model = new ModelBuilder();
        NodeBuilder node = model.node("Node").showing(model.mesh().flat(1, 0, 0, 0, 2, 0, 0, 0, 3));
        model.clip("Clip")
                .linear(
                        node,
                        NodeProperty.ROTATION,
                        IntStream.range(0, 100).mapToDouble(key -> key / 32.0).toArray(),
                        Turns.row(IntStream.range(0, 100)
                                .mapToObj(key -> key == flipped ? Turns.negated(Turns.z(key)) : Turns.z(key))
                                .toArray(double[][]::new)))
                .linear(node, NodeProperty.TRANSLATION, new double[] {0, 0.3, 1}, 0, 0, 0, 1, 0, 0, 1, 2, 0);
        return model;
    }

    /** Forty targets, each of which moves one vertex of 3,000, and only at its own key. */
    private static ModelBuilder manyTargets() {
        ModelBuilder model = new ModelBuilder();
        MeshBuilder mesh = model.mesh()
                .primitive(Data.of(
                        3, IntStream.range(0, 9000).mapToDouble(at -> at % 17).toArray()));
        IntStream.range(0, 40)
                .forEach(target -> mesh.target(Data.zeros(3, 3000).replacing(7 + 71 * target, 0, 1, 0), null));
        model.clip("Clip")
                .linear(
                        model.node("Face").showing(mesh),
                        NodeProperty.WEIGHTS,
                        IntStream.range(0, 40).asDoubleStream().toArray(),
                        IntStream.range(0, 1600)
                                .mapToDouble(at -> at / 40 == at % 40 ? 1 : 0)
                                .toArray());
        return model;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 37, 62, 99})
    void aLongArcIsFoundAtAnyKey(int flipped) {
        assertThat(check(oneFlippedKey(flipped), "gltf/long-arc", engine -> engine)
                        .verdict())
                .isEqualTo(CheckedFile.Verdict.DIFFERS);
    }

    @ParameterizedTest
    @EnumSource(names = {"LOCAL_TRANSFORMS", "WORLD_MATRICES", "VERTICES"})
    void everySegmentIsSeenThroughWhateverTheEngineReports(Capability reported) {
        CheckedFile checked = check(oneFlippedKey(37), "gltf/long-arc", only(Capability.POSES, reported));
        assertThat(checked.verdict()).isEqualTo(CheckedFile.Verdict.DIFFERS);
        assertThat(checked.coverage()).asString().startsWith("2 of 2 channels, 103 of 103 keys, 101 of 101 segments");
    }

    @Test
    void aRightEngineAgreesInFullOnlyIfNothingIsLeftOut() {
        assertThat(check(oneFlippedKey(37), "", engine -> engine).verdict()).isEqualTo(CheckedFile.Verdict.AGREES);
        CheckedFile limited =
                check(oneFlippedKey(37), "", only(Capability.POSES, Capability.WORLD_MATRICES, Capability.VERTICES));
        assertThat(limited.verdict()).isEqualTo(CheckedFile.Verdict.AGREES_IN_PART);
        assertThat(limited.leftOut()).containsExactly("what needs normals, which the engine does not declare");
    }

    @Test
    void anAnimationThatWentUncheckedIsNoPass() {
        CheckedFile limited = check(manyTargets(), "", only(Capability.POSES, Capability.WORLD_MATRICES));

        assertThat(limited.verdict()).isEqualTo(CheckedFile.Verdict.NOT_COMPARED);
        assertThat(limited.coverage().unchecked())
                .containsExactly("animation 0 \"Clip\": only 0 of 40 keys and 0 of 39 segments were compared");
        assertThat(limited.leftOut()).singleElement().asString().contains("morphed-vertices");
    }

    @Test
    void oneUncheckedClipIsNotMadeUpForByAnother() {
        ModelBuilder model = oneFlippedKey(37);
        model.clip("Smile")
                .linear(
                        model.node("Face")
                                .showing(model.mesh()
                                        .flat(1, 0, 0, 0, 1, 0, 0, 0, 1)
                                        .target(0, 0, 1, 0, 0, 1, 0, 0, 1)),
                        NodeProperty.WEIGHTS,
                        new double[] {0, 1},
                        0,
                        1);

        assertThat(check(model, "", only(Capability.POSES, Capability.WORLD_MATRICES))
                        .verdict())
                .isEqualTo(CheckedFile.Verdict.NOT_COMPARED);
    }

    @Test
    void normalsThatCollapseAreSaidToBeLeftOut() {
        ModelBuilder model = new ModelBuilder();
        model.node("Flat").scaled(1, 1, 0).showing(model.mesh().flat(1, 0, 0, 0, 2, 0, 0, 0, 3));
        CheckedFile checked = check(model, "", engine -> engine);

        assertThat(checked.verdict()).isEqualTo(CheckedFile.Verdict.AGREES_IN_PART);
        assertThat(checked.leftOut())
                .singleElement()
                .asString()
                .startsWith("normals that have no one right value")
                .endsWith("(3)");
    }

    @ParameterizedTest
    @CsvSource({"1, false", "1234, false", "2998, false", "1234, true"})
    void aSpikeIsFoundAtAnyVertex(int vertex, boolean anyOrder) {
        ModelBuilder model = new ModelBuilder();
        model.node("Cloud")
                .showing(model.mesh()
                        .primitive(Data.of(3, new Random(1).doubles(9000).toArray())));
        Allowances declared = anyOrder ? Allowances.NONE.with(Allowance.ANY_VERTEX_ORDER) : Allowances.NONE;
        CheckedFile checked = check(
                model,
                "",
                engine -> Engine.of(
                        engine.info().allowing(declared),
                        (input, request) -> withSpike(engine.observe(input, request), vertex)));

        assertThat(checked.verdict()).isEqualTo(CheckedFile.Verdict.DIFFERS);
        assertThat(checked.coverage()).hasToString("3000 of 3000 vertices in 1 pose");
        assertThat(checked.misses()).singleElement().satisfies(miss -> {
            assertThat(miss.comparison().headline().orElseThrow().check().offset())
                    .isEqualTo(3 * vertex);
            assertThat(miss.golden().checks()).hasSizeLessThan(100);
        });
    }

    private static Observation withSpike(Observation right, int vertex) {
        for (Map<Target, Value> sample : ((Observation.Samples) right).samples()) {
            sample.forEach((target, value) -> {
                if (Target.Attribute.POSITIONS.isOf(target)
                        && value instanceof Value.Numbers all
                        && all.numbers().length > 3 * vertex) {
                    all.numbers()[3 * vertex] += 0.2;
                }
            });
        }
        return right;
    }

    @Test
    void everyMorphTargetIsSeenBeyondTheUsualLimit() {
        CheckedFile checked = check(manyTargets(), "gltf/targets-past-32-ignored", engine -> engine);
        assertThat(checked.verdict()).isEqualTo(CheckedFile.Verdict.DIFFERS_BEYOND_LIMITS);
        assertThat(checked.coverage()).asString().contains("40 of 40 morph targets");
    }

    @Test
    void aFileThatIsRefusedIsAskedAboutOnce() {
        CheckedFile checked = check(
                manyTargets(),
                "",
                engine -> Engine.of(engine.info(), (input, request) -> new Observation.Refused("too large")));
        assertThat(checked.unloaded()).contains("too large");
        assertThat(checked.cases()).hasSize(1);
    }

    @Test
    void aMissOnAKeptModelIsAskedAgainOfAFreshOne() {
        CheckedFile checked = check(oneFlippedKey(0), "", engine -> new Engine() {
            @Override
            public EngineInfo info() {
                return engine.info();
            }

            @Override
            public Observation observe(Path input, Request request) {
                return engine.observe(input, request);
            }

            @Override
            public Optional<Engine> keepingModels() {
                return Optional.of(Engine.of(info(), (input, request) -> new Observation.Broken("stale")));
            }
        });
        assertThat(checked.verdict()).isEqualTo(CheckedFile.Verdict.AGREES);
    }
}
