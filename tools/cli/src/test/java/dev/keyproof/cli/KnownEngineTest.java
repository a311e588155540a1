package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputException;
import dev.keyproof.suite.engine.Timeouts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KnownEngineTest {
    @TempDir
    Path folder;

    private void assertSays(String engine, String advice) {
        assertThatThrownBy(() ->
                        KnownEngine.named(engine).start(Timeouts.DEFAULT, folder, Map.of("PATH", folder.toString())))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(engine, advice);
    }

    @Test
    void eachThingThatIsMissingIsNamedInTurn() throws IOException {
        assertSays("filament", "checkout");
        AtomicFiles.write(folder.resolve("tools/js-adapters/filament.js"), "");
        assertSays("filament", "Node.js");
        assertThat(Files.createFile(folder.resolve("node")).toFile().setExecutable(true))
                .isTrue();
        assertSays("filament", "npm ci");
        Files.createDirectories(folder.resolve("tools/js-adapters/node_modules/filament"));
        assertSays("filament", "apt install chromium");
        AtomicFiles.write(folder.resolve("tools/blender-adapter/adapter.py"), "");
        assertSays("blender", "apt install blender python3-numpy");
    }
}
