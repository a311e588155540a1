package dev.keyproof.suite.engine;

import dev.keyproof.adapter.Allowances;
import dev.keyproof.suite.request.Request;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** An engine with the allowances that its user declares, beside its own. */
record AllowedEngine(Engine engine, Allowances declared) implements Engine {
    @Override
    public EngineInfo info() {
        return engine.info().allowing(declared);
    }

    @Override
    public Observation observe(Path input, Request request) {
        return engine.observe(input, request);
    }

    @Override
    public Engine fresh(Duration patience) {
        return engine.fresh(patience).allowing(declared);
    }

    @Override
    public Optional<Supplier<Engine>> alongside() {
        return engine.alongside().map(start -> () -> start.get().allowing(declared));
    }

    @Override
    public Optional<Engine> another() {
        return engine.another().map(other -> other.allowing(declared));
    }

    @Override
    public Optional<Engine> keepingModels() {
        return engine.keepingModels().map(keeping -> keeping.allowing(declared));
    }

    @Override
    public List<String> warnings() {
        return engine.warnings();
    }

    @Override
    public void close() {
        engine.close();
    }

    @Override
    public Engine waitingAtMost(Duration patience) {
        return new AllowedEngine(engine.waitingAtMost(patience), declared);
    }
}
