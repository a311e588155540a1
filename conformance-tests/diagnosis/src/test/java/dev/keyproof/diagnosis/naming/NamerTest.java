package dev.keyproof.diagnosis.naming;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.faults.Fault;
import dev.keyproof.faults.Faults;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Scores the diagnosis on a seeded sample, and prints the figures of docs/evidence.md. */
@Tag("exhaustive")
class NamerTest {
    private static final int SAMPLE = Integer.getInteger("keyproof.sample", 20);

    /** Images are left out, so that the sample is the same without OpenGL; nlerp is part of the noise. */
    private static final List<Fault> FAULTS = Faults.all().stream()
            .filter(fault ->
                    !fault.profile().equals("render") && !Faults.nlerp().contains(fault))
            .toList();

    private static CatalogueScores scores() {
        return new CatalogueScores(Corpus.bundled(), new Assets(List.of(), List.of()));
    }

    private static <T> List<T> sampleOf(Stream<T> all) {
        List<T> shuffled = all.collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(shuffled, new Random(1));
        return shuffled.subList(0, Math.min(SAMPLE, shuffled.size()));
    }

    @Test
    void twoFaultsOfOneProfileAreToldApart() {
        List<List<Fault>> pairs = sampleOf(FAULTS.stream()
                .flatMap(a -> FAULTS.stream()
                        .filter(b -> a.profile().equals(b.profile()) && a.id().compareTo(b.id()) < 0)
                        .map(b -> List.of(a, b))));
        int[] byNumberNamed = new int[3];
        List<String> wrong = new ArrayList<>();
        try (CatalogueScores scores = scores()) {
            for (List<Fault> pair : pairs) {
                List<String> ids = pair.stream().map(Fault::id).toList();
                Set<String> named = scores.name(pair, Faults.all());
                byNumberNamed[(int) ids.stream().filter(named::contains).count()]++;
                if (!ids.containsAll(named)) {
                    wrong.add(ids + " as " + named);
                }
            }
        }
        System.out.println(
                "Pairs with none, one and both named: " + Arrays.toString(byNumberNamed) + "; wrongly: " + wrong);
        assertThat(byNumberNamed[2]).isGreaterThanOrEqualTo(pairs.size() * 4 / 5);
        assertThat(wrong).isEmpty();
    }

    @Test
    void aMistakeThatIsNotInTheCatalogueSeldomGetsAName() {
        List<Fault> unknown = sampleOf(FAULTS.stream());
        List<String> wrong = new ArrayList<>();
        try (CatalogueScores scores = scores()) {
            for (Fault fault : unknown) {
                Set<String> named = scores.name(
                        List.of(fault),
                        Faults.all().stream()
                                .filter(other -> !other.equals(fault))
                                .toList());
                if (!named.isEmpty()) {
                    wrong.add(fault.id() + " as " + named);
                }
            }
        }
        System.out.println("Of " + unknown.size() + " faults left out of the catalogue, named all the same: " + wrong);
        // Some faults hold a narrower one, as playing all STEP keys linearly holds doing so for weights.
        assertThat(wrong).hasSizeLessThanOrEqualTo(unknown.size() / 10);
    }
}
