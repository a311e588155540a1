package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Selection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users type to name commands, cases and rules, and what they get for a slip. */
class NamesTest {
    @TempDir
    Path folder;

    private static List<String> listed(String filter, String member) {
        return Cli.run("list", "--only", filter, "--json").json().findValuesAsText(member);
    }

    @Test
    void aProfileATopicAndARuleEachSelectTheirCases() {
        assertThat(listed("gltf", "id")).isEqualTo(listed("gltf/**", "id"));
        assertThat(listed("spline/keys/", "id")).isEqualTo(listed("spline/keys/*", "id"));
        assertThat(listed("spline/few-keys", "rule")).hasSizeGreaterThan(1).containsOnly("spline/few-keys");
    }

    @Test
    void everyRuleCanBeSelectedAndNoneHidesACase() {
        Corpus corpus = Corpus.bundled();

        assertThat(corpus.rules())
                .allSatisfy(rule -> assertThat(Selection.of(List.of(rule.id())).from(corpus))
                        .containsAll(corpus.cases().stream()
                                .filter(each -> each.rule().equals(rule))
                                .toList()));
    }

    @Test
    void aRuleIsShownWithItsCases() {
        assertThat(Cli.run("show", "spline/few-keys").exits(0).out())
                .contains("spline/few-keys (required)", "spline/keys/none");
    }

    @ParameterizedTest
    @CsvSource({
        "show gltf/step/scael, gltf/step/scale",
        "show step/scale, gltf/step/scale",
        "list --only gtlf, gltf",
        "list --only gltf/cubik/*, gltf/cubic",
        "show spline/few_keys, spline/few-keys",
        "rnu, run",
        "run --stirct, --strict",
        "run --engine babylone, babylon"
    })
    void aSlipGetsASuggestion(String typed, String meant) {
        assertThat(Cli.run((Object[]) typed.split(" ")).exits(2).err()).contains("(did you mean " + meant);
    }

    @Test
    void helpTakesACommand() {
        assertThat(Cli.run("help", "run").exits(0).out()).contains("--known-failures");
        assertThat(Cli.run("help").exits(0).out()).contains("snapshot", "init");
        Cli.run("help", "nothing").exits(2);
    }

    @Test
    void initOverwritesNothing() throws IOException {
        Files.writeString(folder.resolve("pom.xml"), "mine");

        assertThat(Cli.run("init", "java", "--out", folder).exits(2).err()).contains("pom.xml");
        assertThat(folder.toFile().list()).containsExactly("pom.xml");
        assertThat(Cli.run("init", "java", "--out", folder.resolve("new"))
                        .exits(0)
                        .out())
                .contains("mvn test");
        assertThat(folder.resolve("new/pom.xml"))
                .hasSameTextualContentAs(Cli.HOME.resolve("tools/example-project/pom.xml"));
    }
}
