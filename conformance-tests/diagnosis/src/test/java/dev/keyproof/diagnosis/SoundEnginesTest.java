package dev.keyproof.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.diagnosis.naming.CatalogueScores;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("exhaustive")
class SoundEnginesTest {
    @Test
    void enginesThatDifferLegitimatelyPassEveryRequiredCase() {
        Corpus corpus = Corpus.bundled();
        try (CatalogueScores trials = new CatalogueScores(corpus, Assets.standard(corpus.assets()))) {
            assertThat(trials.soundEngines())
                    .hasSizeGreaterThan(5)
                    .allSatisfy(margin ->
                            assertThat(margin.failed()).as(margin.engine()).isEmpty());
        }
    }
}
