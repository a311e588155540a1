package dev.keyproof.diagnosis.reduce;

import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.request.CurveRequest;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.run.Symptom;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Narrows a failing request to one target at one time, so that what follows is about one cause. */
public final class Focus {
    private Focus() {}

    /** The narrowest of a few requests that still shows the symptom. */
    public static Experiment narrowed(Lab lab, Experiment whole) {
        // Where the wrong target changes from one answer to the next, the whole request fails steadily and hides that.
        return narrowest(lab, whole)
                .or(() -> whole.symptom() == Symptom.WRONG ? narrowest(lab, whole.insisting()) : Optional.empty())
                .orElse(whole);
    }

    private static Optional<Experiment> narrowest(Lab lab, Experiment whole) {
        return requests(whole).stream()
                .flatMap(request -> lab.run(whole, copy -> copy.setRequest(request)).stream())
                .filter(experiment -> experiment.symptom() == whole.symptom())
                .findFirst();
    }

    private static List<Request> requests(Experiment whole) {
        Request request = whole.specimen().request();
        Request ofOne = request.observing(List.of(whole.subject()));
        Optional<Measurement> worst = whole.evidence().comparison().headline();
        // A script's first wrong moment is the nearest to the step at fault.
        int sample = request instanceof PlaybackRequest
                ? whole.evidence().comparison().measurements().stream()
                        .filter(each -> !each.passes() && each.check().target().equals(whole.subject()))
                        .mapToInt(each -> each.check().sample())
                        .min()
                        .orElse(0)
                : worst.map(each -> each.check().sample()).orElse(0);
        return Stream.of(between(ofOne, sample, sample), between(ofOne, 0, sample), ofOne)
                .distinct()
                .toList();
    }

    /** The request for these of its samples. */
    private static Request between(Request request, int first, int last) {
        if (request instanceof PoseRequest poses) {
            return poses.at(poses.times().subList(first, last + 1));
        }
        if (request instanceof CurveRequest curves) {
            return curves.at(curves.times().subList(first, last + 1));
        }
        if (!(request instanceof PlaybackRequest playback)) {
            return request;
        }
        List<Step> steps = new ArrayList<>();
        int sample = 0;
        for (Step step : playback.script()) {
            boolean observes = step instanceof Step.Observe;
            if (sample <= last && (!observes || sample >= first)) {
                steps.add(step);
            }
            sample += observes ? 1 : 0;
        }
        return playback.running(steps);
    }
}
