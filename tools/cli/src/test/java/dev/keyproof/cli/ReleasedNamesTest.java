package dev.keyproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The names that users have put in scripts and lists are still there. */
class ReleasedNamesTest {
    private static List<String> lines(Release release, String name) throws IOException {
        List<String> lines = new String(release.bytes(name), UTF_8).lines().toList();
        assertThat(lines).isNotEmpty();
        return lines;
    }

    private static List<String> without(Collection<String> all, Collection<String> some) {
        return all.stream().filter(each -> !some.contains(each)).toList();
    }

    @ParameterizedTest
    @MethodSource(Release.EACH)
    void everyCommandLineStillParses(Release release) throws IOException, ReflectiveOperationException {
        List<String> released = lines(release, "commands.txt");
        Collection<String> today = CommandFacts.all();
        assertThat(without(released, today))
                .as("what no longer holds")
                .filteredOn(fact -> !fact.endsWith(CommandFacts.REQUIRED))
                .isEmpty();
        assertThat(without(today, released))
                .as("what a released command now demands")
                .filteredOn(fact -> fact.endsWith(CommandFacts.REQUIRED))
                .filteredOn(fact -> released.contains(fact.replaceFirst(" [-#].*", "")))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource(Release.EACH)
    void everyCaseKeepsItsId(Release release) throws IOException {
        List<String> today = Cli.run("list", "--json")
                .json()
                .path("cases")
                .valueStream()
                .map(each -> each.path("id").asText())
                .toList();
        assertThat(without(lines(release, "case-ids.txt"), today))
                .as("ids that are gone")
                .isEmpty();
    }
}
