package dev.keyproof.suite.engine;

import dev.keyproof.adapter.Adapter;
import dev.keyproof.io.InputException;
import dev.keyproof.suite.request.Request;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A Java adapter on a thread of its own, with a time limit for each call. A thread that hangs cannot be stopped, so it
 * is left behind with its adapter, and the next case gets a new one of each.
 */
public final class GuardedEngine implements Engine {
    private static final int MOST_HANGS = 10;

    private final String label;
    private final Callable<Adapter> factory;
    private final Timeouts timeouts;
    private ExecutorService thread = newThread();
    private @Nullable AdapterEngine engine;
    private EngineInfo info;
    private List<String> closeWarning = List.of();
    private int hangs;

    /** Starts the adapter, or throws an {@link InputException} that calls it {@code label}. */
    public GuardedEngine(String label, Callable<Adapter> factory, Timeouts timeouts) {
        this.label = label;
        this.factory = factory;
        this.timeouts = timeouts;
        try {
            info = callWithin(timeouts.start(), started()::info);
        } catch (ExecutionException | TimeoutException e) {
            thread.shutdownNow();
            throw startFailure(e);
        }
    }

    private InputException startFailure(Exception failure) {
        Throwable cause = failure.getCause() instanceof InvocationTargetException wrapper
                ? wrapper.getCause()
                : failure.getCause();
        if (cause instanceof InputException explained) {
            return explained;
        }
        return new InputException(
                label,
                "the adapter did not start"
                        + (cause == null
                                ? " within " + Timeouts.describe(timeouts.start())
                                : ": " + Objects.toString(cause.getMessage(), cause.toString())));
    }

    private AdapterEngine started() throws ExecutionException, TimeoutException {
        if (engine == null) {
            engine = callWithin(timeouts.start(), () -> {
                Adapter adapter = factory.call();
                Thread.currentThread().setContextClassLoader(adapter.getClass().getClassLoader());
                return new AdapterEngine(adapter);
            });
        }
        return engine;
    }

    @Override
    public EngineInfo info() {
        return info;
    }

    @Override
    public synchronized Observation observe(Path input, Request request) {
        if (hangs >= MOST_HANGS) {
            return new Observation.Broken("not tried: the adapter has hung " + hangs + " times");
        }
        try {
            AdapterEngine current = started();
            return callWithin(timeouts.perCase(), () -> current.observe(input, request));
        } catch (ExecutionException e) {
            return new Observation.Broken(String.valueOf(startFailure(e).getMessage()));
        } catch (TimeoutException e) {
            hangs++;
            engine = null;
            thread.shutdownNow();
            thread = newThread();
            return new Observation.Broken("the adapter did not answer within " + Timeouts.describe(timeouts.perCase()));
        }
    }

    /** Also takes the adapter's last word on its environment, which {@link #info} then shows. */
    @Override
    public synchronized void close() {
        AdapterEngine current = engine;
        engine = null;
        try {
            if (current != null) {
                info = callWithin(timeouts.start(), () -> {
                    try (current) {
                        return current.info();
                    }
                });
            }
        } catch (ExecutionException | TimeoutException e) {
            closeWarning = List.of("the adapter did not close cleanly");
        } finally {
            thread.shutdownNow();
        }
    }

    @Override
    public List<String> warnings() {
        return closeWarning;
    }

    private <T> T callWithin(Duration limit, Callable<T> work) throws ExecutionException, TimeoutException {
        try {
            return thread.submit(work).get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ExecutionException(e);
        }
    }

    private static ExecutorService newThread() {
        return Executors.newSingleThreadExecutor(work -> {
            Thread daemon = new Thread(work, "keyproof-adapter");
            daemon.setDaemon(true);
            return daemon;
        });
    }
}
