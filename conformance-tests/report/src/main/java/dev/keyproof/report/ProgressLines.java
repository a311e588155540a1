package dev.keyproof.report;

import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;

/** Progress for a log: a line now and then, and none for work that is soon done. */
public final class ProgressLines {
    private final Consumer<String> print;
    private final Duration between;
    private long last = System.nanoTime();

    public ProgressLines(Consumer<String> print) {
        this(print, Duration.ofSeconds(5));
    }

    public ProgressLines(Consumer<String> print, Duration between) {
        this.print = print;
        this.between = between;
    }

    public void show(String task, long done, long total) {
        if (System.nanoTime() - last >= between.toNanos()) {
            last = System.nanoTime();
            print.accept("keyproof: " + task.toLowerCase(Locale.ROOT) + ", " + done + " of " + total);
        }
    }
}
