package dev.keyproof.cli;

import dev.keyproof.report.PlainText;
import dev.keyproof.report.ProgressLines;
import java.io.Console;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: its two streams, and what it may show on a terminal. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    final PrintWriter out() {
        return Objects.requireNonNull(spec).commandLine().getOut();
    }

    final PrintWriter err() {
        return Objects.requireNonNull(spec).commandLine().getErr();
    }

    final void warn(String warning) {
        err().println("warning: " + PlainText.oneLine(warning));
    }

    /** From JDK 22 to 24 there is a console even in a pipe, and only its isTerminal method tells. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    static boolean useColor() {
        return isTerminal() && System.getenv("NO_COLOR") == null && !"dumb".equals(System.getenv("TERM"));
    }

    /** On standard error: a bar that clears itself on a terminal, and elsewhere a line now and then. */
    static final class Progress implements AutoCloseable {
        private final ProgressLines lines = new ProgressLines(System.err::println);
        private String task;
        private long done;
        private long total;
        private @Nullable ProgressBar bar;

        Progress(String task, long total) {
            this.task = task;
            this.total = total;
            this.bar = open(task, total);
        }

        private static @Nullable ProgressBar open(String task, long total) {
            return isTerminal()
                    ? new ProgressBarBuilder()
                            .setTaskName(task)
                            .setInitialMax(total)
                            .setStyle(ProgressBarStyle.ASCII)
                            .setUpdateIntervalMillis(100)
                            .setMaxRenderedLength(78)
                            .clearDisplayOnFinish()
                            .build()
                    : null;
        }

        void step(long amount) {
            show(done + amount, total);
        }

        void show(long nowDone, long nowTotal) {
            done = nowDone;
            total = nowTotal;
            if (bar == null) {
                lines.show(task, done, total);
            } else {
                bar.maxHint(total).stepTo(done);
            }
        }

        /** Goes on to another task, if this is one. */
        void show(String next, long done, long total) {
            if (!next.equals(task)) {
                close();
                task = next;
                bar = open(next, total);
            }
            show(done, total);
        }

        @Override
        public void close() {
            if (bar != null) {
                bar.close();
                bar = null;
            }
        }
    }
}
