package dev.keyproof.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.keyproof.adapter.Allowance;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Selection;
import dev.keyproof.suite.engine.AllowanceFormats;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Miss;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.SuiteRun;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AllowancesTest {
    private static final Corpus CORPUS = Corpus.bundled();
    private static final Assets NO_ASSETS = new Assets(CORPUS.assets(), List.of());
    private static final Workbench BENCH = new Workbench();

    @AfterAll
    static void close() {
        BENCH.close();
    }

    private static Results run(Alteration alteration, Allowances declared, String glob) {
        try (SuiteRun runner = new SuiteRun(
                CORPUS,
                NO_ASSETS,
                BENCH.engine(alteration, WeightConvention.NORMALIZE).allowing(declared),
                Policy.DEFAULT,
                new ReferenceLeeway())) {
            Selection.of(List.of(glob.split(","))).from(CORPUS).forEach(runner::run);
            return runner.finish(Optional.empty());
        }
    }

    static Stream<Named<LossyEngines.Lossy>> lossyEngines() {
        return LossyEngines.all().stream()
                .filter(lossy -> !lossy.allowances().declared().contains(Allowance.WRAPS_AT_END))
                .map(lossy -> Named.of(lossy.name(), lossy));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("lossyEngines")
    @Tag("exhaustive")
    void anEngineThatDeclaresNothingLosesPrecisionAndIsToldWhatToDeclare(LossyEngines.Lossy lossy) {
        Results results = run(lossy.alteration(), Allowances.NONE, "gltf/**");
        assertThat(results.isOk()).isFalse();
        Allowances suggested = results.suggested().orElseThrow();
        assertThat(suggested.declared()).isEqualTo(lossy.allowances().declared());
        Map<String, CaseResult> declared = run(lossy.alteration(), suggested, "gltf/**").cases().stream()
                .collect(Collectors.toMap(CaseResult::id, result -> result));
        assertThat(results.misses())
                .filteredOn(miss -> miss.is(Miss.IMPRECISE))
                .isNotEmpty()
                .allSatisfy(miss -> assertThat(declared.get(miss.id()).status().isMiss())
                        .as(miss.id())
                        .isFalse());

        // Resampling also wipes out keys that lie closer than its frames, and that is more than a loss of precision.
        if (!suggested.declared().contains(Allowance.SAMPLE_RATE)) {
            Set<String> wrong = results.misses().stream()
                    .filter(miss -> miss.is(Miss.WRONG))
                    .map(CaseResult::id)
                    .collect(Collectors.toSet());
            assertThat(run(lossy.alteration(), lossy.allowances(), "gltf/**").cases())
                    .filteredOn(result -> wrong.contains(result.id()))
                    .allSatisfy(result ->
                            assertThat(result.message()).as(result.id()).contains("left out"));
        }
    }

    /** An engine that loops is off by a whole clip, and its allowance only switches checks off. */
    @Test
    void anEngineThatAlwaysLoopsIsAdvisedNothing() {
        Results results = run(lossy("always looping"), Allowances.NONE, "gltf/ends");

        assertThat(results.rows().get(0).verdict()).isEqualTo("breaks glTF");
        assertThat(results.suggested()).isEmpty();
    }

    private static Alteration lossy(String name) {
        return LossyEngines.all().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow()
                .alteration();
    }

    @Test
    void aSmearedStepIsNoLossOfPrecisionEvenInAnEngineThatResamples() {
        Results results =
                run(lossy("frames at 30 Hz"), Allowances.NONE, "gltf/step/not-before-the-key,gltf/cubic/scale");

        assertThat(results.misses())
                .extracting(CaseResult::id, miss -> miss.is(Miss.IMPRECISE))
                .containsExactlyInAnyOrder(
                        tuple("gltf/step/not-before-the-key", false), tuple("gltf/cubic/scale", true));
        assertThat(results.suggested()).contains(Allowances.NONE.with(Allowance.SAMPLE_RATE, 30));
    }

    @Test
    void everyAllowanceHasASoundEngineOfItsOwn() {
        assertThat(LossyEngines.all())
                .extracting(lossy -> lossy.allowances().declared())
                .containsAll(Arrays.stream(Allowance.values()).map(Set::of).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gltf/step-switches-late",
                "gltf/small-morph-weights-skipped",
                "gltf/snapped-to-frames",
                "gltf/last-key-shows-first"
            })
    void aSlightMistakeIsNotExcused(String id) {
        Fault fault = Faults.all().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        assertThat(run(fault.alteration(), Allowances.NONE, "gltf/**")
                        .rows()
                        .get(0)
                        .verdict())
                .isEqualTo("breaks glTF");
    }

    @ParameterizedTest
    @CsvSource({
        "sampleRate=30, gltf/linear/between-frames",
        "sampleRate=30, gltf/step/switches-on-the-key",
        "keyBits=11, gltf/linear/far-from-origin",
        "skinWeightBits=8, gltf/skin/tiny-influence",
        "wrapsAtEnd, gltf/ends/at-last-key",
        "wrapsAtEnd, gltf/cubic/holds-outside-keys"
    })
    void aCaseThatAnAllowanceMakesMeaninglessIsNoPass(String allowances, String id) {
        assertThat(run(Alteration.NONE, AllowanceFormats.parse(allowances, "test"), id)
                        .cases())
                .extracting(CaseResult::status)
                .containsExactly(Status.UNSUPPORTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gltf/linear/short-interval", "gltf/linear,gltf/cubic,gltf/rotation"})
    void anEngineWithTheWrongUnitOfTimeDoesNotMerelyLosePrecision(String filters) {
        Alteration milliseconds = Faults.all().stream()
                .filter(each -> each.id().equals("gltf/times-in-milliseconds"))
                .findFirst()
                .orElseThrow()
                .alteration();
        Results results = run(milliseconds, Allowances.NONE, filters);

        assertThat(results.rows().get(0).verdict()).isEqualTo("breaks glTF");
        assertThat(results.suggested()).isEmpty();
    }
}
