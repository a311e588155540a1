package dev.keyproof.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class FeatureIdsTest {
    /** An id may be added to the list, and never changed or taken off it. */
    @Test
    void theIdsAreThoseOnRecord() throws IOException {
        try (InputStream list = FeatureIdsTest.class.getResourceAsStream("ids.txt")) {
            assertThat(Features.all())
                    .extracting(Feature::id)
                    .containsExactlyInAnyOrderElementsOf(new String(list.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .toList());
        }
    }

    @Test
    void idsAndPhrasesArePlainAndDistinct() {
        assertThat(Features.all())
                .extracting(Feature::id)
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("[a-z0-9]+(-[a-z0-9]+)*"));
        assertThat(Features.all()).extracting(Feature::name).doesNotHaveDuplicates();
    }
}
