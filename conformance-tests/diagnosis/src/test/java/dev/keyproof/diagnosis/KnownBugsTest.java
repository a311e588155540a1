package dev.keyproof.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.cases.FixedSet;
import dev.keyproof.faults.Faults;
import dev.keyproof.faults.Workbench;
import dev.keyproof.io.InputException;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.cases.Selection;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.KnownFailures;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.SuiteRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Known failures that are given by features, on engines with one or two planted faults. */
class KnownBugsTest {
    private static final String STEP = "gltf/step-played-as-linear";
    private static final String SPARSE = "gltf/sparse-ignored";
    private static final Corpus CORPUS = FixedSet.suite();
    private static final List<String> CASES = List.of("gltf/generated/00*", "gltf/generated/01*");

    @TempDir
    Path folder;

    private KnownFailures list(String text) throws IOException {
        return KnownFailures.read(Files.writeString(folder.resolve("known.json"), text), FeatureRetrial::allFeatureIds);
    }

    private KnownFailures listOf(String feature) throws IOException {
        return list("{\"version\": 2, \"suiteVersion\": \"" + SuiteRun.suiteVersion()
                + "\", \"failures\": [{\"features\": [\"" + feature + "\"], \"reason\": \"Planted.\"}]}");
    }

    private static Engine engineWith(Workbench bench, String... faults) {
        return bench.engine(
                Faults.combine(Faults.all().stream()
                        .filter(fault -> List.of(faults).contains(fault.id()))
                        .toList()),
                WeightConvention.NORMALIZE);
    }

    private SuiteRun runOver(Engine engine, KnownFailures known, Optional<KnownFailures> toUpdate) {
        SuiteRun run = new SuiteRun(
                new Inputs(CORPUS, new Assets(List.of(), List.of())),
                engine,
                new Policy(false, false, false, known, id -> id, Optional.empty(), toUpdate),
                new ReferenceLeeway(),
                new FeatureRetrial(folder));
        Selection.of(CASES).from(CORPUS).forEach(run::run);
        return run;
    }

    private Results run(KnownFailures known, String... faults) {
        try (Workbench bench = new Workbench();
                SuiteRun run = runOver(engineWith(bench, faults), known, Optional.empty())) {
            return run.finish(Optional.empty());
        }
    }

    @Test
    void aListedBugIsExcused() throws IOException {
        Results results = run(listOf("step-sampler"), STEP);
        assertThat(results.count(Status.KNOWN_FAILURE)).isPositive();
        assertThat(results.isOk()).isTrue();
    }

    @Test
    void havingTheFeaturesIsNoExcuse() throws IOException {
        Results results = run(listOf("step-sampler"), SPARSE);
        assertThat(results.isOk()).isFalse();
    }

    @Test
    void aNewBugBehindAListedOneFailsTheRun() throws IOException {
        Set<String> excused = run(listOf("step-sampler"), STEP).misses().stream()
                .map(CaseResult::id)
                .collect(Collectors.toSet());
        assertThat(run(listOf("step-sampler"), STEP, "gltf/child-times-parent").misses())
                .filteredOn(miss -> excused.contains(miss.id()) && miss.failsRun())
                .isNotEmpty()
                .allSatisfy(miss ->
                        assertThat(miss.message()).contains("also fails without the listed features step-sampler"));
    }

    @Test
    void aWrittenListGivesFeaturesAndMakesTheRunPass() throws IOException {
        Path file = folder.resolve("written.json");
        try (Workbench bench = new Workbench();
                SuiteRun run = runOver(engineWith(bench, STEP), KnownFailures.NONE, Optional.of(KnownFailures.NONE))) {
            assertThat(run.finish(Optional.of(new ReferenceAnalyst(Experiments.DEFAULT)))
                            .isOk())
                    .isFalse();
            run.updatedList().write(file);
        }
        assertThat(file).content().contains("\"features\": [\"step-sampler\"]").doesNotContain("\"case\"");
        assertThat(run(list(Files.readString(file)), STEP).isOk()).isTrue();
    }

    @Test
    void aListFromBeforeGeneratedCasesStaysGreen() throws IOException {
        Results results = run(list("{\"version\": 1, \"suiteVersion\": \"0.2.0\", \"failures\": []}"), STEP);
        assertThat(results.misses()).isNotEmpty();
        assertThat(results.isOk()).isTrue();
    }

    @Test
    void anUnknownFeatureIsNamedWithTheNearest() {
        assertThatThrownBy(() -> listOf("step-samplers"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("known.json", "failures[0]", "did you mean step-sampler");
    }

    @Test
    void explorationPassesOverAListedBug() throws IOException {
        try (Workbench bench = new Workbench()) {
            Results results = Explorer.search(
                    engineWith(bench, STEP),
                    new Explorer.Search(1, 12, Optional.empty(), listOf("step-sampler")),
                    Experiments.DEFAULT,
                    () -> {});
            assertThat(results.count(Status.KNOWN_FAILURE)).isPositive();
            assertThat(results.findings()).isEmpty();
        }
    }
}
