package dev.keyproof.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.cases.FixedSet;
import dev.keyproof.document.GltfFile;
import dev.keyproof.faults.Alteration;
import dev.keyproof.faults.Workbench;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Selection;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.Question;
import dev.keyproof.suite.run.SuiteRun;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** An engine gets every input that it can load, and is held to what it reports. */
class NarrowingTest {
    private static final Corpus CORPUS = FixedSet.suite();

    /** Reports no tangents, and perhaps morphs its normals by the tangents' displacements. */
    private static Results run(boolean mixesUp) {
        Consumer<ObjectNode> mixUp = document -> document.findValues("targets").stream()
                .flatMap(GltfFile::objects)
                .filter(target -> mixesUp && target.has("TANGENT"))
                .forEach(target -> target.set("NORMAL", target.get("TANGENT")));
        Alteration none = Alteration.NONE;
        try (Workbench bench = new Workbench()) {
            Engine whole = bench.engine(
                    new Alteration(
                            List.of(mixUp),
                            none.model(),
                            none.modelStages(),
                            none.curveStages(),
                            none.request(),
                            none.answer()),
                    WeightConvention.NORMALIZE);
            EngineInfo info = new EngineInfo(
                    "No tangents",
                    "1",
                    EnumSet.complementOf(EnumSet.of(Capability.TANGENTS)),
                    WeightConvention.NORMALIZE,
                    Allowances.NONE,
                    Map.of());
            Engine engine = Engine.of(info, (input, request) -> {
                assertThat(request.targets())
                        .noneMatch(target -> target instanceof Target.OfVertices part
                                && part.attribute() == Target.Attribute.TANGENTS);
                return whole.observe(input, request);
            });
            try (SuiteRun run = new SuiteRun(
                    CORPUS, new Assets(List.of(), List.of()), engine, Policy.DEFAULT, new ReferenceLeeway())) {
                Selection.of(List.of("gltf/generated/11*")).from(CORPUS).forEach(run::run);
                return run.finish(Optional.empty());
            }
        }
    }

    @Test
    void anEngineWithoutTangentsPassesOnTheRest() {
        assertThat(run(false).cases()).isNotEmpty().allMatch(result -> result.status() == Status.PASS);
    }

    @Test
    void anEngineThatDoesNotBlendIsNotAskedForWeights() {
        Question question = new Question(CORPUS.get("mixer/generated/001"), Path.of("unread"), Golden.REFUSAL);
        EngineInfo info = new EngineInfo(
                "One action",
                "1",
                Set.of(Capability.PLAYBACK, Capability.ACTION_STATE),
                WeightConvention.NORMALIZE,
                Allowances.NONE,
                Map.of());

        assertThat(new ReferenceLeeway().reportable(question, info))
                .anyMatch(Target.State.TIME::isOf)
                .noneMatch(Target.State.WEIGHT::isOf);
    }

    @Test
    void tangentsThatLeakIntoItsNormalsAreCaught() {
        assertThat(run(true).misses())
                .isNotEmpty()
                .allSatisfy(miss -> assertThat(miss.brief()).contains("normal"));
    }
}
