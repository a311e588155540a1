package dev.keyproof.diagnosis.search;

import dev.keyproof.adapter.Capability;
import dev.keyproof.diagnosis.finding.Experiments;
import dev.keyproof.diagnosis.finding.ReferenceAnalyst;
import dev.keyproof.diagnosis.finding.Repros;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputException;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.cases.ScratchFolder;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Repro;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Leeway;
import dev.keyproof.suite.run.Question;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.sessions.JqwikSession;

/** Has jqwik generate random models and scripts, and makes findings of those on which an engine and the reference disagree. */
public final class Explorer {
    private static final int GENERATOR_SIZE = 100;

    private Explorer() {}

    /** Searches, and gives each finding a folder {@code finding-N}. The same seed gives the same models. */
    public static Results search(Engine engine, long seed, int tries, Experiments experiments, IntConsumer onProgress) {
        Set<Capability> capabilities =
                Arrays.stream(Capability.values()).filter(engine.info()::can).collect(Collectors.toSet());
        List<Capability> enough = List.of(
                Capability.LOCAL_TRANSFORMS, Capability.WORLD_MATRICES, Capability.JOINT_MATRICES, Capability.VERTICES);
        if (Collections.disjoint(capabilities, enough)) {
            throw new InputException(engine.info().name(), "the search needs one of the capabilities " + enough);
        }
        try (ScratchFolder scratch = new ScratchFolder(experiments.scratch())) {
            Leeway leeway = new ReferenceLeeway();
            List<Evidence> answers = new ArrayList<>();
            JqwikSession.run(() -> {
                RandomGenerator<Sketch> generator = Sketch.any(capabilities).generator(GENERATOR_SIZE);
                Random random = new Random(seed);
                for (int done = 0; done < tries; done++) {
                    onProgress.accept(done);
                    Question question = question(
                            generator.next(random).value(),
                            scratch.resolve("model-" + done + ".gltf"),
                            done,
                            engine.info());
                    if (engine.info().supports(question.asked())
                            && !question.golden().checks().isEmpty()) {
                        answers.add(question.ask(engine, leeway));
                    }
                }
            });
            return numbered(Inspection.judge(engine, answers, new ReferenceAnalyst(experiments), leeway), answers);
        }
    }

    private static Question question(Sketch sketch, Path file, int number, EngineInfo engine) {
        AtomicFiles.write(file, new SketchModel(sketch).toGltf());
        ReferenceModels reference = ReferenceModels.drawnBy(new Painter()).cachingModels();
        Model model = reference.chain().decode().apply(file);
        List<Target.InModel> targets = Questions.targets(model, file, engine);
        ModelRequest request = sketch.script().isEmpty()
                ? PoseRequest.of(0, Probe.timesIn(model.clips().get(0), 4), targets)
                : SketchScript.of(sketch.script(), model.clips().size()).request(targets);
        return Questions.about(
                reference, file, (sketch.script().isEmpty() ? "gltf" : "mixer") + "/found/" + number, request);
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
