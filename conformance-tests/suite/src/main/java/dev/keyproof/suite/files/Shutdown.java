package dev.keyproof.suite.files;

import dev.keyproof.io.InputException;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;

/** Ends child processes and removes temporary folders when Java ends, as it does on Ctrl-C. */
public final class Shutdown {
    /** The latest comes first, so that a process ends before the folder that it works in goes. */
    private static final Deque<Runnable> STEPS = new ConcurrentLinkedDeque<>();

    private static volatile boolean begun;
    private static volatile boolean exitIsHeld;

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(Shutdown::onShutdown, "keyproof-clean-up"));
        } catch (IllegalStateException ending) {
            // An adapter has called System.exit, and whoever holds that up cleans up.
        }
    }

    private Shutdown() {}

    /** Has the step run when Java ends. If it is ending already, the step runs at once, and the caller gets an error. */
    public static void register(Runnable step) {
        STEPS.push(step);
        if (begun) {
            step.run();
            throw interruption();
        }
    }

    public static void forget(Runnable step) {
        STEPS.remove(step);
    }

    /** Java waits for this work before it ends, and starts no such work once it is ending. */
    public static synchronized <T> T uninterrupted(Supplier<T> work) {
        if (begun) {
            throw interruption();
        }
        return work.get();
    }

    /** While this is on, the program outlives a call of {@link System#exit}, and must call {@link #cleanUp} itself after one. */
    public static void holdExit(boolean held) {
        exitIsHeld = held;
    }

    /** Whether this thread is inside {@link System#exit}, from which it never returns. A signal ends Java another way. */
    public static boolean isExiting(Thread thread) {
        return Arrays.stream(thread.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals(Runtime.class.getName())
                        && frame.getMethodName().equals("exit"));
    }

    public static boolean isAnyThreadExiting() {
        return Thread.getAllStackTraces().keySet().stream().anyMatch(Shutdown::isExiting);
    }

    public static synchronized void cleanUp() {
        begun = true;
        for (Runnable step = STEPS.poll(); step != null; step = STEPS.poll()) {
            step.run();
        }
    }

    private static void onShutdown() {
        if (!exitIsHeld || !isAnyThreadExiting()) {
            cleanUp();
        }
    }

    static InputException interruption() {
        return new InputException("the run", "it was interrupted");
    }
}
