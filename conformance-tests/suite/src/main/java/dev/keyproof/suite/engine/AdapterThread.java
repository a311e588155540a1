package dev.keyproof.suite.engine;

import dev.keyproof.suite.cases.Daemons;
import dev.keyproof.suite.files.Shutdown;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one thread from which an adapter is called, with a time limit on each call. */
final class AdapterThread {
    static final boolean CAN_BE_ENDED = Runtime.version().feature() < 20;

    private static final long POLL_NANOS = 50_000_000;

    /** A call gave no result. The cause, if there is one, is what the call threw. */
    static final class Failure extends Exception {
        private static final long serialVersionUID = 1L;

        private final transient Observation.Broken answer;

        private Failure(Observation.Broken answer, @Nullable Throwable cause) {
            super(answer.reason(), cause);
            this.answer = answer;
        }

        Observation.Broken answer() {
            return answer;
        }
    }

    private final ExecutorService executor = Executors.newSingleThreadExecutor(this::newThread);
    private volatile @Nullable Thread thread;
    private boolean lost;

    private Thread newThread(Runnable work) {
        Thread daemon = Daemons.named("keyproof-adapter").newThread(work);
        thread = daemon;
        return daemon;
    }

    /** Whether the thread never came back from a call, and so can take no other. */
    boolean isLost() {
        return lost;
    }

    /** A call that is late is interrupted, and given as long again to return, so that the thread can be kept. */
    <T> T call(Supplier<Duration> limits, Callable<T> work) throws Failure {
        Future<T> result = submit(work);
        Duration limit = limits.get();
        try {
            if (await(result, limit)) {
                return result.get();
            }
            if (isExiting()) {
                lost = true;
                throw new Failure(ExitGuard.exited(), null);
            }
            result.cancel(true);
            lost = !await(submit(() -> true), limits.get());
            throw new Failure(
                    Observation.Broken.undecided("the adapter did not answer within " + Timeouts.describe(limit)),
                    null);
        } catch (ExecutionException e) {
            throw new Failure(new Observation.Broken("the adapter threw " + e.getCause()), e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure(Observation.Broken.undecided("the run was interrupted"), null);
        }
    }

    /** The work wakes this thread when it ends. */
    private <T> Future<T> submit(Callable<T> work) {
        Thread waiting = Thread.currentThread();
        FutureTask<T> task = new FutureTask<>(work) {
            @Override
            protected void done() {
                LockSupport.unpark(waiting);
            }
        };
        executor.execute(task);
        return task;
    }

    /** Allocates nothing. If the call is filling the heap, it must run out first, or it would take the {@link MemoryReserve} too. */
    private boolean await(Future<?> result, Duration limit) throws InterruptedException {
        long deadline = System.nanoTime() + limit.toNanos();
        for (long left = limit.toNanos();
                left > 0 && !result.isDone() && !isExiting();
                left = deadline - System.nanoTime()) {
            LockSupport.parkNanos(Math.min(left, POLL_NANOS));
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
        }
        return result.isDone();
    }

    private boolean isExiting() {
        Thread running = thread;
        return ExitGuard.hasIntercepted() && running != null && Shutdown.isExiting(running);
    }

    /** A lost thread may spin for ever. Up to Java 19 it can still be ended. */
    void stop() {
        executor.shutdownNow();
        try {
            if (lost && CAN_BE_ENDED && !isExiting()) {
                Thread.class.getMethod("stop").invoke(thread);
            }
        } catch (ReflectiveOperationException refused) {
            // It is a daemon, and goes when Java ends.
        }
    }
}
