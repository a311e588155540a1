package dev.keyproof.suite.files;

import dev.keyproof.io.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Supplier;

/** Lets one command at a time write into a folder, and lets it finish after Ctrl-C, so that two never mix their files. */
public final class FolderLock {
    private FolderLock() {}

    public static <T> T holding(Path folder, Supplier<T> writing) {
        Path hidden = folder.resolve(WrittenFiles.HIDDEN_FOLDER);
        return Shutdown.uninterrupted(() -> {
            try (FileChannel channel = open(hidden)) {
                lock(channel);
                return writing.get();
            } catch (IOException e) {
                throw InputException.cannot("write into", folder, e);
            }
        });
    }

    private static FileChannel open(Path hidden) throws IOException {
        return FileChannel.open(
                Files.createDirectories(hidden).resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** The lock lasts until the channel is closed. */
    private static void lock(FileChannel channel) {
        try {
            channel.lock();
        } catch (IOException unsupported) {
            // Some network file systems have no locks, and results must still be written there.
        }
    }
}
