package dev.keyproof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryGuideTest {
    @Test
    void theExamplesRun(@TempDir Path folder) {
        assertThat(LibraryExample.walkAndWave(Expect.inCheckout("fixtures/gltf/inputs/character.glb")))
                .hasSize(17 * 16);
        LibraryExample.editACurve(folder);
    }

    @Test
    void theGuideShowsThoseExamples() throws IOException {
        String source = (Files.readString(
                                Expect.inCheckout("reference-impl/core/src/test/java/dev/keyproof/LibraryExample.java"))
                        + Files.readString(Expect.inCheckout("tools/module-users/UsesGpu.java")))
                .replaceAll("\\s", "");
        List<String> blocks = Pattern.compile("```java(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Expect.inCheckout("docs/library.md")))
                .results()
                .map(block -> block.group(1).replaceAll("import .*;", "").replaceAll("\\s", ""))
                .toList();
        assertThat(blocks).hasSize(3).allSatisfy(block -> assertThat(source).contains(block));
    }
}
