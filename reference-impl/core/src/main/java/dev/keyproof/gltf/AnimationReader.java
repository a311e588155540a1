package dev.keyproof.gltf;

import de.javagl.jgltf.model.ElementType;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.VecArray;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Pointer;
import dev.keyproof.scene.PointerTrack;
import dev.keyproof.scene.Track;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads animations as clips, with one track for each channel that drives something. */
final class AnimationReader {
    private final ChannelTargets targets;
    private final Accessors accessors;
    private final Warnings warnings;
    private final Map<Integer, KeyTimes> timesByAccessor = new HashMap<>();

    private enum Mode {
        STEP,
        LINEAR,
        CUBICSPLINE
    }

    AnimationReader(ChannelTargets targets, Accessors accessors, Warnings warnings) {
        this.targets = targets;
        this.accessors = accessors;
        this.warnings = warnings;
    }

    Clip read(JsonPlace animation) {
        String name = animation.get("name").textOr("");
        return warnings.unlessSpoiled(
                () -> decode(name, animation),
                "that animation cannot be played",
                defect -> new Clip(name, List.of(), List.of(), 0, Optional.of(() -> defect)));
    }

    private Clip decode(String name, JsonPlace animation) {
        List<JsonPlace> samplers = animation.get("samplers").items();
        Map<ChannelTargets.Target, Keyframes> driven = new LinkedHashMap<>();
        double skippedUntil = 0;
        for (JsonPlace channel : animation.get("channels").items()) {
            JsonPlace sampler = samplers.get(channel.get("sampler").index(samplers.size(), "samplers"));
            Optional<ChannelTargets.Target> own =
                    targets.of(channel.get("target").required());
            if (own.isEmpty()) {
                skippedUntil = Math.max(
                        skippedUntil,
                        warnings.unlessSpoiled(
                                () -> timesOf(sampler).last(),
                                "that channel adds nothing to the duration",
                                defect -> 0.0));
            } else if (driven.put(own.get(), keyframes(sampler, own.get())) != null) {
                warnings.add(channel, "two channels drive the same property; the later one is used");
            }
        }
        List<Track> tracks = new ArrayList<>();
        List<PointerTrack> pointerTracks = new ArrayList<>();
        driven.forEach((target, keys) -> {
            if (target instanceof ChannelTargets.OfNode whole) {
                tracks.add(new Track(whole.node(), whole.property(), keys));
            } else {
                pointerTracks.add(pointerTrack(((ChannelTargets.Pointed) target).pointer(), keys, animation));
            }
        });
        return new Clip(name, tracks, pointerTracks, skippedUntil, Optional.empty());
    }

    /** A boolean is true for any number but 0, and has nothing between its keys. */
    private PointerTrack pointerTrack(Pointer pointer, Keyframes keys, JsonPlace animation) {
        if (!(pointer instanceof Pointer.Visibility) && !ObjectModel.isFlag(pointer.toString())) {
            return new PointerTrack(pointer, keys);
        }
        if (!(keys instanceof Keyframes.Step)) {
            warnings.add(animation, "a boolean must have STEP interpolation; it is played so");
        }
        return new PointerTrack(
                pointer, new Keyframes.Step(keys.times(), keys.values().map(flag ->
                        new double[] {flag[0] == 0 ? 0 : 1})));
    }

    private KeyTimes timesOf(JsonPlace sampler) {
        return timesByAccessor.computeIfAbsent(sampler.get("input").count(), unused -> times(sampler.get("input")));
    }

    private Keyframes keyframes(JsonPlace sampler, ChannelTargets.Target target) {
        if (accessors.isStrided(sampler.get("input")) || accessors.isStrided(sampler.get("output"))) {
            warnings.add(sampler, "animation data must not have a byteStride; the stride is honoured");
        }
        Mode mode = sampler.get("interpolation")
                .optional(place -> place.oneOf(Mode.values()))
                .orElse(Mode.LINEAR);
        KeyTimes times = timesOf(sampler);
        VecArray output = output(sampler.get("output"), target, mode, times.count());
        Keyframes keyframes = switch (mode) {
            case STEP -> new Keyframes.Step(times, output);
            case LINEAR -> new Keyframes.Linear(times, output);
            case CUBICSPLINE ->
                new Keyframes.CubicSpline(times, everyThird(output, 0), everyThird(output, 1), everyThird(output, 2));
        };
        if (drives(target, NodeProperty.ROTATION)) {
            RotationCheck.check(keyframes.values(), sampler.get("output"), warnings);
        }
        return keyframes;
    }

    private KeyTimes times(JsonPlace input) {
        double[] times = accessors.read(input, ElementType.SCALAR).toArray();
        if (times[0] < 0) {
            warnings.add(input, "a key time is negative; the clip still starts at 0");
        }
        if (IntStream.range(1, times.length).anyMatch(key -> times[key] == times[key - 1])) {
            warnings.add(input, "keys share a time; the last of them holds from then on");
        }
        return input.check(() -> KeyTimes.of(times));
    }

    /** The output as vectors. Weights are stored as scalars, one for each morph target in a row. */
    private VecArray output(JsonPlace reference, ChannelTargets.Target target, Mode mode, int keyCount) {
        int width = target.width();
        VecArray stored = accessors.read(
                reference,
                width == 1 || drives(target, NodeProperty.WEIGHTS)
                        ? ElementType.SCALAR
                        : ElementType.valueOf("VEC" + width));
        long needed = (mode == Mode.CUBICSPLINE ? 3L : 1L) * keyCount * width / stored.width();
        if (stored.count() != needed) {
            throw reference.error("the key count does not fit: " + keyCount + " " + mode + " keys need " + needed
                    + " output elements, and there are " + stored.count());
        }
        if (stored.width() == 1 || drives(target, NodeProperty.ROTATION) || mode == Mode.CUBICSPLINE) {
            accessors.reserve(needed * stored.width(), reference);
        }
        return stored.width() == width ? stored : VecArray.of(width, stored.toArray());
    }

    private static boolean drives(ChannelTargets.Target target, NodeProperty property) {
        return target instanceof ChannelTargets.OfNode whole && whole.property() == property;
    }

    /** A cubic key is three vectors in a row: in-tangent, value, out-tangent. */
    private static VecArray everyThird(VecArray triples, int first) {
        int width = triples.width();
        double[] numbers = new double[triples.count() / 3 * width];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = triples.get(i / width * 3 + first, i % width);
        }
        return VecArray.of(width, numbers);
    }
}
