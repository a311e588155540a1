package dev.keyproof.diagnosis.naming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.keyproof.faults.Fault;
import dev.keyproof.faults.Faults;
import dev.keyproof.faults.LossyEngines;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("exhaustive")
class CatalogueScoresTest {
    private static final Corpus CORPUS = Corpus.bundled();
    private static final CatalogueScores SCORES = new CatalogueScores(CORPUS, Assets.standard(CORPUS.assets()));

    @AfterAll
    static void close() {
        SCORES.close();
    }

    static Stream<Named<Fault>> faults() {
        return Faults.all().stream().map(fault -> Named.of(fault.id(), fault));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void everyFaultIsCaughtAndNamedThroughRoundingAndNlerp(Fault fault) {
        CatalogueScores.Score outcome = SCORES.run(fault);
        assumeTrue(outcome.tried() || Boolean.getBoolean("keyproof.requireGl"), "there is no OpenGL");
        assertThat(outcome.margin()).as("the largest error, in tolerances").isGreaterThan(1);
        Footprints.bundled()
                .of(fault)
                .ifPresent(listed -> assertThat(outcome.caughtBy())
                        .as("the cases that catch it; after changing a case or a fault, run 'keyproof faults --write'")
                        .containsExactlyInAnyOrderElementsOf(listed));
        assertThat(outcome.named()).containsExactly(fault.id());
    }

    @Test
    void aGameEnginesAllowancesLetFewFaultsThrough() {
        List<Fault> faults = Faults.all().stream()
                .filter(fault -> fault.profile().equals("gltf"))
                .toList();
        assertThat(faults)
                .filteredOn(
                        fault -> !SCORES.run(fault, LossyEngines.GAME_ENGINE).isCaught())
                .hasSizeLessThanOrEqualTo(faults.size() / 10);
    }

    @Test
    void enginesThatDifferLegitimatelyPassEveryRequiredCase() {
        assertThat(SCORES.soundEngines())
                .hasSizeGreaterThan(5)
                .allSatisfy(margin ->
                        assertThat(margin.failed()).as(margin.engine()).isEmpty());
    }
}
