package dev.keyproof.junit;

import dev.keyproof.diagnosis.finding.Experiments;
import dev.keyproof.diagnosis.finding.ReferenceAnalyst;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.report.FindingText;
import dev.keyproof.suite.report.PlainText;
import dev.keyproof.suite.report.ProgressLines;
import dev.keyproof.suite.report.Reports;
import dev.keyproof.suite.report.TerminalReport;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.Baseline;
import dev.keyproof.suite.run.KnownFailures;
import dev.keyproof.suite.run.Runner;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/**
 * One test method's run. A failure's message starts with its finding, which takes every answer, so the first failure has the
 * remaining cases run at once.
 */
final class Session {
    private final Runner runner;
    private final Corpus corpus;
    private final List<Case> cases;
    private final Settings settings;
    private final Experiments experiments;
    private final ProgressLines progress;
    private final Set<String> asked = new HashSet<>();
    private @Nullable Results finished;

    Session(
            Runner runner,
            Corpus corpus,
            List<Case> cases,
            Settings settings,
            Experiments experiments,
            ProgressLines progress) {
        this.progress = progress;
        this.experiments = experiments;
        this.runner = runner;
        this.corpus = corpus;
        this.cases = cases;
        this.settings = settings;
    }

    /** Returns if the case passes, and otherwise fails or aborts the test. */
    synchronized void verify(Case each) {
        CaseResult result = finished == null ? run(each) : resultOf(each);
        if (result.failsRun() && result.status() == Status.NOT_RUN) {
            throw withoutStack(
                    new AssertionFailedError(result.id() + ": not-run: " + PlainText.oneLine(result.message())));
        }
        if (result.failsRun()) {
            if (finished == null) {
                cases.stream().filter(other -> !asked.contains(other.id())).forEach(this::run);
            }
            throw withoutStack(
                    new AssertionFailedError(FindingText.ofFailure(finish(), resultOf(each), settings.outputFolder())));
        }
        if (result.status() != Status.PASS) {
            throw withoutStack(new TestAbortedException(result.id() + ": " + result.status()
                    + (result.status().isMiss() ? " (" + result.rule().level() + "): " : ": ")
                    + PlainText.oneLine(result.knownReason().orElseGet(result::brief))));
        }
    }

    /** The stack would only show JUnit and Keyproof at work. */
    private static <T extends Throwable> T withoutStack(T thrown) {
        thrown.setStackTrace(new StackTraceElement[0]);
        return thrown;
    }

    private CaseResult run(Case each) {
        progress.show("Running", asked.size(), cases.size());
        asked.add(each.id());
        return runner.run(each);
    }

    private CaseResult resultOf(Case each) {
        return finish().cases().stream()
                .filter(result -> result.id().equals(each.id()))
                .findFirst()
                .orElseThrow();
    }

    private Results finish() {
        if (finished == null) {
            finished = Reports.keepingBaseline(
                    runner.finish(Optional.of(new ReferenceAnalyst(experiments)))
                            .replayedBy(settings::replay),
                    settings.baseline(),
                    settings.outputFolder());
            Reports.writeRun(finished, settings.outputFolder());
        }
        return finished;
    }

    /** Writes the reports, if no failure has. */
    synchronized void end() {
        try (runner) {
            Results results = finish();
            settings.knownFailuresToWrite().ifPresent(file -> KnownFailures.write(file, results, corpus));
            System.out.println(TerminalReport.summary(results) + "Report: "
                    + settings.outputFolder().resolve("report.html"));
            if (results.testedNothing() && !settings.isShard()) {
                throw new AssertionFailedError(Runner.NOTHING_TESTED);
            }
            if (results.problems().contains(Baseline.NOTHING_COMPARED)) {
                throw new AssertionFailedError(Baseline.NOTHING_COMPARED);
            }
        }
    }
}
