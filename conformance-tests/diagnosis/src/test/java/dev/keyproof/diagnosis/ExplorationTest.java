package dev.keyproof.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.faults.Alteration;
import dev.keyproof.faults.Fault;
import dev.keyproof.faults.Faults;
import dev.keyproof.faults.Workbench;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.oracle.reference.ReferenceAdapter;
import dev.keyproof.report.ResultsFolder;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.KnownFailures;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.SuiteRun;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplorationTest {
    @TempDir
    Path folder;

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
            Results results = Explorer.search(
                    faulty,
                    new Explorer.Search(1, 20, Optional.empty(), KnownFailures.NONE),
                    Experiments.DEFAULT,
                    () -> {});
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

    @Test
    void aSearchEndsWhenItsTimeIsUp() {
        try (Workbench bench = new Workbench()) {
            Engine sound = bench.engine(Alteration.NONE, WeightConvention.NORMALIZE);
            Explorer.Search search =
                    new Explorer.Search(1, Long.MAX_VALUE, Optional.of(Duration.ofMillis(200)), KnownFailures.NONE);
            assertThat(Explorer.search(sound, search, Experiments.DEFAULT, () -> {})
                            .count(Status.PASS))
                    .isPositive();
        }
    }

    private static Status replay(Path written, Engine engine) {
        Corpus corpus = Corpus.in(written);
        try (SuiteRun runner =
                new SuiteRun(corpus, new Assets(List.of(), List.of()), engine, Policy.DEFAULT, new ReferenceLeeway())) {
            return runner.run(corpus.cases().get(0)).status();
        }
    }
}
