package dev.keyproof.cli;

import dev.keyproof.cases.FixedSet;
import dev.keyproof.diagnosis.Experiments;
import dev.keyproof.diagnosis.FeatureRetrial;
import dev.keyproof.diagnosis.ReferenceAnalyst;
import dev.keyproof.io.InputException;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.oracle.golden.RestPoses;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.report.ResultsFolder;
import dev.keyproof.report.TerminalReport;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.run.Analyst;
import dev.keyproof.suite.run.Baseline;
import dev.keyproof.suite.run.KnownFailures;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.SuiteRun;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Runs the suite against an engine.")
final class RunCommand extends Subcommand {
    @Mixin
    private final EngineOptions engine = new EngineOptions();

    @Mixin
    private final CaseOptions cases = new CaseOptions();

    @Mixin
    private final ExperimentOptions experiments = new ExperimentOptions();

    @Option(names = "--shard", paramLabel = "I/N", description = "Only the I-th of N equal shares of the cases.")
    private @Nullable String shard;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "Shares the cases among N processes of the engine (default: 1, and 2 for the reference).")
    private @Nullable Integer jobs;

    @Option(names = "--strict", description = "A missed recommended case fails the run too.")
    private boolean strict;

    @Option(
            names = "--known-failures",
            paramLabel = "FILE",
            description = "Cases and bugs that the engine is known to fail.")
    private @Nullable Path knownFailures;

    @Option(
            names = "--write-known-failures",
            paramLabel = "FILE",
            description = "Writes this run's misses there, keeping the reasons that it already has.")
    private @Nullable Path knownFailuresToWrite;

    @Option(
            names = "--baseline",
            paramLabel = "RESULTS",
            description = "An earlier results.json, or its folder. Only what has become worse since fails the run.")
    private @Nullable Path baseline;

    @Option(names = "--fetch", description = "First downloads the public assets that are missing.")
    private boolean fetch;

    @Option(names = "--require-all", description = "A case that cannot run here fails the run.")
    private boolean requireAll;

    @Option(
            names = "--corpus",
            paramLabel = "DIR",
            description =
                    "Runs the cases in a snapshot, or in the folder of a finding, an exploration or an export, in place of the suite's own.")
    private @Nullable Path corpusFolder;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where results.json, junit.xml and report.html go (default: keyproof-results).")
    private Path folder = ShowCommand.DEFAULT_FOLDER;

    @Override
    public Integer call() {
        Corpus corpus = corpusFolder == null ? FixedSet.suite() : Corpus.in(corpusFolder);
        List<Case> selected =
                (shard == null ? cases.selection() : cases.selection().shard(shard)).from(corpus);
        Assets assets = Assets.standard(corpus.assets());
        Policy policy = policy(corpus);
        int instances = engine.instances(jobs, selected.size());
        ResultsFolder output = ResultsFolder.forRun(folder)
                .reading(Stream.ofNullable(corpusFolder).toList())
                .against(Optional.ofNullable(baseline))
                .replayedBy(engine.replayBelow(folder));

        if (fetch) {
            FetchCommand.download(assets, assets.missingFor(selected)).ifPresent(this::warn);
        }
        Results results;
        Optional<KnownFailures> updated;
        try (SuiteRun runner = new SuiteRun(
                new Inputs(corpus, assets),
                engine.open(GltfChain.READER),
                policy,
                new ReferenceLeeway(),
                new FeatureRetrial(Experiments.DEFAULT.scratch()))) {
            results = output.writeRun(run(runner, selected, policy, instances));
            updated = policy.listToUpdate().map(unused -> runner.updatedList());
        }
        if (results.misses().isEmpty()) {
            printVerdict(results);
        }
        out().print(TerminalReport.findings(results, folder, ShowCommand.forFindingIn(folder), useColor()));
        if (knownFailuresToWrite != null) {
            out().println("Wrote " + updated.orElseThrow().write(knownFailuresToWrite) + " known failures to "
                    + knownFailuresToWrite + "; pass it with --known-failures.");
        }
        out().println("Report: " + folder.resolve("report.html"));
        return results.isOk() ? Main.FINE : Main.FAILED;
    }

    private void printVerdict(Results results) {
        out().print(TerminalReport.verdict(results, useColor()));
        out().flush();
    }

    private Policy policy(Corpus corpus) {
        // A list that is about to be written for the first time need not exist yet.
        KnownFailures known =
                knownFailures == null || (knownFailures.equals(knownFailuresToWrite) && !Files.exists(knownFailures))
                        ? KnownFailures.NONE
                        : read(knownFailures);
        String command =
                EngineOptions.program() + " run" + engine.asTyped() + EngineOptions.typed("--corpus", corpusFolder)
                        + (strict ? " --strict" : "") + EngineOptions.typed("--out", Policy.rerunFolder(folder));
        return new Policy(
                strict,
                requireAll,
                shard != null,
                known,
                id -> command + " --only " + id,
                Optional.ofNullable(baseline).map(path -> Baseline.read(path, corpus, new RestPoses())),
                Optional.ofNullable(knownFailuresToWrite)
                        .map(file -> Files.exists(file) ? read(file) : KnownFailures.NONE));
    }

    private static KnownFailures read(Path list) {
        return KnownFailures.read(list, FeatureRetrial::allFeatureIds);
    }

    private Results run(SuiteRun runner, List<Case> selected, Policy policy, int instances) {
        try (Progress progress = new Progress("Running", selected.size())) {
            Analyst analyst = new ReferenceAnalyst(experiments.shownOn(progress).rerunBy(policy.rerunCommand()));
            if (instances > 1) {
                runner.runAll(selected, further(instances - 1), () -> progress.step(1));
            } else {
                runner.prepare(selected);
                for (Case each : selected) {
                    runner.run(each);
                    progress.step(1);
                }
            }
            return runner.finish(Optional.of(analyst), verdicts -> {
                progress.close();
                printVerdict(verdicts);
            });
        }
    }

    private List<Engine> further(int count) {
        List<Engine> started = new ArrayList<>();
        try {
            while (started.size() < count) {
                started.add(engine.open(GltfChain.READER));
            }
            return started;
        } catch (InputException e) {
            started.forEach(Engine::close);
            throw new InputException("--jobs " + jobs, "a further process did not start: " + e.getMessage());
        }
    }
}
