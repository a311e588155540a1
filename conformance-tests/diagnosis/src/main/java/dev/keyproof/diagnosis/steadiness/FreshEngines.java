package dev.keyproof.diagnosis.steadiness;

import dev.keyproof.io.InputException;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.run.Evidence;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Instances of an engine for experiments that its first process cannot serve. */
public final class FreshEngines {
    private static final int PATIENCE = 5;
    private static final Duration LEAST_PATIENCE = Duration.ofSeconds(1);

    private FreshEngines() {}

    /** For an engine that keeps state from one file to the next. */
    public static Engine forEachRequest(Engine engine) {
        return Engine.of(engine.info(), (input, request) -> {
            try (Engine fresh = engine.fresh(Engine.PATIENT)) {
                return fresh.observe(input, request);
            } catch (InputException e) {
                return new Observation.Unavailable(String.valueOf(e.getMessage()));
            }
        });
    }

    /** One that is soon given up on, for tracing hangs. It starts on first use, and waits {@link #PATIENCE} times as long as a first answer takes. */
    public static Engine hasty(Engine engine, List<Evidence> evidence) {
        return new Engine() {
            private @Nullable Engine started;

            @Override
            public EngineInfo info() {
                return engine.info();
            }

            @Override
            public Observation observe(Path input, Request request) {
                try {
                    if (started == null) {
                        started = engine.fresh(Collections.max(List.of(
                                LEAST_PATIENCE, firstAnswer(engine, evidence).multipliedBy(PATIENCE))));
                    }
                    return started.observe(input, request);
                } catch (InputException e) {
                    return new Observation.Unavailable(String.valueOf(e.getMessage()));
                }
            }

            @Override
            public void close() {
                if (started != null) {
                    started.close();
                }
            }
        };
    }

    private static Duration firstAnswer(Engine engine, List<Evidence> evidence) {
        return evidence.stream()
                .filter(found -> found.comparison().passes())
                .findFirst()
                .map(passed -> {
                    try (Engine fresh = engine.fresh(Engine.PATIENT)) {
                        long start = System.nanoTime();
                        fresh.observe(passed.input(), passed.asked().request());
                        return Duration.ofNanos(System.nanoTime() - start);
                    }
                })
                .orElse(LEAST_PATIENCE);
    }
}
