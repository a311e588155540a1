package dev.keyproof.suite;

import static dev.keyproof.suite.Runs.OTHER;
import static dev.keyproof.suite.Runs.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.io.AtomicFiles;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Changes;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.Baseline;
import dev.keyproof.suite.run.KnownFailures;
import dev.keyproof.suite.run.Policy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flat curve 0 passes ZERO alone, and the flat curve 2.5 OTHER alone. */
class BaselineTest {
    @TempDir
    Path folder;

    private static Engine flat(double height) {
        return Runs.flat("Flat", () -> height);
    }

    private Results against(Results earlier, Engine engine, String... ids) {
        AtomicFiles.write(folder.resolve("results.json"), earlier.toText());
        return Runs.run(
                engine,
                new Policy(
                        false,
                        false,
                        false,
                        KnownFailures.NONE,
                        id -> "",
                        Optional.of(Baseline.read(folder, Runs.CORPUS, (asked, corpus) -> Optional.empty())),
                        Optional.empty()),
                ids);
    }

    private static Map<Changes.Kind, List<String>> changes(Results results) {
        return results.changes().orElseThrow().cases();
    }

    @Test
    void anOldMissDoesNotFail() {
        Results again = against(Runs.zero(Policy.DEFAULT, ZERO, OTHER), flat(0), ZERO, OTHER);

        assertThat(again.isOk()).isTrue();
        assertThat(changes(again)).isEmpty();
        assertThat(again.rows().get(0).verdict()).isEqualTo("differs");
    }

    @Test
    void whatBrokeFailsAndWhatWasMendedIsListed() {
        Results later = against(Runs.zero(Policy.DEFAULT, ZERO, OTHER), flat(2.5), ZERO, OTHER);

        assertThat(later.isOk()).isFalse();
        assertThat(changes(later))
                .isEqualTo(Map.of(Changes.Kind.BROKE, List.of(ZERO), Changes.Kind.MENDED, List.of(OTHER)));
        AtomicFiles.write(folder.resolve("results.json"), later.toText());
        assertThat(Results.read(folder.resolve("results.json")).changes()).isEqualTo(later.changes());
    }

    @Test
    void aCaseThatTheBaselineLacksIsNewAndDoesNotFail() {
        Results later = against(Runs.zero(Policy.DEFAULT, ZERO), flat(0), ZERO, OTHER);

        assertThat(later.isOk()).isTrue();
        assertThat(changes(later)).isEqualTo(Map.of(Changes.Kind.NEW_MISS, List.of(OTHER)));
    }

    @Test
    void aCrashInPlaceOfAWrongValueIsWorse() {
        Results later = against(
                Runs.zero(Policy.DEFAULT, OTHER),
                Runs.flat("Flat", () -> {
                    throw new IOException("boom");
                }),
                OTHER);

        assertThat(later.isOk()).isFalse();
        assertThat(changes(later)).containsOnlyKeys(Changes.Kind.WORSE);
    }

    @Test
    void givingUpACapabilityIsWorse() {
        Results earlier = Runs.zero(Policy.DEFAULT, ZERO, "gltf/step/scale");
        Results passing = earlier.withCases(earlier.cases().stream()
                .map(result ->
                        CaseResult.of(result.id(), result.rule(), Status.PASS).build())
                .toList());
        Results later = against(passing, flat(0), ZERO, "gltf/step/scale");

        assertThat(later.isOk()).isFalse();
        assertThat(changes(later)).isEqualTo(Map.of(Changes.Kind.DROPPED, List.of("gltf/step/scale")));
    }

    @Test
    void aBaselineOfOtherCasesFailsTheRun() {
        assertThat(against(Runs.zero(Policy.DEFAULT, ZERO), flat(0), OTHER).problems())
                .containsExactly(Baseline.NOTHING_COMPARED);
    }
}
