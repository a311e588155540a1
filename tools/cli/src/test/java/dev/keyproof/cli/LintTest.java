package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LintTest {
    @Test
    void errorProneReadsEveryModule() throws IOException {
        List<String> folders = Pattern.compile("<module>(.*)</module>")
                .matcher(Files.readString(Cli.HOME.resolve("pom.xml")))
                .results()
                .flatMap(module -> Stream.of("main", "test").map(kind -> module.group(1) + "/src/" + kind + "/java"))
                .filter(folder -> Files.isDirectory(Cli.HOME.resolve(folder)))
                .toList();

        assertThat(folders).contains("reference-impl/core/src/main/java");
        assertThat(Cli.HOME.resolve("tools/lint/pom.xml")).content().contains(folders);
    }
}
