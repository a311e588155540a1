package dev.keyproof.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.LoopMode;
import dev.keyproof.adapter.Players;
import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Looping;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.SeriesSlerp;
import dev.keyproof.io.Json;
import dev.keyproof.oracle.reference.MixerStages;
import dev.keyproof.stored.Easing;
import dev.keyproof.stored.Point;
import dev.keyproof.stored.StoredSampler;
import dev.keyproof.stored.StoredValue;
import dev.keyproof.stored.ValueKind;
import dev.keyproof.suite.request.BakeRequest;
import dev.keyproof.suite.request.PlayerStep;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Mistakes in the {@code stored} profile. */
final class StoredFaults {

    private StoredFaults() {}

    static List<Fault> all() {
        return Stream.of(sampling(), reading(), playing()).flatMap(List::stream).toList();
    }

    /** Gives the value in a segment from its ends, its easing and the progress along it. */
    interface Between {
        StoredValue at(StoredValue left, StoredValue right, Easing.CubicBezier easing, double progress);
    }

    /** Replaces what happens inside a segment. */
    static Alteration inSegments(Between between) {
        return Alteration.ofCurveStages(curves -> curves.withStoredSampler((track, millis) -> time -> {
            double stamp = time * 1000 / millis;
            KeyTimes stamps = KeyTimes.of(
                    track.points().isEmpty()
                            ? new double[1]
                            : track.points().stream().mapToDouble(Point::stamp).toArray());
            int key = stamps.keyAt(stamp);
            return key >= 0 && key < stamps.count() - 1 && track.easing(key) instanceof Easing.CubicBezier easing
                    ? between.at(
                            track.points().get(key).value(),
                            track.points().get(key + 1).value(),
                            easing,
                            stamps.progress(key, stamp))
                    : curves.sampleStored().apply(track, millis).apply(time);
        }));
    }

    static Alteration easedBy(BiFunction<Easing.CubicBezier, Double, Double> factor) {
        return inSegments((left, right, easing, progress) ->
                StoredSampler.interpolate(left, right, factor.apply(easing, progress)));
    }

    private static Alteration quatsBy(MixerStages.Arc arc) {
        return inSegments((left, right, easing, progress) -> {
            if (left.kind() != ValueKind.QUAT
                    || !(left instanceof StoredValue.Numeric from)
                    || !(right instanceof StoredValue.Numeric to)) {
                return StoredSampler.interpolate(left, right, easing.factor(progress));
            }
            double[] value = new double[4];
            arc.join(from.part(0, 4), to.part(0, 4), easing.factor(progress), value);
            return StoredValue.of(ValueKind.QUAT, Quaternions.normalize(value));
        });
    }

    /** Newton's method from the progress, with no guard against a slope of 0 or against leaving [0, 1]. */
    private static double byNewton(Easing.CubicBezier easing, double progress) {
        double x1 = easing.out().x();
        double x2 = easing.in().x();
        double s = progress;
        for (int step = 0; step < 8; step++) {
            s -= (Interpolation.bezier(0, x1, x2, 1, s) - progress)
                    / (3 * ((1 - s) * (1 - s) * x1 + 2 * s * (1 - s) * (x2 - x1) + s * s * (1 - x2)));
        }
        return Interpolation.bezier(0, easing.out().y(), easing.in().y(), 1, s);
    }

    private static List<Fault> sampling() {
        return List.of(
                Fault.of(
                        "stored/progress-used-as-s",
                        "the easing curve is evaluated at the progress, without solving for it",
                        "Solve Bez(0, x1, x2, 1; s) = progress first.",
                        easedBy((easing, progress) -> Interpolation.bezier(
                                0, easing.out().y(), easing.in().y(), 1, progress))),
                Fault.of(
                                "stored/unguarded-newton",
                                "the easing solver is Newton's method with no guard",
                                "Fall back to bisection where the slope is near 0 or a step leaves [0, 1].",
                                easedBy(StoredFaults::byNewton))
                        .seenIn("BabylonJS/Babylon.js/issues/2628"),
                Fault.of(
                                "stored/factor-clamped",
                                "the eased factor is clamped to [0, 1]",
                                "Let it overshoot.",
                                easedBy((easing, progress) -> Looping.once(easing.factor(progress), 1)))
                        .seenIn("eckz/bevy_flair/pull/50"),
                Fault.of(
                        "stored/quats-slerped",
                        "Quats use slerp",
                        "Use nlerp, as the profile does.",
                        quatsBy(SeriesSlerp::slerp)),
                Fault.of(
                        "stored/quats-take-long-arc",
                        "Quats are lerped without a sign flip",
                        "Negate one end when the dot product is negative.",
                        quatsBy(SamplingFaults::plainLerp)),
                Fault.of(
                        "stored/held-values-switch-halfway",
                        "Bool and Text switch halfway through a segment",
                        "Hold the left value until the next key.",
                        inSegments((left, right, easing, progress) ->
                                !(left instanceof StoredValue.Numeric) && progress >= 0.5
                                        ? right
                                        : StoredSampler.interpolate(left, right, easing.factor(progress)))));
    }

    private static Alteration points(Consumer<ObjectNode> edit) {
        return Alteration.ofObjectsWith("stamp", edit);
    }

