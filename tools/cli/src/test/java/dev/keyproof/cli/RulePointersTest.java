package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.cases.FixedSet;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each rule names the method of the reference that carries it out. */
class RulePointersTest {
    @Test
    void everyRulesMethodExists() {
        assertThat(FixedSet.suite().rules()).allSatisfy(rule -> {
            String[] parts = rule.method().split("#", -1);

            assertThat(Class.forName("dev.keyproof." + parts[0].replaceFirst("([A-Z]\\w*)\\.", "$1\\$"))
                            .getDeclaredMethods())
                    .as(rule.id())
                    .extracting(Method::getName)
                    .contains(parts[1]);
        });
    }

    @Test
    void theRulesPageLinksEachToItsFile() throws IOException {
        List<Path> links = Pattern.compile("]\\((\\S+\\.java)\\)")
                .matcher(Files.readString(Cli.HOME.resolve("docs/rules.md")))
                .results()
                .map(link -> Cli.HOME.resolve("docs").resolve(link.group(1)))
                .toList();

        assertThat(links).hasSameSizeAs(FixedSet.suite().rules()).allMatch(Files::isRegularFile);
    }

    @Test
    void theReportOfAMissNamesIt(@TempDir Path folder) {
        Cli.run("run", "--engine", "jme", "--only", "gltf/step/scale", "--experiments", 0, "--out", folder)
                .exits(1);

        assertThat(folder.resolve("report.html")).content().contains("<code>scene.Sampling#step</code>");
    }
}
