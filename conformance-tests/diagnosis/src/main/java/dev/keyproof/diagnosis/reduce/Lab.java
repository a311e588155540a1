package dev.keyproof.diagnosis.reduce;

import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.features.Feature;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.io.InputException;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.oracle.golden.DerivedQuestions;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.files.ScratchFolder;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Question;
import dev.keyproof.suite.run.Runner;
import dev.keyproof.suite.run.Symptom;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Writes specimens to files, has the oracle work out their answers, and puts them to an engine. */
public final class Lab implements AutoCloseable {
    /** A miss that shows every other time slips through so many tries once in 4,096. */
    private static final int INSISTENCE = 12;

    private static final int REPEATS = 4;

    private final ReferenceModels reference;
    private final ScratchFolder scratch;

    /** By the content of the files, the request and the standard. Nothing is asked twice about one miss. */
    private final Map<List<Object>, Optional<Evidence>> answers = new HashMap<>();

    /** What {@link #without} has given, which saves writing those files again. */
    private final Map<List<Object>, Optional<Experiment>> removals = new HashMap<>();

    private final List<String> written = new ArrayList<>();

    private Engine engine;
    private BooleanSupplier isOver = () -> false;
    private int questions;

    /** Ends the experiments in the middle. */
    public static final class Over extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Owns the folder, and closes it. */
    public Lab(Engine engine, Painter painter, ScratchFolder scratch) {
        this.engine = engine;
        this.reference = ReferenceModels.drawnBy(painter);
        this.scratch = scratch;
    }

    /** Once this is true, each new question throws {@link Over}. */
    public void endWhen(BooleanSupplier condition) {
        isOver = condition;
    }

    /** Begins on another miss, whose specimens go to this instance of the engine. */
    public void use(Engine instance) {
        engine = instance;
        answers.clear();
        removals.clear();
    }

    /** Removes the files of the experiments so far, which can then not be asked again. */
    public void deleteFiles() {
        written.forEach(scratch::delete);
        written.clear();
    }

    /** How many different questions have been asked. */
    public int questions() {
        return questions;
    }

    EngineInfo info() {
        return engine.info();
    }

    ReferenceModels reference() {
        return reference;
    }

    /** None if the specimen has no defined answer, or is beyond the engine's capabilities. */
    public Optional<Experiment> run(Specimen specimen, Experiment.Standard standard) {

        // An engine may cache by name, so no two experiments share one.
        String name = "experiment-" + (questions + 1);
        Map<String, byte[]> files = specimen.toFiles(name);
        List<Object> key = List.of(
                files.keySet().stream().map(path -> path.replace(name, "")).toList(),
                files.values().stream().map(ByteBuffer::wrap).toList(),
                specimen.request().toJson(),
                standard.strictness(),
                standard.insistent(),
                standard.origin().level());
        return answers.computeIfAbsent(key, unused -> ask(name, files, specimen, standard))
                .map(found -> new Experiment(specimen, standard, found));
    }

    /** The experiment on an edited copy. */
    Optional<Experiment> run(Experiment from, Consumer<Specimen> edit) {
        return from.specimen().edited(edit).flatMap(other -> run(other, from.standard()));
    }

    /** None if the feature cannot be taken out, or only by more than doubling the input, which is better left to a smaller one. */
    public Optional<Experiment> without(Experiment failing, Feature feature) {
        Specimen whole = failing.specimen();
        return feature.removedFrom(whole)
                .filter(rest -> rest.size() <= 2 * whole.size())
                .flatMap(rest -> removals.computeIfAbsent(
                        List.of(
                                rest,
                                failing.standard().strictness(),
                                failing.standard().insistent()),
                        unused -> run(rest, failing.standard())));
    }

    /** Whether the engine, asked a few more times, shows the same symptom each time. */
    public boolean recurs(Experiment experiment) {
        return IntStream.range(0, REPEATS)
                .allMatch(time -> Symptom.of(experiment.evidence().again(engine)) == experiment.symptom());
    }

    private Optional<Evidence> ask(
            String name, Map<String, byte[]> files, Specimen specimen, Experiment.Standard standard) {
        if (isOver.getAsBoolean()) {
            throw new Over();
        }
        questions++;
        String folder = files.keySet().stream().allMatch(path -> path.startsWith(name)) ? "" : name + "/";
        files.forEach((path, bytes) -> scratch.write(folder + path, bytes));
        written.add(folder.isEmpty() ? files.keySet().iterator().next() : name);
        Question question;
        try {
            Path file = scratch.resolve(folder + files.keySet().iterator().next());
            question = specimen instanceof ModelSpecimen model
                    ? DerivedQuestions.about(
                            reference.cachingModels(),
                            model.file().asDocument(file),
                            model.request(),
                            standard.origin(),
                            standard.strictness(),
                            questions)
                    : DerivedQuestions.about(
                            reference, file, specimen.request(), standard.origin(), standard.strictness(), questions);
        } catch (InputException
                | UnavailableException
                | IllegalStateException
                | IllegalArgumentException refusedByReference) {
            return Optional.empty();
        }
        Optional<Evidence> answer =
                new Runner(engine, new ReferenceLeeway()).ask(question).answer();
        for (int asked = 1;
                standard.insistent()
                        && asked < INSISTENCE
                        && answer.filter(found -> found.comparison().passes()).isPresent();
                asked++) {
            answer = answer.map(found -> found.again(engine));
        }
        return answer.filter(found -> !(found.observation() instanceof Observation.Unavailable)
                && (found.expectation().decisive() || !found.comparison().passes()));
    }

    @Override
    public void close() {
        scratch.close();
    }
}
