package dev.keyproof.junit;

import dev.keyproof.diagnosis.Experiments;
import dev.keyproof.diagnosis.ReferenceAnalyst;
import dev.keyproof.report.FindingText;
import dev.keyproof.report.PlainText;
import dev.keyproof.report.ProgressLines;
import dev.keyproof.report.ResultsFolder;
import dev.keyproof.report.TerminalReport;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.Analyst;
import dev.keyproof.suite.run.SuiteRun;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/**
 * One test method's run. The engine is asked only within a test, between its {@code @BeforeEach} and {@code @AfterEach} methods: each
 * case in its own test, and the experiments on all the misses at the end of the last.
 */
final class Session {
    /** So many failures are traced at once, each by itself, so that their messages can start with a finding. */
    private static final int TRACED_AT_ONCE = 3;

    private final SuiteRun runner;
    private final List<String> reported;
    private final Settings settings;
    private final ResultsFolder output;
    private final ProgressLines progress;
    private final Analyst analyst;
    private final int total;

    /** The ids of the cases whose tests are not over. */
    private final Set<String> pending;

    private int done;
    private int tracedAtOnce;
    private @Nullable Results finished;

    /** {@code reported} holds the problems that have tests of their own. */
    Session(
            SuiteRun runner,
            List<String> reported,
            List<Case> cases,
            Settings settings,
            ResultsFolder output,
            Analyst analyst,
            ProgressLines progress) {
        this.analyst = analyst;
        this.runner = runner;
        this.reported = reported;
        this.settings = settings;
        this.output = output;
        this.progress = progress;
        this.total = cases.size();
        this.pending = cases.stream().map(Case::id).collect(Collectors.toCollection(HashSet::new));
    }

    /** Returns if the case passes, and otherwise fails or aborts the test. */
    synchronized void verify(Case each) {
        progress.show("Running", done++, total);
        CaseResult result = runner.run(each);
        if (result.failsRun()) {
            throw withoutStack(new AssertionFailedError(describe(result)));
        }
        if (result.status() != Status.PASS) {
            throw withoutStack(new TestAbortedException(result.id() + ": " + result.status()
                    + (result.status().isMiss() ? " (" + result.rule().level() + "): " : ": ")
                    + PlainText.oneLine(result.knownReason().orElseGet(result::brief))));
        }
    }

    private String describe(CaseResult failure) {
        Path out = settings.outputFolder();
        if (failure.status() == Status.NOT_RUN) {
            return failure.id() + ": not-run: " + PlainText.oneLine(failure.message());
        }
        if (pending.equals(Set.of(failure.id()))) {
            Results all = finish();
            return FindingText.ofFailure(all, resultIn(all, failure), out);
        }
        // Tracing a crash or a hang could leave the engine unfit for the cases that follow.
        if (failure.status() == Status.FAIL && tracedAtOnce++ < TRACED_AT_ONCE) {
            Results alone = runner.explainAlone(failure, analyst);
            return FindingText.ofEarlyFailure(alone.findings(), resultIn(alone, failure), out);
        }
        return FindingText.ofEarlyFailure(List.of(), failure, out);
    }

    private static CaseResult resultIn(Results results, CaseResult unexplained) {
        return results.cases().stream()
                .filter(result -> result.id().equals(unexplained.id()))
                .findFirst()
                .orElseThrow();
    }

    /** The stack would only show JUnit and Keyproof at work. */
    private static <T extends Throwable> T withoutStack(T thrown) {
        thrown.setStackTrace(new StackTraceElement[0]);
        return thrown;
    }

    /** A test's method is over, and its {@code @AfterEach} methods are still to come. */
    synchronized void afterMethod(String id) {
        if (pending.remove(id) && pending.isEmpty()) {
            finish();
        }
    }

    /** A test is over, perhaps without its method having been called. */
    synchronized void afterTest(String id) {
        pending.remove(id);
    }

    private Results finish() {
        if (finished == null) {
            finished = written(runner.finish(Optional.of(analyst)));
        }
        return finished;
    }

    /** Prints the findings and the verdict. If the last test did not run, the reports are written now, with no experiments. */
    synchronized void end() {
        try (runner) {
            Results results = finished == null ? finishUnasked() : finished;
            settings.knownFailuresToWrite()
                    .ifPresent(file -> runner.updatedList().write(file));
            System.out.println(TerminalReport.summary(results) + "Report: "
                    + settings.outputFolder().resolve("report.html"));
            if (results.testedNothing() && !settings.isShard()) {
                throw new AssertionFailedError(SuiteRun.NOTHING_TESTED);
            }
            // An entry that matches no case has failed a test of its own.
            List<String> problems = results.problems().stream()
                    .filter(problem -> !problem.equals(SuiteRun.NOTHING_TESTED) && !reported.contains(problem))
                    .toList();
            if (!problems.isEmpty()) {
                throw new AssertionFailedError(String.join("\n", problems));
            }
        }
    }

    private Results finishUnasked() {
        Results results = runner.finishUnasked(new ReferenceAnalyst(Experiments.NONE));
        return written(
                results.misses().isEmpty()
                        ? results
                        : results.warning(
                                "no experiments were made, since they are part of the last test, which did not run; leave cases out with 'only' to get them"));
    }

    /** The results have only the cases that ran, so they say if there were others. */
    private Results written(Results results) {
        int leftOut = total - results.cases().size();
        return output.writeRun(
                leftOut == 0
                        ? results
                        : results.warning(
                                leftOut + " of the " + total
                                        + " selected cases are not in these results, since their tests were disabled or ended early"));
    }
}
