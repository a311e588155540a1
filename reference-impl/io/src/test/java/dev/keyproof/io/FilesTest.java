package dev.keyproof.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
    @TempDir
    Path folder;

    @Test
    void filesThatHoldNoContentAreNamedAsSuch() throws IOException {
        assertThatThrownBy(() -> InputFiles.read(folder.resolve("none"))).hasMessageEndingWith("there is no such file");
        assertThatThrownBy(() -> InputFiles.read(folder)).hasMessageEndingWith("is a folder, not a file");
        Path empty = Files.writeString(folder.resolve("empty"), "");
        assertThatThrownBy(() -> InputFiles.read(empty)).hasMessageEndingWith("the file is empty");
        Path pointer = Files.writeString(folder.resolve("pointer"), "version https://git-lfs.github.com/spec/v1\n");
        assertThatThrownBy(() -> InputFiles.read(pointer)).hasMessageContaining("Git LFS pointer");
    }

    @Test
    void aReaderNeverSeesHalfAWrite() throws Exception {
        Path file = folder.resolve("deep/file");
        AtomicFiles.write(file, new byte[1 << 20]);
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() ->
                IntStream.range(0, 50).forEach(unused -> AtomicFiles.write(file, new byte[1 << 20])));
        while (!writer.isDone()) {
            assertThat(Files.size(file)).isEqualTo(1 << 20);
        }
        writer.get();
        assertThat(folder.resolve("deep").toFile().list()).containsExactly("file");
    }
}
