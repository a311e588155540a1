package dev.keyproof.suite.files;

import dev.keyproof.io.InputException;
import dev.keyproof.io.InputFiles;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;

/** A temporary folder that is removed with all that it holds, when it is closed or when Java ends. */
public final class ScratchFolder implements AutoCloseable {
    /** A process that is just being killed may still add a file. */
    private static final int MOST_SWEEPS = 3;

    private final Runnable removal = this::close;
    private final Path root;
    private boolean closed;

    /** In the system's folder for temporary files. */
    public ScratchFolder() {
        this(Path.of(System.getProperty("java.io.tmpdir")));
    }

    public ScratchFolder(Path parent) {
        try {
            root = Files.createTempDirectory(Files.createDirectories(parent), "keyproof")
                    .toAbsolutePath();
        } catch (IOException e) {
            throw InputException.cannot("make a folder in", parent, e);
        }
        Shutdown.register(removal);
    }

    public Path resolve(String path) {
        return root.resolve(path);
    }

    /**
     * Writes a file, and returns its place. Nothing is lost with a scratch file, so the write is not atomic. It is refused once the
     * folder is closed, since it would bring the folder back.
     */
    public synchronized Path write(String path, byte[] content) {
        Path file = InputFiles.resolve(root, path);
        if (closed) {
            throw Shutdown.interruption();
        }
        try {
            Path folder = Objects.requireNonNull(file.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            return Files.write(file, content);
        } catch (IOException e) {
            throw InputException.cannot("write", file, e);
        }
    }

    /** Removes a file or a folder that is no longer needed. */
    public synchronized void delete(String path) {
        remove(InputFiles.resolve(root, path));
    }

    /** What an engine still holds open cannot be deleted on every system, and is left to the system's own clean-up. */
    @Override
    public synchronized void close() {
        closed = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && Files.exists(root); sweep++) {
            remove(root);
        }
        Shutdown.forget(removal);
    }

    /** A link is removed, and never followed. */
    private static void remove(Path file) {
        try {
            if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                try (DirectoryStream<Path> inside = Files.newDirectoryStream(file)) {
                    inside.forEach(ScratchFolder::remove);
                }
            }
            Files.delete(file);
        } catch (IOException goneOrInUse) {
            // The other files can still be removed.
        }
    }
}
