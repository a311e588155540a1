package dev.keyproof.report.picture;

import dev.keyproof.curve.Interpolation;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.suite.request.CurveRequest;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Step;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The same request at many more moments. */
public final class DenseRequests {
    private DenseRequests() {}

    /** With about {@code points} samples from 0 to {@code until} or to its own last time, if it is of a kind that can have them. */
    public static Optional<Request> of(Request request, int points, double until) {
        if (request instanceof PoseRequest pose) {
            return Optional.of(pose.at(dense(pose.times(), points, until)));
        }
        if (request instanceof CurveRequest curves) {
            return Optional.of(curves.at(dense(curves.times(), points, until)));
        }
        return request instanceof PlaybackRequest playback
                        && playback.attachment().isEmpty()
                ? Optional.of(playback.running(cutUp(playback.script(), points)))
                : Optional.empty();
    }

    private static List<Double> dense(List<Double> asked, int points, double until) {
        double first = Math.min(0, Collections.min(asked));
        double last = Math.max(Collections.max(asked), until);
        return Stream.concat(
                        IntStream.range(0, points)
                                .mapToObj(point ->
                                        Float32.round(Interpolation.lerp(first, last, (double) point / points))),
                        asked.stream())
                .sorted()
                .distinct()
                .toList();
    }

    /** One large step equals many small ones, so each update can be cut up and watched. */
    private static List<Step> cutUp(List<Step> script, int points) {
        int pieces = Integer.highestOneBit(Math.max(
                1,
                points
                        / (int) Math.max(
                                1,
                                script.stream()
                                        .filter(Step.Update.class::isInstance)
                                        .count())));
        return script.stream()
                .flatMap(step -> step instanceof Step.Update update
                        ? Collections.nCopies(
                                        pieces,
                                        List.<Step>of(new Step.Update(update.seconds() / pieces), new Step.Observe()))
                                .stream()
                                .flatMap(List::stream)
                        : Stream.of(step).filter(other -> !(other instanceof Step.Observe)))
                .toList();
    }
}
