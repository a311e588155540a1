package dev.keyproof.suite.engine;

import java.nio.file.Path;
import java.util.Optional;

/** A tool that reads one glTF file and writes another. */
public interface Converter extends AutoCloseable {
    /** Returns the answer to every request about this input if the tool fails on it. Both paths are absolute. */
    Optional<Observation> convert(Path input, Path output);

    @Override
    default void close() {}
}
