package dev.keyproof.diagnosis;

import dev.keyproof.diagnosis.reduce.Experiment;
import dev.keyproof.diagnosis.reduce.KnownTriggers;
import dev.keyproof.diagnosis.reduce.Lab;
import dev.keyproof.features.Feature;
import dev.keyproof.features.Features;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.files.ScratchFolder;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Retrial;
import dev.keyproof.suite.run.Symptom;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes the features of known bugs out of a miss's input, and asks the engine again. */
public final class FeatureRetrial implements Retrial {

    private final Path scratch;
    private final Painter painter = new Painter();
    private @Nullable Lab lab;

    /** Its files go below {@code scratch} for the time being. */
    public FeatureRetrial(Path scratch) {
        this.scratch = scratch;
    }

    public static Set<String> allFeatureIds() {
        return Features.all().stream().map(Feature::id).collect(Collectors.toSet());
    }

    @Override
    public boolean isSpecific(List<String> features) {
        return !resolved(features).stream().allMatch(Features::isVague);
    }

    private static List<Feature> resolved(List<String> ids) {
        return ids.stream().map(id -> Features.withId(id).orElseThrow()).toList();
    }

    @Override
    public synchronized Optional<Result> without(List<List<String>> bugs, Evidence miss, Engine engine) {
        Optional<Specimen> opened = Specimen.of(miss.question());
        if (opened.isEmpty()) {
            return Optional.empty();
        }
        KnownTriggers known = KnownTriggers.removedFrom(
                opened.get(), bugs.stream().map(FeatureRetrial::resolved).toList());
        List<List<String>> takenOut = known.takenOut().stream()
                .map(bug -> bug.stream().map(Feature::id).toList())
                .toList();
        if (takenOut.isEmpty()) {
            return Optional.empty();
        }
        if (lab == null) {
            lab = new Lab(engine, painter, new ScratchFolder(scratch));
        }
        lab.deleteFiles();
        lab.use(engine);
        Experiment.Standard standard = new Experiment.Standard(miss.asked(), Set.of());
        // A generated input is written as an opened one is, and held to the same.
        if (!miss.asked().isGenerated()
                && lab.run(opened.get(), standard)
                        .filter(control -> control.symptom() != Symptom.NONE)
                        .isEmpty()) {
            return Optional.empty();
        }
        return lab.run(known.rest(), standard).map(again -> new Result(takenOut, again.evidence()));
    }

    @Override
    public synchronized void close() {
        if (lab != null) {
            lab.close();
        }
        painter.close();
    }
}
