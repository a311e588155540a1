package dev.keyproof.junit;

import dev.keyproof.diagnosis.naming.ReferenceAnalyst;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Downloader;
import dev.keyproof.suite.report.PlainText;
import dev.keyproof.suite.report.Reports;
import dev.keyproof.suite.report.TerminalReport;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.KnownFailures;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.Runner;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsProvider;
import org.junit.platform.commons.support.AnnotationSupport;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/** Starts the engine, gives JUnit one argument for each case, and writes the reports when the last test is over. */
final class CaseProvider implements ArgumentsProvider {
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(CaseProvider.class);

    // JUnit before 5.13 knows only this form, and later versions still call it.
    @Override
    @SuppressWarnings("deprecation")
    public Stream<? extends Arguments> provideArguments(ExtensionContext context) {
        Settings settings = new Settings(
                AnnotationSupport.findAnnotation(context.getRequiredTestMethod(), KeyproofTest.class)
                        .orElseThrow(),
                context);
        Corpus corpus = Corpus.bundled();
        List<Case> cases = settings.selection().from(corpus);
        Policy policy = settings.policy();
        Assets assets = Assets.standard(corpus.assets());
        if (settings.flag("fetch", false)) {
            new Downloader(assets.cache())
                    .fetch(assets.missingFor(cases), done -> {})
                    .ifPresent(System.err::println);
        }
        Runner runner = new Runner(corpus, assets, settings.openEngine(), policy, new ReferenceLeeway());
        context.getStore(NAMESPACE).put(runner, new Ending(runner, corpus, settings));
        Stream<ConformanceCase> stale = policy.knownFailures().staleEntries(corpus).stream()
                .map(problem -> new ConformanceCase("known-failures", () -> {
                    throw new AssertionFailedError(problem);
                }));
        return Stream.concat(
                        cases.stream().map(each -> new ConformanceCase(each.id(), () -> report(runner.run(each)))),
                        stale)
                .map(Arguments::of);
    }

    private static void report(CaseResult result) {
        if (result.failsRun()) {
            throw new AssertionFailedError(TerminalReport.describe(result));
        }
        if (result.status() != Status.PASS) {
            throw new TestAbortedException(result.id() + ": " + result.status()
                    + (result.status().isMiss() ? " (" + result.rule().level() + "): " : ": ")
                    + PlainText.oneLine(result.knownReason().orElseGet(result::brief)));
        }
    }

    /** JUnit closes the one interface before 5.13, and the other from then on. */
    @SuppressWarnings("deprecation")
    private record Ending(Runner runner, Corpus corpus, Settings settings)
            implements AutoCloseable, ExtensionContext.Store.CloseableResource {
        @Override
        public void close() {
            try (runner) {
                Results results = runner.finish(Optional.of(new ReferenceAnalyst()));
                Reports.writeRun(results, settings.outputFolder());
                settings.knownFailuresToWrite().ifPresent(file -> KnownFailures.write(file, results, corpus));
                System.out.println(TerminalReport.summary(results) + "Report: "
                        + settings.outputFolder().resolve("report.html"));
                if (results.testedNothing() && !settings.isShard()) {
                    throw new AssertionFailedError(Runner.NOTHING_TESTED);
                }
            }
        }
    }
}
