package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.document.ModelBuilder;
import dev.keyproof.io.AtomicFiles;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No engine is blamed for the ending of a model's name. */
class ModelNamesTest {
    private final ModelBuilder model = Rigs.slider(2, false, false);

    @TempDir
    Path folder;

    private String check(String option, String engine) {
        return Cli.run("check", folder, option, engine, "--experiments", 0, "--out", folder.resolve("out"))
                .exits(0)
                .out();
    }

    private void assertAgreesOnVrm(String option, String engine) {
        AtomicFiles.write(folder.resolve("avatar.vrm"), model.toGlb());
        AtomicFiles.write(folder.resolve("motion.vrma"), model.toGlb());

        assertThat(check(option, engine))
                .containsPattern("avatar.vrm: .* agrees")
                .containsPattern("motion.vrma: .* agrees");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jme", "jgltf"})
    void anEngineInJavaLoadsVrm(String engine) {
        assertAgreesOnVrm("--engine", engine);
    }

    @Tag("node")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "three",
                "three-chromium",
                "babylon",
                "playcanvas",
                "khronos",
                "filament",
                "blender",
                "gltfpack",
                "gltf-transform-resample",
                "assimp"
            })
    void anOutsideEngineLoadsVrm(String engine) {
        assertAgreesOnVrm("--engine", engine);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the converter is a POSIX program")
    void aConverterIsGivenVrmAsGlb() {
        assertAgreesOnVrm("--converter", "sh -c 'case $0 in *.glb) cp \"$0\" \"$1\";; esac' {in} {out}");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the converter is a POSIX program")
    void aConverterFindsTheFilesThatAModelRefersTo() {
        AtomicFiles.write(folder.resolve("avatar.vrm"), model.toGltf("keys.bin"));
        AtomicFiles.write(folder.resolve("keys.bin"), model.binary());

        assertThat(check(
                        "--converter",
                        "sh -c 'cp \"$0\" \"$1\"; cp \"${0%/*}/keys.bin\" \"${1%/*}\"; true' {in} {out}"))
                .containsPattern("avatar.vrm: .* agrees");
    }
}
