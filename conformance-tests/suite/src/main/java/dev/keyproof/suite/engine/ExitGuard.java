package dev.keyproof.suite.engine;

import dev.keyproof.suite.files.Shutdown;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;

/** Keeps an adapter that calls {@link System#exit} from ending a run as if it had passed. */
public final class ExitGuard {
    private static final String MESSAGE = "the adapter or its engine called System.exit";
    private static final AtomicInteger OPEN_ADAPTERS = new AtomicInteger();
    private static final AtomicBoolean INSTALLED = new AtomicBoolean();

    private static volatile boolean holding;
    private static volatile boolean intercepted;

    private ExitGuard() {}

    /**
     * Runs a whole program, and ends Java with its exit code. An adapter's exit is held up meanwhile, so it costs one
     * case, as a crash does, and the code is then never 0.
     */
    public static void runProgram(IntSupplier program) {
        install();
        holding = true;
        Shutdown.holdExit(true);
        int code = 1;
        try {
            code = program.getAsInt();
        } finally {
            holding = false;
            Shutdown.holdExit(false);
            if (intercepted) {
                halt(Math.max(code, 1));
            }
        }
        System.exit(code);
    }

    /** Until {@link #adapterClosed}, an exit that nobody holds up gets the code 1. */
    static void adapterOpened() {
        install();
        OPEN_ADAPTERS.incrementAndGet();
    }

    static void adapterClosed() {
        OPEN_ADAPTERS.decrementAndGet();
    }

    static boolean hasIntercepted() {
        return intercepted;
    }

    static Observation.Broken exited() {
        return new Observation.Broken(MESSAGE);
    }

    private static void install() {
        if (!INSTALLED.getAndSet(true)) {
            Runtime.getRuntime().addShutdownHook(new Thread(ExitGuard::onShutdown, "keyproof-exit"));
        }
    }

    private static void onShutdown() {
        if ((holding || OPEN_ADAPTERS.get() > 0) && Shutdown.isAnyThreadExiting()) {
            intercepted = true;
            if (!holding) {
                halt(1);
            }
            // Java lives as long as a shutdown hook does.
            while (intercepted) {
                LockSupport.park();
            }
        }
    }

    private static void halt(int code) {
        System.err.println("keyproof: " + MESSAGE + ", which fails the run");
        Shutdown.cleanUp();
        Runtime.getRuntime().halt(code);
    }
}
