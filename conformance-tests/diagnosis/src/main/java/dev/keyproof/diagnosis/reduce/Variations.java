package dev.keyproof.diagnosis.reduce;

import dev.keyproof.features.Feature;
import dev.keyproof.features.Features;
import dev.keyproof.features.specimen.Channel;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Symptom;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The smallest input of a bug again, with other numbers. In that input a key is often the rest value and the time is halfway, so
 * many mistakes give the same answer. Few of them also give the answers to these.
 */
public final class Variations {
    private static final List<Feature> SPECIAL_VALUES = Stream.of(
                    "identity-value", "component-of-0", "component-of-1", "equal-components", "flat-tangent")
            .map(id -> Features.withId(id).orElseThrow())
            .toList();

    /** Shares of a clip's length. None is a simple fraction, where a key might be. */
    private static final double[] OTHER_MOMENTS = {0.137, 0.389, 0.611, 0.873};

    private static final double OTHER_SIZE = 1.25;

    private Variations() {}

    /** Those that the engine gave values for, right or wrong. */
    public static List<Evidence> of(Lab lab, Experiment smallest) {
        if (smallest.symptom() != Symptom.WRONG || smallest.standard().insistent()) {
            return List.of();
        }
        Specimen nudged = smallest.specimen();
        for (Feature special : SPECIAL_VALUES) {
            nudged = special.removedFrom(nudged).orElse(nudged);
        }
        Experiment ordinary = lab.run(nudged, smallest.standard())
                .filter(found -> found.symptom() == Symptom.WRONG)
                .orElse(smallest);
        return Stream.concat(
                        Stream.of(ordinary),
                        otherRequests(ordinary.specimen())
                                .flatMap(request -> lab.run(ordinary, copy -> copy.setRequest(request)).stream()))
                .map(Experiment::evidence)
                .filter(found -> found.observation() instanceof Observation.Samples)
                .toList();
    }

    private static Stream<Request> otherRequests(Specimen specimen) {
        if (!(specimen instanceof ModelSpecimen model)) {
            return Stream.empty();
        }
        if (model.request() instanceof PlaybackRequest playback) {
            return playback.script().stream()
                    .filter(step -> StepNumbers.of(step).isPresent())
                    .map(StepNumbers::command)
                    .distinct()
                    .map(command -> StepNumbers.changed(playback, command, number -> OTHER_SIZE * number));
        }
        return model
                .poses()
                .filter(poses -> poses.times().size() == 1 && poses.view().isEmpty())
                .stream()
                .map(poses -> {
                    double end = model.channels(poses.animation().orElseThrow())
                            .mapToDouble(Channel::end)
                            .max()
                            .orElse(0);
                    return poses.at(Arrays.stream(OTHER_MOMENTS)
                            .mapToObj(share -> Float32.round(share * end))
                            .distinct()
                            .toList());
                });
    }
}
