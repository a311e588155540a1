package dev.keyproof.suite.engine;

import dev.keyproof.adapter.Allowances;
import dev.keyproof.suite.request.Request;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;

/** Something that answers requests. Whatever goes wrong with one request comes back as an observation. */
public interface Engine extends AutoCloseable {
    EngineInfo info();

    /** Carries out a case's request on its input. The engine is told nothing else about the case. */
    Observation observe(Path input, Request request);

    /** An engine that holds nothing to close. */
    static Engine of(EngineInfo info, BiFunction<Path, Request, Observation> observe) {
        return new Engine() {
            @Override
            public EngineInfo info() {
                return info;
            }

            @Override
            public Observation observe(Path input, Request request) {
                return observe.apply(input, request);
            }
        };
    }

    /** This engine with the allowances that its user declares. */
    default Engine allowing(Allowances declared) {
        return new AllowedEngine(this, declared);
    }

    /** Things to tell the user once, after the run. */
    default List<String> warnings() {
        return List.of();
    }

    @Override
    default void close() {}
}
