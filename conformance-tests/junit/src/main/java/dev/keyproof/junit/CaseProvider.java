package dev.keyproof.junit;

import dev.keyproof.diagnosis.FeatureRetrial;
import dev.keyproof.diagnosis.ReferenceAnalyst;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.report.ProgressLines;
import dev.keyproof.report.ResultsFolder;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.download.Downloader;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.files.ScratchFolder;
import dev.keyproof.suite.run.Analyst;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.SuiteRun;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.platform.commons.support.AnnotationSupport;
import org.opentest4j.AssertionFailedError;

/** Starts the engine, gives JUnit one test for each case, and writes the reports when the last test is over. */
final class CaseProvider implements TestTemplateInvocationContextProvider {
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(CaseProvider.class);

    @Override
    public boolean supportsTestTemplate(ExtensionContext context) {
        return true;
    }

    @Override
    public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(ExtensionContext context) {
        Settings settings = new Settings(
                AnnotationSupport.findAnnotation(context.getRequiredTestMethod(), KeyproofTest.class)
                        .orElseThrow(),
                context);
        Corpus corpus = settings.corpus();
        List<Case> cases = settings.selection().from(corpus);
        Policy policy = settings.policy(corpus);
        ProgressLines progress = new ProgressLines(System.out::println);
        Analyst analyst = new ReferenceAnalyst(settings.experiments(progress));
        ResultsFolder output = settings.output();
        Assets assets = Assets.standard(corpus.assets());
        if (settings.flag("fetch", false)) {
            new Downloader(assets.cache())
                    .fetch(assets.missingFor(cases), done -> {})
                    .ifPresent(System.err::println);
        }
        Engine engine = settings.openEngine();
        Session session = new Session(
                new SuiteRun(
                        new Inputs(corpus, assets, new ScratchFolder(settings.outputFolder())),
                        engine,
                        policy,
                        new ReferenceLeeway(),
                        new FeatureRetrial(settings.outputFolder())),
                policy.knownFailures().staleEntries(corpus),
                cases,
                settings,
                output,
                analyst,
                progress);
        context.getStore(NAMESPACE).put(session, new Ending(session));
        Stream<ConformanceCase> stale = Stream.concat(
                failing("known-failures", policy.knownFailures().staleEntries(corpus).stream()),
                failing("snapshot", settings.modelsLeftOut(corpus)));
        return Stream.concat(
                        cases.stream().map(each -> new ConformanceCase(each.id(), () -> session.verify(each))), stale)
                .map(each -> new CaseInvocation(each, session));
    }

    private static Stream<ConformanceCase> failing(String name, Stream<String> problems) {
        return problems.map(problem -> new ConformanceCase(name, () -> {
            throw new AssertionFailedError(problem);
        }));
    }

    /** JUnit closes the one interface before 5.13, and the other from then on. */
    @SuppressWarnings("deprecation")
    private record Ending(Session session) implements AutoCloseable, ExtensionContext.Store.CloseableResource {
        @Override
        public void close() {
            session.end();
        }
    }
}
