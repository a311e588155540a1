package dev.keyproof.suite.engine;

import dev.keyproof.adapter.Allowances;
import dev.keyproof.io.InputException;
import dev.keyproof.suite.request.Request;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Something that answers requests. Whatever goes wrong with one request comes back as an observation. */
public interface Engine extends AutoCloseable {
    /** For {@link #fresh}: as long as before. */
    Duration PATIENT = Duration.ofDays(1);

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

    /**
     * The same engine started anew, so that it has seen no file. The caller closes it.
     *
     * @param patience how long it may take over a request, if that is less than before
     * @throws InputException if it does not start
     */
    default Engine fresh(Duration patience) {
        return of(info(), this::observe);
    }

    /** A way to start the engine anew in a JVM of its own, where it may answer while this does. Starting may throw an {@link InputException}. */
    default Optional<Supplier<Engine>> alongside() {
        return Optional.empty();
    }

    /** Another instance, if one can be had for less than {@link #fresh} costs. It may share static state. The caller closes it. */
    default Optional<Engine> another() {
        return Optional.empty();
    }

    /** This engine as it answers when it may keep a model loaded from one request to the next, if it can be told so. */
    default Optional<Engine> keepingModels() {
        return Optional.empty();
    }

    /** This same engine, given up on after so long if that is less than before. */
    default Engine waitingAtMost(Duration patience) {
        return this;
    }

    /** Things to tell the user once, after the run. */
    default List<String> warnings() {
        return List.of();
    }

    @Override
    default void close() {}
}
