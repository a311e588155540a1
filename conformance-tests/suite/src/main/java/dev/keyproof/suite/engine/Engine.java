package dev.keyproof.suite.engine;

import dev.keyproof.suite.request.Request;
import java.nio.file.Path;
import java.util.List;

/** Something that answers requests. Whatever goes wrong with one request comes back as an observation. */
public interface Engine extends AutoCloseable {
    EngineInfo info();

    /** Carries out a case's request on its input. The engine is told nothing else about the case. */
    Observation observe(Path input, Request request);

    /** Things to tell the user once, after the run. */
    default List<String> warnings() {
        return List.of();
    }

    @Override
    default void close() {}
}
