package dev.keyproof.suite.engine;

import dev.keyproof.adapter.Adapter;
import dev.keyproof.io.InputException;
import dev.keyproof.suite.request.Request;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A Java adapter on a thread of its own. A hang, an exit or a full heap costs that case, and the next gets a new
 * adapter on the same thread. Only a thread that never comes back is replaced too.
 */
public final class GuardedEngine implements Engine {
    private final String label;
    private final Callable<Adapter> factory;
    private final Timeouts timeouts;
    private final Supplier<Optional<String>> hostCommand;
    private final Restarts restarts = new Restarts();
    private final Set<String> warnings = new LinkedHashSet<>();
    private AdapterThread thread = new AdapterThread();
    private @Nullable AdapterEngine engine;
    private EngineInfo info;
    private @Nullable Engine host;
    private boolean hasLostAThread;
    private boolean closed;

    /** Starts the adapter, or throws an {@link InputException} that calls it {@code label}. */
    public GuardedEngine(String label, Callable<Adapter> factory, Timeouts timeouts) {
        this(label, factory, timeouts, Optional::empty);
    }

    /** {@code hostCommand} runs the same adapter in another JVM. */
    GuardedEngine(String label, Callable<Adapter> factory, Timeouts timeouts, Supplier<Optional<String>> hostCommand) {
        this.hostCommand = hostCommand;
        this.label = label;
        this.factory = factory;
        this.timeouts = timeouts;
        ExitGuard.adapterOpened();
        MemoryReserve.take();
        try {
            info = thread.call(timeouts::start, start()::info);
        } catch (AdapterThread.Failure e) {
            thread.stop();
            ExitGuard.adapterClosed();
            throw startFailure(e);
        }
    }

    private InputException startFailure(AdapterThread.Failure failure) {
        Throwable cause = failure.getCause() instanceof InvocationTargetException wrapper
                ? wrapper.getCause()
                : failure.getCause();
        if (cause instanceof InputException explained) {
            return explained;
        }
        return new InputException(
                label,
                "the adapter did not start: "
                        + (cause == null
                                ? failure.getMessage()
                                : Objects.toString(cause.getMessage(), cause.toString())));
    }

    private AdapterEngine start() throws AdapterThread.Failure {
        engine = thread.call(timeouts::start, () -> {
            Adapter adapter = factory.call();
            Thread.currentThread().setContextClassLoader(adapter.getClass().getClassLoader());
            return new AdapterEngine(adapter);
        });
        return engine;
    }

    @Override
    public EngineInfo info() {
        return info;
    }

    @Override
    public Observation observe(Path input, Request request) {
        return observe(input, request, timeouts);
    }

    @Override
    public Engine waitingAtMost(Duration patience) {
        return Engine.of(
                info,
                (input, request) -> hostAfterAHang()
                        .map(host -> host.waitingAtMost(patience).observe(input, request))
                        .orElseGet(() -> observe(input, request, timeouts.atMost(patience))));
    }

    /** Where a thread that hangs cannot be ended, those who expect more hangs get a process, which can. */
    private synchronized Optional<Engine> hostAfterAHang() {
        if (host == null
                && hasLostAThread
                && !AdapterThread.CAN_BE_ENDED
                && hostCommand.get().isPresent()) {
            host = fresh(PATIENT);
        }
        return Optional.ofNullable(host);
    }

    private synchronized Observation observe(Path input, Request request, Timeouts limits) {
        return restarts.givenUp().or(this::restartIfNeeded).orElseGet(() -> ask(input, request, limits));
    }

    /** Another JVM if one starts; otherwise a new adapter in this one. */
    @Override
    public synchronized Engine fresh(Duration patience) {
        Timeouts limits = timeouts.atMost(patience);
        try {
            Optional<Engine> hosted = hostCommand.get().map(command -> new ProcessEngine(command, limits));
            if (hosted.isPresent()) {
                return hosted.get();
            }
        } catch (InputException e) {
            System.getLogger(GuardedEngine.class.getName()).log(System.Logger.Level.DEBUG, "no second JVM", e);
        }
        discard();
        return new GuardedEngine(label, factory, limits);
    }

    @Override
    public Optional<Supplier<Engine>> alongside() {
        return hostCommand.get().map(command -> () -> new ProcessEngine(command, timeouts));
    }

    /** A new adapter on a new thread. */
    @Override
    public synchronized Optional<Engine> another() {
        discard();
        return Optional.of(new GuardedEngine(label, factory, timeouts));
    }

    /** Returns the answer to this case if the adapter cannot be had. */
    private Optional<Observation> restartIfNeeded() {
        if (!MemoryReserve.isHeld()) {
            discard();
            if (!MemoryReserve.take()) {
                return Optional.of(restarts.failed("the heap is still full after the adapter was closed"));
            }
        }
        try {
            if (engine == null) {
                start();
            }
            restarts.succeeded();
            return Optional.empty();
        } catch (AdapterThread.Failure e) {
            discard();
            return Optional.of(restarts.failed(String.valueOf(startFailure(e).getMessage())));
        }
    }

    private Observation ask(Path input, Request request, Timeouts limits) {
        AdapterEngine current = Objects.requireNonNull(engine);
        try {
            return thread.call(limits::perCase, () -> current.observe(input, request));
        } catch (AdapterThread.Failure e) {
            discard();
            return e.answer();
        }
    }

    /** Closes the adapter if its thread can, after taking its last word on its environment. */
    private void discard() {
        AdapterEngine current = engine;
        engine = null;
        try {
            if (current != null && !thread.isLost()) {
                info = thread.call(timeouts::start, () -> {
                    try (current) {
                        return current.info();
                    }
                });
            }
        } catch (AdapterThread.Failure e) {
            warnings.add("the adapter did not close cleanly");
        }
        if (thread.isLost()) {
            warnings.add(
                    "a call never returned, so its thread was left behind; later cases had a new adapter on a new thread");
            hasLostAThread = true;
            thread.stop();
            thread = new AdapterThread();
        }
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            Optional.ofNullable(host).ifPresent(Engine::close);
            discard();
            thread.stop();
            ExitGuard.adapterClosed();
        }
    }

    @Override
    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }
}
