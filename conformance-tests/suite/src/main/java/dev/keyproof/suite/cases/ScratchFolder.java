package dev.keyproof.suite.cases;

import dev.keyproof.io.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder that is removed with all that it holds. */
public final class ScratchFolder implements AutoCloseable {
    private final Path root;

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
    }

    public Path resolve(String path) {
        return root.resolve(path);
    }

    @Override
    public void close() {
        // What an engine still holds open cannot be deleted on every system, and is left to the system's own clean-up.
        try (Stream<Path> all = Files.exists(root) ? Files.walk(root) : Stream.empty()) {
            all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException e) {
            throw InputException.cannot("remove", root, e);
        }
    }
}
