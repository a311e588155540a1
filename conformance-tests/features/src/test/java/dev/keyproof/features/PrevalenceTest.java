package dev.keyproof.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PrevalenceTest {
    @Test
    void eachFurtherFeatureMakesAFileRarerAndNoneMakesItImpossible() {
        assertThat(List.of(
                        Prevalence.of(List.of("unknown-chunk", "skins")),
                        Prevalence.of(List.of("unknown-chunk")),
                        Prevalence.of(List.of("skins")),
                        Prevalence.of(List.of())))
                .isSorted()
                .doesNotHaveDuplicates()
                .allMatch(share -> share > 0 && share <= 1);
    }
}
