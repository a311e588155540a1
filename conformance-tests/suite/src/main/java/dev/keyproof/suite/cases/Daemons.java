package dev.keyproof.suite.cases;

import java.util.concurrent.Executor;
import java.util.concurrent.ThreadFactory;

/** Makes threads that never keep Java alive, for work that may hang. */
public final class Daemons {
    private Daemons() {}

    public static ThreadFactory named(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Gives each task a thread of its own, for work that mostly waits. */
    public static Executor onThreadsNamed(String name) {
        return task -> named(name).newThread(task).start();
    }
}
