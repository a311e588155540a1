package dev.keyproof.faults;

import static dev.keyproof.faults.SamplingFaults.segment;

import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Looping;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Track;
import dev.keyproof.suite.request.PoseRequest;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;

/** Mistakes in finding the keys around a time. */
final class KeyTimeFaults {
    private KeyTimeFaults() {}

    /** Samples at the time that {@code when} gives for a track's keys and the time asked for. */
    private static Alteration retimed(BiFunction<Keyframes, Double, Double> when) {
        return Alteration.ofSample(sample -> (track, time) -> sample.at(track, when.apply(track.keyframes(), time)));
    }

    private static Alteration stepsAsLinear(Predicate<NodeProperty> affected) {
        return Edits.keys(track -> track.keyframes() instanceof Keyframes.Step steps && affected.test(track.property())
                ? new Keyframes.Linear(steps.times(), steps.values())
                : track.keyframes());
    }

    static List<Fault> times() {
        return List.of(
                Fault.of(
                                "gltf/step-played-as-linear",
                                "STEP is interpolated linearly",
                                "Keep each sampler's mode, and hold the earlier key's value.",
                                stepsAsLinear(property -> true))
                        .seenIn("assimp/assimp/pull/6543"),
                Fault.of(
                                "gltf/step-ignored-on-weights",
                                "STEP is interpolated linearly on morph weights only",
                                "Apply the sampler's mode to weights too.",
                                stepsAsLinear(NodeProperty.WEIGHTS::equals))
                        .seenIn("BabylonJS/Babylon.js/pull/12584"),
                Fault.of(
                                "gltf/step-switches-halfway",
                                "STEP takes the nearest key",
                                "Hold a key until the next key's time.",
                                retimed((keys, time) -> {
                                    int key = keys.times().keyAt(time);
                                    return keys instanceof Keyframes.Step
                                                    && key >= 0
                                                    && key < keys.times().count() - 1
                                                    && keys.times().progress(key, time) >= 0.5
                                            ? keys.times().get(key + 1)
                                            : time;
                                }))
                        .seenIn("KhronosGroup/glTF-Sample-Viewer/issues/269"),
                Fault.of(
                        "gltf/step-switches-late",
                        "STEP still shows the old value exactly on a key",
                        "Take the last key at or before the time, not strictly before.",
                        retimed((keys, time) -> keys instanceof Keyframes.Step ? Math.nextDown(time) : time)),
                Fault.of(
                        "gltf/step-never-reaches-the-end",
                        "STEP never shows its last key",
                        "At or after the last key's time, give the last key's value.",
                        retimed((keys, time) -> keys instanceof Keyframes.Step
                                ? Math.min(time, Math.nextDown(keys.times().last()))
                                : time)),
                Fault.of(
                                "gltf/last-key-shows-first",
                                "a time at or after the last key gives the first value",
                                "Clamp to the last key when no segment matches.",
                                retimed((keys, time) -> time >= keys.times().last() ? 0 : time))
                        .seenIn("raysan5/raylib/pull/6048"),
                Fault.of(
                        "gltf/channels-loop",
                        "each channel wraps round at its own last key",
                        "Clamp in the sampler; looping belongs to playback.",
                        retimed((keys, time) -> time > keys.times().last()
                                ? Looping.repeat(time, keys.times().last())
                                : time)),
                Fault.of(
                                "gltf/clip-starts-at-first-key",
                                "a clip starts at its first key, not at 0",
                                "Leave key times as they are.",
                                Edits.clips((model, clip) -> {
                                    double start = clip.tracks().stream()
                                            .mapToDouble(track ->
                                                    track.keyframes().times().get(0))
                                            .min()
                                            .orElse(0);
                                    return clip.tracks().stream().map(track -> withTimes(track, time -> time - start));
                                }))
                        .seenIn("KhronosGroup/glTF/issues/1327"),
                Fault.of(
                                "gltf/times-in-milliseconds",
                                "key times are a thousand times too long",
                                "Key times are seconds.",
                                Edits.clips((model, clip) ->
                                        clip.tracks().stream().map(track -> withTimes(track, time -> 1000 * time))))
                        .seenIn("assimp/assimp/issues/2662"),
                Fault.of(
                        "gltf/snapped-to-frames",
                        "time is rounded down to a frame of 1/30 s",
                        "Sample at the exact time.",
                        retimed((keys, time) -> Math.floor(time * 30) / 30)),
                Fault.of(
                                "gltf/ratio-omits-segment-start",
                                "the ratio in a segment is t / (t1 - t0)",
                                "Subtract the segment's start: (t - t0) / (t1 - t0).",
                                Alteration.ofSample(sample -> (track, time) -> segment(track, time)
                                        .filter(key -> track.keyframes() instanceof Keyframes.Linear
                                                && track.property() != NodeProperty.ROTATION)
                                        .map(key -> lerped(
                                                track,
                                                key,
                                                time / track.keyframes().times().interval(key)))
                                        .orElseGet(() -> sample.at(track, time))))
                        .seenIn("jMonkeyEngine/jmonkeyengine/pull/2897"),
                Fault.of(
                        "gltf/extrapolates",
                        "a LINEAR channel carries on past its last key",
                        "Clamp the time to the last key.",
                        Alteration.ofSample(sample -> (track, time) -> {
                            KeyTimes times = track.keyframes().times();
                            boolean beyond = time > times.last()
                                    && times.count() > 1
                                    && track.keyframes() instanceof Keyframes.Linear
                                    && track.property() != NodeProperty.ROTATION;
                            return beyond
                                    ? lerped(track, times.count() - 2, times.progress(times.count() - 2, time))
                                    : sample.at(track, time);
                        })),
                Fault.of(
                                "gltf/single-key-dropped",
                                "a channel with one key is dropped",
                                "One key is a constant value.",
                                Edits.clips((model, clip) -> clip.tracks().stream()
                                        .filter(track ->
                                                track.keyframes().times().count() > 1)))
                        .seenIn("raysan5/raylib/pull/3804"),
                Fault.of(
                                "gltf/weights-not-interpolated",
                                "morph weights jump from key to key",
                                "Interpolate weights as other channels are.",
                                Edits.keys(track -> track.property() == NodeProperty.WEIGHTS
                                        ? new Keyframes.Step(
                                                track.keyframes().times(),
                                                track.keyframes().values())
                                        : track.keyframes()))
                        .seenIn("bevyengine/bevy/pull/9927"),
                Fault.of(
                                "gltf/weights-clamped",
                                "animated morph weights are clamped to [0, 1]",
                                "Weights are unrestricted.",
                                Alteration.ofSample(sample -> (track, time) -> Arrays.stream(sample.at(track, time))
                                        .map(weight -> track.property() == NodeProperty.WEIGHTS
                                                ? Looping.once(weight, 1)
                                                : weight)
                                        .toArray()))
                        .seenIn("assimp/assimp/issues/2716"),
                Fault.of(
                                "gltf/rest-before-first-key",
                                "the rest value shows before a channel's first key",
                                "Clamp to the first key's value.",
                                Alteration.ofChain(chain -> chain.withAnimate((scene, clip, time) -> chain.animate()
                                        .pose(
                                                scene,
                                                clip.withTracks(clip.tracks().stream()
                                                        .filter(track -> time
                                                                >= track.keyframes()
                                                                        .times()
                                                                        .get(0))
                                                        .toList()),
                                                time))))
                        .seenIn("libgdx/libgdx/issues/7352"),
                Fault.of(
                        "gltf/search-only-forward",
                        "the cached key index never moves back",
                        "Search again when the time is before the cached key.",
                        Alteration.ofRequest(PoseRequest.class, (asked, model) -> {
                            Double[] times = asked.times().toArray(Double[]::new);
                            Arrays.parallelPrefix(times, Math::max);
                            return asked.at(List.of(times));
                        })));
    }

    private static double[] lerped(Track track, int key, double u) {
        double[] value = new double[track.width()];
        SamplingFaults.plainLerp(
                track.keyframes().values().get(key), track.keyframes().values().get(key + 1), u, value);
        return value;
    }

    private static Track withTimes(Track track, DoubleUnaryOperator change) {
        Keyframes keys = track.keyframes();
        KeyTimes times =
                KeyTimes.of(Arrays.stream(keys.times().toArray()).map(change).toArray());
        Keyframes moved = keys instanceof Keyframes.CubicSpline s
                ? new Keyframes.CubicSpline(times, s.inTangents(), s.values(), s.outTangents())
                : keys instanceof Keyframes.Step
                        ? new Keyframes.Step(times, keys.values())
                        : new Keyframes.Linear(times, keys.values());
        return new Track(track.node(), track.property(), moved);
    }
}
