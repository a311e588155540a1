package dev.keyproof.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Selection;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
    private static final List<String> IDS = List.of("a/b", "a/b/c", "a/x", "d/b");

    @ParameterizedTest
    @CsvSource({"a/*, a/b a/x", "a/**, a/b a/b/c a/x", "*/b, a/b d/b", "a/b, a/b", "**/c, a/b/c"})
    void aStarStaysWithinOnePartAndTwoCrossParts(String glob, String selected) {
        assertThat(String.join(
                        " ",
                        Selection.of(List.of(glob))
                                .from(IDS, each -> caseCalled(each).listing())))
                .isEqualTo(selected);
    }

    @Test
    void aFilterThatMatchesNothingIsAnErrorEvenBesideOneThatDoes() {
        assertThatThrownBy(() -> Selection.of(List.of("a/*", "a.b"))
                        .from(IDS, each -> caseCalled(each).listing()))
                .hasMessageContaining("'a.b'");
    }

    @Test
    void shardsCoverEveryCaseOnce() {
        assertThat(Stream.of("1/3", "2/3", "3/3")
                        .flatMap(shard ->
                                Selection.ALL
                                        .shard(shard)
                                        .from(IDS, each -> caseCalled(each).listing())
                                        .stream()))
                .containsExactlyInAnyOrderElementsOf(IDS);
        assertThatThrownBy(() -> Selection.ALL.shard("0/3")).hasMessageContaining("I/N");
        assertThatThrownBy(() -> Selection.ALL
                        .shard("5/5")
                        .from(IDS, each -> caseCalled(each).listing()))
                .hasMessageContaining("no case");
    }

    private static Case caseCalled(String id) {
        Case any = Runs.CORPUS.get(Runs.ZERO);
        return new Case(id, any.rule(), "", any.needs(), any.input(), any.request());
    }
}
