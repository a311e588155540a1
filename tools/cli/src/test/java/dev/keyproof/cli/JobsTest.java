package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.suite.engine.Shell;
import dev.keyproof.suite.results.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobsTest {
    @TempDir
    Path folder;

    private List<String> outcomes(int jobs) {
        Path out = folder.resolve("jobs" + jobs);
        Cli.run(
                        "run",
                        "--exec",
                        "echo >> "
                                + Shell.HERE.word(
                                        folder.resolve("starts" + jobs).toString()) + " && " + Cli.serve(""),
                        "--only",
                        "gltf/step,spline/keys",
                        "--jobs",
                        jobs,
                        "--out",
                        out)
                .exits(0);
        return Results.read(out.resolve("results.json")).cases().stream()
                .map(each -> each.id() + each.status() + each.usage())
                .toList();
    }

    @Test
    void severalProcessesGiveTheSameResultsInTheSameOrder() throws IOException {
        assertThat(outcomes(2)).isEqualTo(outcomes(1)).hasSizeGreaterThan(4);
        assertThat(Files.readAllLines(folder.resolve("starts2"))).hasSize(2);
    }

    @Test
    void whatCannotBeSharedOutIsRefused() {
        assertThat(Cli.run("run", "--engine", "jme", "--jobs", 2).exits(2).err())
                .contains("--shard");
        assertThat(Cli.run("run", "--jobs", 0).exits(2).err()).contains("from 1");
    }

    @Test
    void aWarningOfAnyProcessIsShown() {
        String once = Shell.HERE.word(folder.resolve("first").toString());

        assertThat(Cli.run(
                                "run",
                                "--exec",
                                "mkdir " + once + " 2>/dev/null || echo chatter; " + Cli.serve(""),
                                "--only",
                                "spline/keys",
                                "--jobs",
                                2,
                                "--out",
                                folder.resolve("out"))
                        .exits(0)
                        .out())
                .contains("The first such line: chatter");
    }
}
