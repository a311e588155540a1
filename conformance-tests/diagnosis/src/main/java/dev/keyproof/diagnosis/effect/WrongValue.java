package dev.keyproof.diagnosis.effect;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.adapter.Value;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.script.ScriptWalk;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.OtherPoses;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.run.Evidence;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One wrong value, beside what the reference has elsewhere in the same input. */
record WrongValue(Evidence answer, Measurement measurement, Engine reference, JsonNode json) {
    /** Of one answer. */
    private static final int MOST_MOMENTS = 3;

    /** The first wrong value of an answer, at its worst moment and then at others. */
    static Stream<WrongValue> in(Evidence answer, Engine reference, JsonNode json) {
        return answer.comparison().headline().stream()
                .flatMap(worst -> Stream.concat(
                        Stream.of(worst),
                        answer.comparison().series(worst.check()).stream().filter(each -> !each.passes())))
                .distinct()
                .limit(MOST_MOMENTS)
                .map(wrong -> new WrongValue(answer, wrong, reference, json));
    }

    Check check() {
        return measurement.check();
    }

    Target target() {
        return check().target();
    }

    /** Empty unless it is numbers. */
    double[] expected() {
        return numbers(check().expected());
    }

    double[] actual() {
        return numbers(measurement.actual());
    }

    private static double[] numbers(@Nullable Value value) {
        return value instanceof Value.Numbers all ? all.numbers() : new double[0];
    }

    /** Whether the engine's value is this one, apart from rounding. */
    boolean is(double[] other) {
        return other.length > 0 && is(Value.of(other));
    }

    boolean is(@Nullable Value other) {
        return gapTo(other) <= tolerance();
    }

    private double gapTo(@Nullable Value other) {
        return Distance.between(check().metric(), other, measurement.actual());
    }

    /** A wildly wrong value has rounding errors of its own size. */
    double tolerance() {
        return check().tolerance() + (Double.isFinite(measurement.error()) ? Float32.STAGE * measurement.error() : 0);
    }

    /** The pose that it is a value of. A script has one if it ends with the value, and has one action. */
    private Optional<PoseRequest> pose() {
        Request request = answer.asked().request();
        if (request instanceof PlaybackRequest playback
                && playback.clips().size() == 1
                && check().sample() == playback.times().size() - 1
                && target() instanceof Target.InModel own
                && !own.attached()) {
            ScriptWalk walk = new ScriptWalk(json);
            playback.script().forEach(walk::follow);
            return Optional.of(PoseRequest.of(
                    playback.clips().get(0),
                    new double[] {walk.timeOf(playback.clips().get(0))},
                    List.of()));
        }
        return request instanceof PoseRequest poses
                ? Optional.of(poses.at(List.of(poses.times().get(check().sample()))))
                : Optional.empty();
    }

    private Optional<Value> valueIn(PoseRequest request, Target target) {
        return reference.observe(answer.input(), request.with(OtherPoses.NONE).observing(List.of(target)))
                        instanceof Observation.Samples given
                ? Optional.ofNullable(check().select(given.samples().get(0).get(target)))
                : Optional.empty();
    }

    /** None unless a clip is shown. */
    Optional<Value> atRest() {
        return answer.asked().request() instanceof ModelRequest request
                        && !request.clips().isEmpty()
                        && request.view().isEmpty()
                        && !(target() instanceof Target.OfAction)
                ? valueIn(
                        PoseRequest.of(-1, new double[1], List.of())
                                .withZUp(request instanceof PoseRequest poses && poses.zUp()),
                        target())
                : Optional.empty();
    }

    /** Empty if there is no such value. */
    double[] numbersAtRest() {
        return numbers(atRest().orElse(null));
    }

    boolean isAnotherNodes() {
        return target() instanceof Target.OfNode own
                && pose().filter(pose -> IntStream.range(0, json.path("nodes").size())
                                .anyMatch(node -> valueIn(pose, Target.of(node, own.part()))
                                        .filter(this::is)
                                        .isPresent()))
                        .isPresent();
    }

    boolean isAnotherClips() {
        return pose().filter(pose -> IntStream.range(0, json.path("animations").size())
                        .anyMatch(clip -> valueIn(pose.showing(OptionalInt.of(clip)), target())
                                .filter(this::is)
                                .isPresent()))
                .isPresent();
    }

    /** The key times of the clip that is shown, rising; none if it is not the value of one clip. */
    List<Double> keyTimes() {
        return pose().stream()
                .flatMap(pose -> pose.animation().stream().boxed())
                .flatMap(clip -> GltfChain.READER.read(answer.input()).clips().get(clip).keyframes().stream())
                .flatMap(keys -> Arrays.stream(keys.times().toArray()).boxed())
                .sorted()
                .distinct()
                .toList();
    }

    /** In its clip. Only for a value that has {@link #keyTimes}. */
    double time() {
        return pose().orElseThrow().times().get(0);
    }

    boolean isThatOf(double time) {
        return gapAt(time) <= tolerance();
    }

    private double gapAt(double time) {
        return pose().flatMap(pose -> valueIn(pose.at(List.of(time)), target()))
                .map(this::gapTo)
                .orElse(Double.NaN);
    }

    /** A time in the clip at which it would be right. */
    OptionalDouble itsTime() {
        List<Double> keys = keyTimes();
        return keys.isEmpty() || target().equals(Target.IMAGE)
                ? OptionalDouble.empty()
                : keys.stream()
                        .filter(this::isThatOf)
                        .findFirst()
                        .map(OptionalDouble::of)
                        .orElseGet(() -> Minima.of(this::gapAt, keys.get(0), keys.get(keys.size() - 1))
                                .filter(this::isThatOf)
                                .findFirst());
    }
}
