package dev.keyproof.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.run.CaseSource;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RewritesTest {
    private static final Corpus CORPUS = Corpus.bundled();

    private static Optional<Specimen> open(Case asked, Inputs inputs) {
        return Specimen.of(CaseSource.stored(inputs).questionFor(asked));
    }

    @Test
    void aFeatureIsFoundWithItsPlaceAndIsGoneAfterItsRemoval() {
        Feature sparse = Features.all().stream()
                .filter(feature -> feature.id().equals("sparse-accessor"))
                .findFirst()
                .orElseThrow();
        try (Inputs inputs = new Inputs(CORPUS, new Assets(List.of(), List.of()))) {
            Specimen specimen =
                    open(CORPUS.get("gltf/sparse/strided-positions"), inputs).orElseThrow();

            assertThat(sparse.placesIn(specimen)).containsExactly("POSITION");
            assertThat(sparse.isIn(sparse.removedFrom(specimen).orElseThrow())).isFalse();
            assertThat(sparse.isIn(specimen)).as("the original is left alone").isTrue();
            assertThat(sparse.isIn(open(CORPUS.get("gltf/step/scale"), inputs).orElseThrow()))
                    .isFalse();
        }
    }

    @Test
    @Tag("exhaustive")
    void everyRewriteCopesWithEverySmallCase() {
        try (Inputs inputs = new Inputs(CORPUS, new Assets(List.of(), List.of()))) {
            assertThat(CORPUS.cases())
                    .filteredOn(each -> !each.input().isAsset() && !each.id().contains("large"))
                    .allSatisfy(each -> open(each, inputs)
                            .ifPresent(specimen -> Features.of(specimen)
                                    .forEach(feature -> assertThatNoException()
                                            .as("%s without %s", each.id(), feature)
                                            .isThrownBy(() -> feature.removedFrom(specimen)))));
        }
    }

    @Test
    void theCutsOfATrackOfManyKeysCanAllBeListed() {
        try (Inputs inputs = new Inputs(CORPUS, new Assets(List.of(), List.of()))) {
            assertThat(Cuts.ofFiles(open(CORPUS.get("gltf/large/66000-keys"), inputs)
                                    .orElseThrow())
                            .toList())
                    .hasSizeGreaterThan(66_000);
        }
    }
}
