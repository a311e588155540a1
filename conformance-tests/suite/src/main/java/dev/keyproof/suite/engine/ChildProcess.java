package dev.keyproof.suite.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyproof.suite.cases.Daemons;
import dev.keyproof.suite.files.Shutdown;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A shell command that exchanges lines. Closing it ends the command and everything that the command started. */
final class ChildProcess implements AutoCloseable {
    static final int LONGEST_LINE = 64 << 20;

    private static final int LINES_KEPT = 12;
    private static final int LONGEST_KEPT_LINE = 400;
    private static final long GRACE_MILLIS = 1000;

    /** An exit code and the last lines come at once, unless the machine is very busy. */
    private static final long LAST_WORDS_MILLIS = 10_000;

    private static final ThreadFactory THREADS = Daemons.named("keyproof-process");
    private static final Path SETSID = Path.of("/usr/bin/setsid");

    /** A message from the process, or why no more will come. */
    private record Event(boolean isMessage, String text) {}

    /** The process broke the exchange; the message says how. */
    static final class Failure extends Exception {
        private static final long serialVersionUID = 1L;

        private final boolean undecided;

        Failure(String how) {
            this(how, false);
        }

        private Failure(String how, boolean undecided) {
            super(how);
            this.undecided = undecided;
        }

        /** Whether a busy machine may be the cause. */
        boolean isUndecided() {
            return undecided;
        }
    }

    private final Process process;
    private final BlockingQueue<Event> events = new ArrayBlockingQueue<>(4);
    private final Deque<String> lastLines = new ArrayDeque<>();
    private final Runnable killing = this::kill;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(THREADS);
    private final Thread outputReader;
    private final Thread errorReader;

    ChildProcess(String command, Consumer<String> onStrayLine) throws IOException {
        List<String> words = new ArrayList<>(Shell.HERE.running(command));
        if (Files.isExecutable(SETSID)) {
            // In a process group of its own, even the orphans of a crashed adapter can be found.
            words.add(0, SETSID.toString());
        }
        process = new ProcessBuilder(words).start();
        Shutdown.register(killing);
        errorReader = background(() -> readLines(process.getErrorStream(), this::keep));
        outputReader = background(() -> {
            String end = readLines(process.getInputStream(), line -> {
                if (Protocol.isMessage(line)) {
                    publish(new Event(true, line));
                } else if (!line.isBlank()) {
                    keep(line);
                    onStrayLine.accept(line);
                }
            });
            publish(new Event(false, end));
        });
    }

    /** Sends a line and waits for the next message. */
    String exchange(String line, Duration limit) throws Failure {
        // Writing can block for ever on a process that does not read.
        writer.execute(() -> {
            try {
                process.getOutputStream().write((line + "\n").getBytes(UTF_8));
                process.getOutputStream().flush();
            } catch (IOException e) {
                // The process has gone, which the reader reports with more to say.
            }
        });
        try {
            Event event = events.poll(limit.toMillis(), TimeUnit.MILLISECONDS);
            if (event == null) {
                throw new Failure(
                        "the process did not answer within " + Timeouts.describe(limit)
                                + " (does it flush its output?)",
                        true);
            }
            if (event.isMessage()) {
                return event.text();
            }
            throw new Failure(event.text().isEmpty() ? describeEnd() : event.text());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure("the run was interrupted", true);
        }
    }

    private String describeEnd() throws InterruptedException {
        return process.waitFor(LAST_WORDS_MILLIS, TimeUnit.MILLISECONDS)
                ? "the process exited with code " + process.exitValue()
                : "the process closed its standard output";
    }

    /** The last lines of standard error and stray output since this was last asked, each on a new, indented line. */
    synchronized String takeLastLines() {
        String lines = lastLines.stream().map(line -> "\n  | " + line).collect(Collectors.joining());
        lastLines.clear();
        return lines;
    }

    private synchronized void keep(String line) {
        lastLines.add(line.length() > LONGEST_KEPT_LINE ? line.substring(0, LONGEST_KEPT_LINE) + "..." : line);
        if (lastLines.size() > LINES_KEPT) {
            lastLines.remove();
        }
    }

    private void publish(Event event) {
        try {
            events.put(event);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns why reading stopped; nothing for the plain end of the stream. */
    private static String readLines(InputStream stream, Consumer<String> onLine) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        byte[] chunk = new byte[1 << 16];
        try (stream) {
            for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
                int start = 0;
                for (int i = 0; i < count; i++) {
                    if (chunk[i] == '\n') {
                        line.write(chunk, start, i - start);
                        onLine.accept(line.toString(UTF_8).replace("\uFEFF", "").stripTrailing());
                        line.reset();
                        start = i + 1;
                    }
                }
                line.write(chunk, start, count - start);
                if (line.size() > LONGEST_LINE) {
                    return "the reply is longer than the limit of " + (LONGEST_LINE >> 20) + " MiB";
                }
            }
        } catch (IOException closed) {
            return "";
        }
        if (line.size() > 0) {
            onLine.accept(line.toString(UTF_8));
        }
        return "";
    }

    /** Asks the process to end by closing its input, and gives it a moment before {@link #close}. */
    void finish() {
        List<ProcessHandle> descendants = process.descendants().toList();
        background(() -> {
            try {
                process.getOutputStream().close();
            } catch (IOException e) {
                // It has gone already.
            }
        });
        await(() -> process.waitFor(3 * GRACE_MILLIS, TimeUnit.MILLISECONDS));
        descendants.forEach(ProcessHandle::destroyForcibly);
        close();
    }

    @Override
    public void close() {
        kill();
        await(() -> {
            errorReader.join(LAST_WORDS_MILLIS);
            return true;
        });
        outputReader.interrupt();
        writer.shutdownNow();
        Shutdown.forget(killing);
    }

    private void kill() {
        List<ProcessHandle> descendants = process.descendants().toList();
        // The handle, unlike the process, leaves the streams open, so that last words can still be read.
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        if (Files.isExecutable(SETSID)) {
            await(() -> new ProcessBuilder("sh", "-c", "kill -s KILL -- -" + process.pid())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS));
        }
        await(() -> process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS));
    }

    /** Clean-up is best effort: one step that fails must not stop the next. */
    private static void await(Callable<Boolean> step) {
        try {
            step.call();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (Exception e) {
            System.getLogger(ChildProcess.class.getName()).log(System.Logger.Level.DEBUG, "clean-up failed", e);
        }
    }

    private static Thread background(Runnable work) {
        Thread thread = THREADS.newThread(work);
        thread.start();
        return thread;
    }
}
