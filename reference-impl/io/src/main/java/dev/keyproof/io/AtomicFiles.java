package dev.keyproof.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;

/** Writes files so that an interruption leaves the old content or the new, never a part. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** Writes UTF-8 text, creating folders as needed. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(UTF_8));
    }

    /** Writes bytes, creating folders as needed. */
    public static void write(Path file, byte[] bytes) {
        if (Files.isDirectory(file)) {
            throw new InputException(file.toString(), "cannot write it: it is a folder");
        }
        File draft = file.toAbsolutePath()
                .resolveSibling("." + UUID.randomUUID() + ".tmp")
                .toFile();
        draft.deleteOnExit();
        try {
            Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.write(draft.toPath(), bytes, StandardOpenOption.CREATE_NEW);
            Files.move(draft.toPath(), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw InputException.cannot("write", file, e);
        }
    }
}
