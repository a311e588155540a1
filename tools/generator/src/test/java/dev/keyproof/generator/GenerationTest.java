package dev.keyproof.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.io.AtomicFiles;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.CorpusFiles;
import dev.keyproof.suite.cases.Fingerprints;
import dev.keyproof.suite.cases.Selection;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerationTest {
    private static final Path HOME = Path.of(System.getProperty("keyproof.home"));

    @TempDir
    Path checkout;

    private Generation generate(String glob) {
        return Generation.of(
                checkout,
                manifest -> new Assets(manifest, List.of()),
                Selection.of(List.of(glob)),
                (done, total) -> {});
    }

    private void copy(String path) throws IOException {
        AtomicFiles.write(checkout.resolve(path), Files.readAllBytes(HOME.resolve(path)));
    }

    private void copyFixtures() throws IOException {
        try (Stream<Path> files = Files.walk(HOME.resolve("fixtures"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                copy(HOME.relativize(file).toString());
            }
        }
    }

    @Test
    void theCheckedInFilesAreWhatTheGeneratorMakes() {
        Generation generation = Generation.of(HOME, Assets::standard, Selection.ALL, (done, total) -> {});
        assertThat(generation.changes())
                .as("run 'tools/keyproof golden' and review the difference")
                .isEmpty();
        if (Boolean.getBoolean("keyproof.requireGl")) {
            assertThat(generation.unchecked())
                    .allMatch(id -> Corpus.bundled().get(id).input().isAsset());
        }
    }

    @Test
    void anEditedGoldenIsReportedWithTheSizeOfTheChange() throws IOException {
        copyFixtures();
        Path golden = checkout.resolve(Corpus.goldenPath("spline/keys/constant-member"));
        Files.writeString(golden, Files.readString(golden).replace("2.5", "2.75"));
        assertThat(generate("spline/keys/*").changes())
                .singleElement()
                .asString()
                .contains("constant-member.json", "0.25");
    }

    /** {@code golden} removes only what an earlier list names, so nothing else would notice a stray file. */
    @Test
    void everyInputGoldenAndImageBelongsToACase() throws IOException {
        Set<String> listed = CorpusFiles.listedIn(HOME, each -> true);
        for (String folder : List.of("fixtures", "golden-images")) {
            try (Stream<Path> files = Files.walk(HOME.resolve(folder))) {
                assertThat(files.filter(Files::isRegularFile)
                                .map(file -> HOME.relativize(file).toString().replace(File.separatorChar, '/'))
                                .filter(path -> path.matches("golden-images/.*|.*/(inputs|goldens)/.*")
                                        && !path.contains("/.")
                                        && !listed.contains(path)))
                        .isEmpty();
            }
        }
    }

    @Test
    void everyRuleHasACaseAndEveryCaseARule() {
        Corpus corpus = Corpus.bundled();
        assertThat(corpus.cases()).extracting(Case::id).doesNotHaveDuplicates();
        assertThat(corpus.cases().stream().map(Case::rule).distinct())
                .containsExactlyInAnyOrderElementsOf(corpus.rules());
    }

    @Test
    void aGoldenThatMovesInItsLastDigitIsNoChangedCase() throws IOException {
        copyFixtures();
        Case asked = Corpus.bundled().get("spline/keys/constant-member");
        Path golden = checkout.resolve(Corpus.goldenPath(asked.id()));
        String right = Files.readString(golden);
        for (String stored : List.of("2.500000001", "2.500001")) {
            Files.writeString(golden, right.replace("2.5", stored));
            Fingerprints then = new Fingerprints(Map.of(asked.id(), Fingerprints.of(Corpus.in(checkout), asked)));
            generate("spline/keys/*").changes().forEach(change -> change.apply(checkout));

            assertThat(golden).hasContent(right);
            assertThat(then.changedIn(Corpus.in(checkout)).test(asked))
                    .as(stored)
                    .isEqualTo(stored.equals("2.500001"));
        }
    }
}
