package dev.keyproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.Curves;
import dev.keyproof.adapter.SplineAdapter;
import dev.keyproof.oracle.reference.ReferenceCurves;
import dev.keyproof.suite.engine.Shell;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Miss;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Adapters that would take Java down with them, each in a process of its own. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the command is for a POSIX shell")
class UnrulyAdapterTest {
    @TempDir
    Path folder;

    /** Misbehaves on spline/keys/none and spline/keys/one, and is right about the case between them. */
    abstract static class Unruly implements SplineAdapter {
        abstract void misbehave();

        @Override
        public String name() {
            return "Unruly";
        }

        @Override
        public Set<Capability> capabilities() {
            return Set.of(Capability.SPLINE);
        }

        @Override
        public Curves loadSpline(Path file) {
            if (!file.toString().endsWith("one.json")) {
                return ReferenceCurves.REFERENCE.loadSpline(file);
            }
            misbehave();
            throw new IllegalStateException("the adapter was meant to break down");
        }
    }

    static final class Exits extends Unruly {
        @SuppressWarnings("SystemExitOutsideMain")
        @Override
        void misbehave() {
            System.exit(0);
        }
    }

    static class FillsTheHeap extends Unruly {
        private final List<long[]> own = new ArrayList<>();

        List<long[]> hoard() {
            return own;
        }

        @Override
        void misbehave() {
            while (hoard().add(new long[1000])) {
                Thread.onSpinWait();
            }
        }
    }

    static final class FillsTheHeapForGood extends FillsTheHeap {
        private static final List<long[]> SHARED = new ArrayList<>();
        private static Object[] crumbs;

        @Override
        List<long[]> hoard() {
            return SHARED;
        }

        /** Holds the heap full for long enough that the thread which waits for it runs out of memory too, and then goes on. */
        @Override
        void misbehave() {
            try {
                super.misbehave();
            } catch (OutOfMemoryError full) {
                takeTheCrumbs();
                LockSupport.parkNanos(300_000_000);
            }
            super.misbehave();
        }

        private static void takeTheCrumbs() {
            try {
                while (true) {
                    crumbs = new Object[] {crumbs};
                }
            } catch (OutOfMemoryError full) {
                return;
            }
        }
    }

    private Results run(Class<?> adapter) throws Exception {
        Process process = new ProcessBuilder(
                        "sh",
                        "-c",
                        Cli.program("-Xmx192m") + " run --only 'spline/keys/*' --adapter "
                                + Shell.HERE.word(adapter.getName()) + " --out " + Shell.HERE.word(folder.toString()))
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isOne();
        assertThat(folder.resolve("report.html")).isNotEmptyFile();
        return Results.read(folder.resolve("results.json"));
    }

    @Test
    void anExitCostsItsCasesAndFailsTheRun() throws Exception {
        assertThat(run(Exits.class).cases())
                .extracting(CaseResult::status)
                .containsExactly(Status.ERROR, Status.PASS, Status.ERROR);
    }

    @Test
    void aFullHeapCostsItsCasesIfTheAdapterLetsGo() throws Exception {
        assertThat(run(FillsTheHeap.class).cases())
                .extracting(CaseResult::status)
                .containsExactly(Status.ERROR, Status.PASS, Status.ERROR);
    }

    @Test
    void aHeapThatStaysFullStillLeavesAReport() throws Exception {
        assertThat(run(FillsTheHeapForGood.class).cases())
                .hasSize(3)
                .filteredOn(result -> result.status() != Status.PASS)
                .hasSizeGreaterThan(1)
                .allMatch(result -> result.is(Miss.UNDECIDED));
    }
}
