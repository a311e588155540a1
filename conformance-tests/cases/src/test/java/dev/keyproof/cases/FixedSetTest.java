package dev.keyproof.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.cases.choice.Recipe;
import dev.keyproof.cases.coverage.PairCoverage;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.cases.Listing;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FixedSetTest {
    private static final FixedSet SET = FixedSet.bundled();

    private static Stream<GeneratedCase> casesOf(String profile) {
        return SET.listings().stream()
                .map(Listing::id)
                .filter(id -> id.startsWith(profile + "/"))
                .map(SET::generated);
    }

    /** docs/generated-cases.md states these shares. */
    @Tag("exhaustive")
    @ParameterizedTest
    @CsvSource({"gltf, 0.94", "mixer, 0.94", "stored, 1", "spline, 1", "tangent, 1"})
    void everyPossiblePairAndEveryDrillIsInSomeCase(String profile, double shareOfTriples) {
        PairCoverage coverage = new PairCoverage(profile);
        casesOf(profile).map(PairCoverage.Contents::of).forEach(coverage::add);

        assertThat(coverage.pairs()).isPositive();
        assertThat(coverage.openPairs()).isEmpty();
        assertThat(coverage.openDrills()).isEmpty();
        assertThat(coverage.shareOfTriples()).isGreaterThanOrEqualTo(shareOfTriples);
    }

    @Test
    void aSetWithOneCaseLeavesPairsOpen() {
        PairCoverage coverage = new PairCoverage("gltf");
        coverage.add(PairCoverage.Contents.of(SET.generated("gltf/generated/001")));
        assertThat(coverage.openPairs().size()).isPositive().isLessThan(coverage.pairs());
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @ValueSource(strings = {"gltf", "mixer"})
    void aRequiredCaseHasNothingThatOnlyARecommendedRuleAsksFor(String profile) {
        assertThat(casesOf(profile).filter(made -> made.asked().level() == Level.REQUIRED))
                .isNotEmpty()
                .allSatisfy(made -> assertThat(PairCoverage.Contents.of(made).choices())
                        .as(made.asked().id())
                        .filteredOn(choice -> choice.level() != Level.REQUIRED)
                        .isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gltf", "mixer", "stored", "spline", "tangent"})
    void aRecipeAlwaysGivesTheSameBytesAndAnotherSeedOthers(String profile) {
        assertThat(bytesOf(Recipe.free(profile, 7)))
                .isEqualTo(bytesOf(Recipe.free(profile, 7)))
                .isNotEqualTo(bytesOf(Recipe.free(profile, 8)));
    }

    private static List<ByteBuffer> bytesOf(Recipe recipe) {
        return GeneratedCase.of(recipe, recipe.profile() + "/generated/0", FixedSet.ruleOf(recipe), any -> true)
                .files()
                .values()
                .stream()
                .map(ByteBuffer::wrap)
                .toList();
    }
}
