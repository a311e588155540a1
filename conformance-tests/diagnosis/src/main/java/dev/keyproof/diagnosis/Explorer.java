package dev.keyproof.diagnosis;

import dev.keyproof.adapter.Capability;
import dev.keyproof.cases.RandomCases;
import dev.keyproof.diagnosis.wording.Repros;
import dev.keyproof.io.InputException;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.files.ScratchFolder;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Repro;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Leeway;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.Runner;
import dev.keyproof.suite.run.SmallCases;
import dev.keyproof.suite.run.SuiteRun;
import dev.keyproof.suite.run.Verdicts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

/** Has jqwik generate random models and scripts, and makes findings of those on which an engine and the reference disagree. */
public final class Explorer {

    private Explorer() {}

    /** Searches, and gives each finding a folder {@code finding-N}. The same seed gives the same models. */
    public static Results search(Engine engine, long seed, int tries, Experiments experiments, IntConsumer onProgress) {

        List<Capability> enough = List.of(
                Capability.LOCAL_TRANSFORMS, Capability.WORLD_MATRICES, Capability.JOINT_MATRICES, Capability.VERTICES);
        if (enough.stream().noneMatch(engine.info()::can)) {
            throw new InputException(engine.info().name(), "the search needs one of the capabilities " + enough);
        }
        try (ScratchFolder scratch = new ScratchFolder(experiments.scratch())) {
            Leeway leeway = new ReferenceLeeway();
            List<Evidence> answers = new ArrayList<>();
            Runner runner = new Runner(engine, leeway);
            AtomicInteger done = new AtomicInteger();
            RandomCases.generate(engine.info(), seed, tries, scratch, question -> {
                onProgress.accept(done.getAndIncrement());
                runner.ask(question).answer().ifPresent(answers::add);
            });
            Results verdicts = Results.of(
                            SuiteRun.suiteVersion(),
                            engine.info(),
                            answers.stream()
                                    .map(found -> Verdicts.of(found, Policy.DEFAULT))
                                    .toList(),
                            Map.of())
                    .warnings(engine.warnings());
            return numbered(
                    SmallCases.explain(engine, verdicts, answers, new ReferenceAnalyst(experiments), leeway), answers);
        }
    }

    /** The models are gone after the search, so a finding that has no smaller input keeps the first of its own. */
    private static Results numbered(Results results, List<Evidence> answers) {
        Map<String, Evidence> byId =
                answers.stream().collect(Collectors.toMap(found -> found.asked().id(), found -> found));
        List<Finding> findings = new ArrayList<>();
        for (Finding finding : results.findings()) {
            Repro repro = finding.repro()
                    .orElseGet(() -> Repros.ofFiles(
                            Objects.requireNonNull(byId.get(finding.cases().get(0)))));
            findings.add(finding.with(repro.in("finding-" + (findings.size() + 1))));
        }
        return results.with(findings);
    }
}
