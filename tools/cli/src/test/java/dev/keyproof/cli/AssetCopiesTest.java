package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyproof.io.AtomicFiles;
import dev.keyproof.suite.cases.Asset;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.examples.Archiver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssetCopiesTest {
    private static final String SHA_256_OF_ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    private static final Asset ABC = new Asset("models/a.bin", 3, SHA_256_OF_ABC, "CC0", "Tests", List.of());
    private static final Asset OTHER = new Asset("b.bin", 3, "0".repeat(64), "CC0", "Tests", List.of());

    @TempDir
    Path folder;

    private Path packed(String kind) throws IOException {
        Path loose = folder.resolve("loose");
        AtomicFiles.write(loose.resolve("any/name"), "abc");
        AtomicFiles.write(loose.resolve("b.bin"), "abd");
        if (kind.equals("folder")) {
            return loose;
        }
        Path archive = folder.resolve("archive");
        new Archiver().create(kind.replace(".gz", ""), archive, loose);
        if (kind.endsWith(".gz")) {
            byte[] plain = Files.readAllBytes(archive);
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(archive))) {
                out.write(plain);
            }
        }
        return archive;
    }

    @ParameterizedTest
    @ValueSource(strings = {"folder", "zip", "tar", "tar.gz"})
    void aFileIsKnownByItsContent(String kind) throws IOException {
        Path cache = folder.resolve("cache");

        assertThat(AssetCopies.copy(packed(kind), List.of(ABC, OTHER), cache)).containsExactly(OTHER);
        assertThat(cache.resolve("models/a.bin")).hasContent("abc");
        assertThat(cache.toFile().list()).containsExactly("models");
    }

    @Test
    void whatIsNoArchiveIsRefusedByName() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.txt"), "notes");
        Path cut = Files.write(folder.resolve("cut.tar.gz"), Arrays.copyOf(Files.readAllBytes(packed("tar.gz")), 40));

        assertThatThrownBy(() -> AssetCopies.copy(text, List.of(ABC), folder))
                .hasMessageContainingAll("notes.txt", ".zip");
        assertThatThrownBy(() -> AssetCopies.copy(cut, List.of(ABC), folder)).hasMessageContaining("cut.tar.gz");
    }
}