    private static List<Fault> reading() {
        return List.of(
                Fault.of(
                        "stored/default-is-linear",
                        "a segment without transitions is linear",
                        "Default to (0.42, 0) and (0.58, 1).",
                        points(point -> {
                            ObjectNode sides = point.path("transitions").isObject()
                                    ? (ObjectNode) point.path("transitions")
                                    : point.putObject("transitions");
                            Map.of("out", 0, "in", 1)
                                    .forEach((side, corner) -> sides.set(
                                            side,
                                            sides.path(side).isObject()
                                                    ? sides.path(side)
                                                    : Json.object()
                                                            .put("x", corner)
                                                            .put("y", corner)));
                        })),
                Fault.of(
                        "stored/in-and-out-swapped",
                        "a point's in and out are swapped",
                        "A segment uses its left point's out and its right point's in.",
                        points(point -> swap(point.path("transitions"), "in", "out"))),
                Fault.of(
                        "stored/duration-in-seconds",
                        "the duration is taken as seconds",
                        "It is in milliseconds.",
                        Alteration.ofObjectsWith(
                                "duration",
                                document -> document.put(
                                        "duration", document.path("duration").asDouble() * 1000))),
                Fault.of(
                        "stored/hue-in-degrees",
                        "hue is taken as degrees",
                        "Hue is in turns, from 0 to 1.",
                        Alteration.ofObjectsWith(
                                "h", color -> color.put("h", color.path("h").asDouble() / 360))),
                Fault.of(
                        "stored/quat-read-as-vec3",
                        "a value with x, y, z and w is read as a Vec3",
                        "Try the Quat shape first.",
                        points(point -> {
                            if (point.path("value") instanceof ObjectNode value) {
                                value.remove("w");
                            }
                        })),
                Fault.of(
                        "stored/bad-stamps-sorted",
                        "points with decreasing stamps are sorted, not refused",
                        "Refuse the document.",
                        Alteration.ofObjectsWith("points", track -> {
                            List<JsonNode> sorted = Json.values(track.path("points"))
                                    .sorted(Comparator.comparingDouble(
                                            point -> point.path("stamp").asDouble()))
                                    .toList();
                            track.putArray("points").addAll(sorted);
                        })));
    }

    /** Swaps two members of an object, either of which may be missing. */
    static void swap(JsonNode holder, String first, String second) {
        if (holder instanceof ObjectNode object) {
            JsonNode former = object.get(first);
            object.set(first, object.get(second));
            object.set(second, former);
        }
    }

    /** Changes the settings that each instance is given. */
    private static Alteration instances(UnaryOperator<Players.Settings> change) {
        return Alteration.ofPlayerSteps(
                        PlayerStep.AddInstance.class,
                        step -> List.of(new PlayerStep.AddInstance(
                                step.player(), step.animation(), change.apply(step.settings()))))
                .and(Alteration.ofPlayerSteps(
                        PlayerStep.UpdateInstance.class,
                        step -> List.of(new PlayerStep.UpdateInstance(
                                step.player(), step.instance(), change.apply(step.settings())))));
    }

    private static List<Fault> playing() {
        return List.of(
                Fault.of(
                        "stored/play-resets-speed",
                        "Play always sets the speed to 1",
                        "Set it only if it was 0.",
                        Alteration.ofPlayerSteps(
                                PlayerStep.Command.class,
                                step -> List.of(
                                        step.verb() == PlayerStep.Verb.PLAY
                                                ? new PlayerStep.Speed(step.player(), 1)
                                                : step))),
                Fault.of(
                        "stored/stop-ignores-window",
                        "Stop goes to time 0",
                        "Go to the window's start.",
                        Alteration.ofPlayerSteps(
                                PlayerStep.Command.class,
                                step -> step.verb() == PlayerStep.Verb.STOP
                                        ? List.of(step, new PlayerStep.Seek(step.player(), 0))
                                        : List.of(step))),
                Fault.of(
                        "stored/ping-pong-loops",
                        "PingPong behaves as Loop",
                        "Fold the time by twice the duration.",
                        Alteration.ofPlayerSteps(
                                PlayerStep.Loop.class,
                                step -> step.mode() == LoopMode.PING_PONG ? List.of() : List.of(step))),
                Fault.of(
                        "stored/instance-weights-ignored",
                        "instances blend equally, whatever their weights",
                        "Take the weighted mean.",
                        instances(given -> new Players.Settings(
                                given.weight() > 0 ? 1 : given.weight(),
                                given.timeScale(),
                                given.offset(),
                                given.enabled()))),
                Fault.of(
                                "stored/offset-is-a-delay",
                                "an instance's offset is subtracted, as a delay",
                                "Add it to the scaled time.",
                                instances(given -> new Players.Settings(
                                        given.weight(), given.timeScale(), -given.offset(), given.enabled())))
                        .recommended(),
                Fault.of(
                        "stored/bake-omits-last-frame",
                        "baking leaves out the last frame",
                        "Add one frame for the end.",
                        Alteration.ofRequest(
                                BakeRequest.class,
                                (asked, model) -> new BakeRequest(
                                        asked.rate(),
                                        asked.start(),
                                        asked.end() - 1 / asked.rate(),
                                        asked.targets()))));
    }
}
