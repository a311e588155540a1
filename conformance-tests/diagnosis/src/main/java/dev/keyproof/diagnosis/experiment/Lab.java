package dev.keyproof.diagnosis.experiment;

import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.features.Feature;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.io.InputException;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.oracle.golden.DerivedQuestions;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.files.ScratchFolder;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Question;
import dev.keyproof.suite.run.Symptom;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Puts specimens to an engine, and judges its answers as a run would. */
public final class Lab implements AutoCloseable {
    /** Many misses come down to the same small specimens, whose trials are kept. */
    private static final int LARGEST_KEPT = 32 << 10;

    /** A miss that shows every other time slips through so many tries once in 4,096. */
    private static final int INSISTENCE = 12;

    private static final int REPEATS = 4;

    private final ReferenceModels reference;
    private final ScratchFolder scratch;
    private final Budget budget;
    private final Map<List<Object>, Optional<Evidence>> kept = new HashMap<>();
    /** The cures that have been tried for the miss in hand, however large. */
    private final Map<List<Object>, Optional<Trial>> cures = new HashMap<>();

    private final Map<String, Boolean> steady = new HashMap<>();
    private Engine engine;
    private int count;

    /** Owns the folder, and closes it. */
    public Lab(Engine engine, Painter painter, ScratchFolder scratch, Budget budget) {
        this.engine = engine;
        this.reference = ReferenceModels.drawnBy(painter);
        this.scratch = scratch;
        this.budget = budget;
    }

    /** Later specimens go to this instance of the engine. */
    public void use(Engine instance) {
        engine = instance;
        cures.clear();
    }

    /** For work that may go on long without an experiment. */
    void checkTime() {
        budget.check();
    }

    EngineInfo info() {
        return engine.info();
    }

    ReferenceModels reference() {
        return reference;
    }

    /** None if the specimen has no defined answer, or is beyond the engine's capabilities. */
    Optional<Trial> run(Specimen specimen, Trial.Standard standard) {
        // An engine may cache by name, so no two experiments share one.
        String name = "experiment-" + (count + 1);
        Map<String, byte[]> files = specimen.toFiles(name);
        Optional<Evidence> answer = specimen.size() > LARGEST_KEPT
                ? ask(name, files, specimen.request(), standard)
                : kept.computeIfAbsent(
                        key(name, files, specimen.request(), standard),
                        unused -> ask(name, files, specimen.request(), standard));
        return answer.map(found -> new Trial(specimen, standard, found));
    }

    private static List<Object> key(String name, Map<String, byte[]> files, Request request, Trial.Standard standard) {
        return List.of(
                files.keySet().stream().map(path -> path.replace(name, "")).toList(),
                files.values().stream().map(ByteBuffer::wrap).toList(),
                request.toJson(),
                standard.strictness(),
                standard.insistent(),
                standard.origin().level());
    }

    /** The trial of an edited copy. */
    Optional<Trial> run(Trial from, Consumer<Specimen> edit) {
        return from.specimen().edited(edit).flatMap(other -> run(other, from.standard()));
    }

    /** The trial without the feature, if that cures it. */
    public Optional<Trial> cure(Trial failing, Feature feature) {
        return cures.computeIfAbsent(
                        List.of(failing.specimen(), failing.standard(), feature),
                        unused -> feature.removedFrom(failing.specimen())
                                .flatMap(other -> run(other, failing.standard())))
                .filter(trial -> failing.symptom().isCuredBy(trial.symptom()));
    }

    /** Whether the engine, asked a few more times, shows the same symptom each time. */
    boolean recurs(Trial trial) {
        Evidence before = trial.evidence();
        return steady.computeIfAbsent(
                before.asked().id(),
                unused -> IntStream.range(0, REPEATS).allMatch(time -> {
                    budget.check();
                    return Symptom.of(before.again(engine)) == trial.symptom();
                }));
    }

    private Optional<Evidence> ask(String name, Map<String, byte[]> files, Request request, Trial.Standard standard) {
        budget.check();
        count++;
        String folder = files.keySet().stream().allMatch(path -> path.startsWith(name)) ? "" : name + "/";
        files.forEach((path, bytes) -> scratch.write(folder + path, bytes));
        Question question;
        Expectation expectation;
        try {
            question = DerivedQuestions.about(
                    reference.cachingModels(),
                    scratch.resolve(folder + files.keySet().iterator().next()),
                    request,
                    standard.origin(),
                    standard.strictness(),
                    count);
            expectation = new ReferenceLeeway().expect(question, engine.info());
        } catch (InputException
                | UnavailableException
                | IllegalStateException
                | IllegalArgumentException refusedByReference) {
            return Optional.empty();
        }
        if (expectation.isEmpty() || !engine.info().supports(question.asked())) {
            return Optional.empty();
        }
        Evidence answer = question.ask(engine, expectation);
        for (int asked = 1;
                standard.insistent()
                        && asked < INSISTENCE
                        && answer.comparison().passes();
                asked++) {
            answer = question.ask(engine, expectation);
        }
        return Optional.of(answer)
                .filter(found -> !(found.observation() instanceof Observation.Unavailable)
                        && (expectation.decisive() || !found.comparison().passes()));
    }

    @Override
    public void close() {
        scratch.close();
    }
}
