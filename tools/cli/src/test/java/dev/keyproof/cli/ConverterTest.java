package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.document.ModelBuilder;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the converters here are POSIX programs")
class ConverterTest {
    @TempDir
    Path folder;

    private Cli check(Path model, String converter, int exit) {
        return Cli.run("check", model, "--converter", converter, "--experiments", 0, "--out", folder.resolve("out"))
                .exits(exit);
    }

    private Path slider() {
        return Rigs.write(folder.resolve("slider.glb"), Rigs.slider(2, false, true));
    }

    /** Ignores its input, and writes this model. */
    private String writing(ModelBuilder model) {
        return "sh -c 'cp \"$1\" \"$2\"' {in} '" + Rigs.write(folder.resolve("written.glb"), model) + "' {out}";
    }

    @Test
    void aToolThatChangesNothingPassesEveryCaseThatItIsGiven() {
        assertThat(Cli.run(
                                "run",
                                "--converter",
                                "cp {in} {out}",
                                "--strict",
                                "--only",
                                "gltf/binding/*,gltf/skeleton/*,gltf/morph/*,gltf/mesh/*,gltf/weights/*,gltf/character/*",
                                "--out",
                                folder)
                        .exits(0)
                        .out())
                .doesNotContain("leave out checks");
    }

    @Test
    void aPathIsNeverShellSyntax() {
        Path model = Rigs.write(folder.resolve("a b; touch $(x) 'q' \"{out}\".glb"), Rigs.slider(2, false, true));
        assertThat(check(model, "cp \"{in}\" '{out}'", 0).out())
                .contains("cp (a converter) agrees with the reference\n");
    }

    @Test
    @Tag("exhaustive")
    void nodesAndVerticesAreFoundWithoutTheirNamesOrOrder() {
        assertThat(check(slider(), writing(Rigs.slider(2, true, true)), 0).out())
                .contains("agrees with the reference\n");
        assertThat(check(slider(), writing(Rigs.slider(2.5, true, true)), 1).out())
                .contains("\"Arm\" translation, by 0.5 at time 1");
        assertThat(check(slider(), writing(Rigs.slider(2, true, false)), 1).out())
                .contains("\"Turn\": first goes wrong");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "false {in} {out} # 2 # exited with code 1",
                "true {in} {out} # 2 # wrote no file",
                "touch {in} {out} # 1 # cannot be read",
                "no-such-tool {in} {out} # 2 # cannot be run",
                "cp {in} # 2 # needs {in} and {out}",
                "cat {in} > {out} # 2 # no shell runs it",
                "cp \"{in} {out} # 2 # not closed"
            })
    @Tag("exhaustive")
    void whatGoesWrongIsSaid(String converter, int exit, String words) {
        Cli checked = check(slider(), converter, exit);
        assertThat(checked.out() + checked.err()).contains(words);
    }
}
