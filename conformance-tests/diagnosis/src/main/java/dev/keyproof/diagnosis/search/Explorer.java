package dev.keyproof.diagnosis.search;

import dev.keyproof.adapter.Capability;
import dev.keyproof.diagnosis.naming.ReferenceAnalyst;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputException;
import dev.keyproof.io.InputFiles;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.cases.ScratchFolder;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.report.TerminalReport;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Question;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.sessions.JqwikSession;

/** Has jqwik generate random models and scripts, and shrinks those on which an engine and the reference disagree. */
public final class Explorer {
    private static final int MOST_SHRINK_STEPS = 600;
    private static final int GENERATOR_SIZE = 100;

    /** The smallest model found for one kind of disagreement, what it has in it, and the folder that replays it. */
    public record Finding(Set<String> features, CaseResult result, Path folder, Path model) {
        /** The finding in full. */
        public String describe() {
            return TerminalReport.describe(result) + "\n  features   " + String.join(", ", features) + "\n  model      "
                    + model;
        }
    }

    /** What a search came to. Skipped sketches had all the features of an earlier finding, or needed another capability. */
    public record Report(int tried, int skipped, List<Finding> findings) {}

    private record Attempt(Set<String> features, Question question) {}

    private final Engine engine;
    private final ScratchFolder scratch;
    private final Map<Set<String>, Evidence> found = new LinkedHashMap<>();
    private int files;
    private int tried;

    private Explorer(Engine engine, ScratchFolder scratch) {
        this.engine = engine;
        this.scratch = scratch;
    }

    /** Searches, and writes each finding below {@code out} as a corpus of one case. The same seed finds the same. */
    public static Report search(Engine engine, long seed, int tries, Path out, IntConsumer onProgress) {
        Set<Capability> capabilities =
                Arrays.stream(Capability.values()).filter(engine.info()::can).collect(Collectors.toSet());
        List<Capability> enough = List.of(Capability.LOCAL_TRANSFORMS, Capability.WORLD_MATRICES, Capability.VERTICES);
        if (Collections.disjoint(capabilities, enough)) {
            throw new InputException(engine.info().name(), "the search needs one of the capabilities " + enough);
        }
        try (ScratchFolder scratch = new ScratchFolder()) {
            Explorer explorer = new Explorer(engine, scratch);
            JqwikSession.run(() -> {
                RandomGenerator<Sketch> generator = Sketch.any(capabilities).generator(GENERATOR_SIZE);
                Random random = new Random(seed);
                for (int done = 0; done < tries; done++) {
                    onProgress.accept(done);
                    explorer.tryOne(generator.next(random));
                }
            });
            return new Report(explorer.tried, tries - explorer.tried, explorer.write(out));
        }
    }

    private void tryOne(Shrinkable<Sketch> first) {
        Attempt attempt = prepare(first.value());
        if (!isAnswerable(attempt) || found.keySet().stream().anyMatch(attempt.features()::containsAll)) {
            return;
        }
        tried++;
        if (fails(attempt)) {
            Attempt smallest = prepare(shrink(first).value());
            Evidence evidence = smallest.question().ask(engine, new ReferenceLeeway());
            if (!evidence.comparison().passes()) {
                found.putIfAbsent(smallest.features(), evidence);
            }
        }
    }

    private Shrinkable<Sketch> shrink(Shrinkable<Sketch> failing) {
        Shrinkable<Sketch> smallest = failing;
        Set<Sketch> seen = new HashSet<>();
        for (Iterator<Shrinkable<Sketch>> simpler = smallest.shrink().iterator();
                simpler.hasNext() && seen.size() < MOST_SHRINK_STEPS; ) {
            Shrinkable<Sketch> next = simpler.next();
            if (next.distance().compareTo(smallest.distance()) < 0
                    && seen.add(next.value())
                    && fails(prepare(next.value()))) {
                smallest = next;
                simpler = smallest.shrink().iterator();
            }
        }
        return smallest;
    }

    private boolean isAnswerable(Attempt attempt) {
        return engine.info().supports(attempt.question().asked())
                && !attempt.question().golden().checks().isEmpty();
    }

    private boolean fails(Attempt attempt) {
        return isAnswerable(attempt)
                && !attempt.question()
                        .ask(engine, new ReferenceLeeway())
                        .comparison()
                        .passes();
    }

    private Attempt prepare(Sketch sketch) {
        SketchModel built = new SketchModel(sketch);
        Path file = scratch.resolve("model-" + files++ + ".gltf");
        AtomicFiles.write(file, built.toGltf());
        ReferenceModels reference = ReferenceModels.drawnBy(new Painter()).cachingModels();
        Model model = reference.chain().decode().apply(file);
        List<Target.InModel> targets = Questions.targets(model, file, engine.info());
        ModelRequest request = sketch.script().isEmpty()
                ? PoseRequest.of(0, Probe.timesIn(model.clips().get(0), 4), targets)
                : SketchScript.of(sketch.script(), model.clips().size(), built.features())
                        .request(targets);
        return new Attempt(
                built.features(),
                Questions.about(
                        reference, file, (sketch.script().isEmpty() ? "gltf" : "mixer") + "/found/" + files, request));
    }

    private List<Finding> write(Path out) {
        List<Evidence> evidence = List.copyOf(found.values());
        List<CaseResult> results = Inspection.judge(engine, evidence, new ReferenceAnalyst(), new ReferenceLeeway())
                .cases();
        List<Finding> findings = new ArrayList<>();
        for (Set<String> features : found.keySet()) {
            Evidence one = evidence.get(findings.size());
            Path folder = out.resolve("finding-" + (findings.size() + 1));
            String input = one.asked().profile() + "/inputs/model.gltf";
            Case replay = new Case(
                    one.asked().id(),
                    Questions.AGREEMENT,
                    "Found by random search: " + String.join(", ", features) + ".",
                    one.asked().needs(),
                    new Input(false, List.of(input)),
                    one.asked().request());
            // An earlier search may have left a finding of the other profile here.
            Stream.of("gltf", "mixer")
                    .forEach(profile -> AtomicFiles.write(
                            folder.resolve(Corpus.casesPath(profile)),
                            Corpus.casesText(
                                    List.of(Questions.AGREEMENT),
                                    profile.equals(replay.profile()) ? List.of(replay) : List.of())));
            AtomicFiles.write(folder.resolve("fixtures").resolve(input), InputFiles.read(one.input()));
            AtomicFiles.write(
                    folder.resolve(Corpus.goldenPath(replay.id())),
                    one.question().golden().toText(replay.id()));
            findings.add(new Finding(
                    features,
                    results.get(findings.size()),
                    folder,
                    folder.resolve("fixtures").resolve(input)));
        }
        return findings;
    }
}
