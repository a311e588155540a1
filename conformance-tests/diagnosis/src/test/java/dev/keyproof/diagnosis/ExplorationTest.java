package dev.keyproof.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.cases.RandomCases;
import dev.keyproof.faults.Alteration;
import dev.keyproof.faults.Fault;
import dev.keyproof.faults.Faults;
import dev.keyproof.faults.SoundEngines;
import dev.keyproof.faults.Workbench;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.oracle.reference.ReferenceAdapter;
import dev.keyproof.report.ResultsFolder;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.engine.AdapterEngine;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.files.ScratchFolder;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.Question;
import dev.keyproof.suite.run.Runner;
import dev.keyproof.suite.run.SuiteRun;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplorationTest {
    private static final List<Question> QUESTIONS = new ArrayList<>();

    @TempDir
    static Path models;

    @TempDir
    Path folder;

    private static List<Question> questions() {
        if (QUESTIONS.isEmpty()) {
            RandomCases.generate(
                    new AdapterEngine(new ReferenceAdapter()).info(),
                    1,
                    300,
                    new ScratchFolder(models),
                    QUESTIONS::add);
        }
        return QUESTIONS;
    }

    @Test
    void theReferenceAgreesWithItself() {
        Exploration.assertAgreesWithReference(ReferenceAdapter::new, 1, 30, folder);
        assertThat(folder).isDirectoryNotContaining("glob:**/finding-*");
    }

    @Test
    void aDisagreementShrinksToASmallModelAndACaseThatReplaysIt() {
        Fault fault = Faults.all().stream()
                .filter(each -> each.id().equals("gltf/step-played-as-linear"))
                .findFirst()
                .orElseThrow();
        try (Workbench bench = new Workbench()) {
            Engine faulty = bench.engine(fault.alteration(), WeightConvention.NORMALIZE);
            Results results = Explorer.search(faulty, 1, 30, Experiments.DEFAULT, done -> {});
            ResultsFolder.forExploration(folder).writeExploration(results);
            Finding finding = results.findings().get(0);
            Path written = folder.resolve("finding-1");

            assertThat(results.findings()).hasSize(1);
            assertThat(finding.triggers()).containsExactly("STEP samplers");
            assertThat(finding.cause()).contains(fault.cause());
            assertThat(new GltfReader()
                            .read(written.resolve(finding.repro().orElseThrow().input()))
                            .nodes())
                    .hasSize(1);
            assertThat(replay(written, faulty)).isEqualTo(Status.FAIL);
            assertThat(replay(written.resolve("passing"), faulty)).isEqualTo(Status.PASS);
            assertThat(replay(written, bench.engine(Alteration.NONE, WeightConvention.NORMALIZE)))
                    .isEqualTo(Status.PASS);
        }
    }

    private static boolean misses(Engine engine, Question question) {
        return new Runner(engine, (asked, info) -> Expectation.exactly(asked.golden()))
                .ask(question)
                .answer()
                .filter(found -> !found.comparison().passes())
                .isPresent();
    }

    private static Status replay(Path written, Engine engine) {
        Corpus corpus = Corpus.in(written);
        try (SuiteRun runner =
                new SuiteRun(corpus, new Assets(List.of(), List.of()), engine, Policy.DEFAULT, new ReferenceLeeway())) {
            return runner.run(corpus.cases().get(0)).status();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gltf/targets-past-32-ignored",
                "gltf/vertex-numbers-in-16-bits",
                "gltf/small-changes-dropped",
                "gltf/shared-key-times-rescaled",
                "gltf/copies-share-their-pose",
                "mixer/small-weights-skipped",
                "mixer/additive-origin-shared",
                "mixer/exact-landing-is-no-finish",
                "mixer/stop-resets-settings"
            })
    @Tag("exhaustive")
    void randomModelsReachLimitsAndSharedState(String id) {
        Fault fault = Faults.all().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        try (Workbench bench = new Workbench()) {
            Engine faulty = bench.engine(fault.alteration(), WeightConvention.NORMALIZE);
            assertThat(questions().stream().anyMatch(question -> misses(faulty, question)))
                    .isTrue();
        }
    }

    @Test
    @Tag("exhaustive")
    void noSoundEngineIsBlamedForARandomModel() {
        try (Workbench bench = new Workbench()) {
            Map<String, Engine> engines = SoundEngines.on(bench);
            for (String name : List.of("float32", "nlerp", "fill-rest")) {
                assertThat(questions()).as(name).noneMatch(question -> misses(engines.get(name), question));
            }
        }
    }
}
