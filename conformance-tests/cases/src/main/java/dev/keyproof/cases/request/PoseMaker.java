package dev.keyproof.cases.request;

import dev.keyproof.cases.choice.Dice;
import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.PointerTrack;
import dev.keyproof.suite.request.OtherPoses;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Chooses the clip, the times and the other poses of a case of the gltf profile. */
public final class PoseMaker {
    /** A time is on a key, or at least this far from it, so that a float clock cannot put it on the wrong side of a jump. */
    private static final double CLEARANCE = 1e-4;

    /** Every vertex is reported at each time. */
    private static final int FEW_VERTICES = 2000;

    private static final int MOST_KEYS = 9;

    private final Dice dice;
    private final Model model;

    private PoseMaker(Dice dice, Model model) {
        this.dice = dice;
        this.model = model;
    }

    /** {@code clips} are those to choose from. */
    public static PoseRequest make(Dice dice, Model model, List<Integer> clips, List<Target> targets) {
        PoseMaker maker = new PoseMaker(dice, model);
        int clip = dice.pick(clips);
        boolean large = model.meshes().stream()
                .flatMap(mesh -> mesh.primitives().stream())
                .anyMatch(part -> part.vertices().count() > FEW_VERTICES);
        List<Double> times = Stream.generate(() -> maker.time(clip))
                .limit(large ? 2 : dice.from(4, 6))
                .sorted()
                .distinct()
                .toList();
        boolean zUp = dice.has("z-up-import");
        // Which way a converted camera looks is open.
        List<Target> observed = targets.stream()
                .filter(target -> !zUp || !Target.Part.VIEW.isOf(target))
                .toList();
        return new PoseRequest(
                OptionalInt.of(clip),
                dice.ordered("sample-order", large ? times : maker.withEveryKey(clip, times)),
                observed,
                zUp,
                Optional.empty(),
                maker.others(clip, clips));
    }

    /** Where times are both shuffled and on keys, they take in all the keys of one track, so that a search jumps far in both directions. */
    private List<Double> withEveryKey(int clip, List<Double> times) {
        List<Keyframes> tracks = model.clips().get(clip).keyframes();
        if (!dice.isOn("sample-order") || !dice.isOn("time-on-key")) {
            return times;
        }
        // A key that is found one too early or late shows only where the value jumps.
        List<Keyframes> jumping =
                tracks.stream().filter(Keyframes.Step.class::isInstance).toList();
        List<Double> keys = Arrays.stream(
                        dice.pick(jumping.isEmpty() ? tracks : jumping).times().toArray())
                .boxed()
                .toList();
        return Stream.concat(
                        times.stream().limit(2),
                        Probe.spread(keys, MOST_KEYS).stream().filter(key -> isClear(key, tracks)))
                .sorted()
                .distinct()
                .toList();
    }

    private double time(int clip) {
        List<Keyframes> tracks = model.clips().get(clip).keyframes();
        return Stream.generate(() -> Float32.round(near(dice.pick(tracks).times())))
                .filter(time -> isClear(time, tracks))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isClear(double time, List<Keyframes> tracks) {
        return tracks.stream()
                .flatMapToDouble(track -> Arrays.stream(track.times().toArray()))
                .allMatch(key -> key == time || Math.abs(key - time) > CLEARANCE * Math.max(1, time / 64));
    }

    private double near(KeyTimes keys) {
        int key = dice.odds(0.3) ? keys.count() - 1 - dice.below(Math.min(2, keys.count())) : dice.below(keys.count());
        return switch (dice.coin() ? "" : dice.oneOf("time-on-key", "time-after-last-key", "late-first-key")) {
            case "time-on-key" -> keys.get(key);
            case "time-after-last-key" -> keys.last() + dice.between(0.05, 1);
            case "late-first-key" -> keys.get(0) * dice.between(0, 0.9);
            default ->
                keys.count() == 1
                        ? dice.between(0.05, 1)
                        : Interpolation.lerp(
                                keys.get(Math.max(0, key - 1)), keys.get(Math.max(1, key)), dice.between(0.05, 0.95));
        };
    }

    private OtherPoses others(int clip, List<Integer> clips) {
        boolean mayLeave = dice.has("switch-to-rest");
        List<Integer> earlier = clips.stream()
                .filter(other -> mayLeave || (other != clip && driven(clip).containsAll(driven(other))))
                .toList();
        int count = earlier.isEmpty() || !(mayLeave || dice.has("earlier-clip")) ? 0 : dice.from(1, 3);
        List<OtherPoses.Moment> before =
                Stream.generate(() -> moment(dice.pick(earlier))).limit(count).toList();
        return new OtherPoses(
                before,
                dice.has("second-instance")
                        ? Optional.of(new OtherPoses.Twin(moment(dice.pick(clips)), dice.coin()))
                        : Optional.empty());
    }

    private OtherPoses.Moment moment(int clip) {
        return new OtherPoses.Moment(clip, time(clip));
    }

    private List<Object> driven(int clip) {
        Clip own = model.clips().get(clip);
        return Stream.<Object>concat(
                        own.tracks().stream().map(Probe::targetOf),
                        own.pointerTracks().stream().map(PointerTrack::target))
                .toList();
    }
}
