package dev.keyproof.gltf;

import de.javagl.jgltf.model.ElementType;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.VecArray;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Track;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads animations as clips, with one track for each channel that drives a node. */
final class AnimationReader {
    private static final Pattern NODE_POINTER =
            Pattern.compile("/nodes/(0|[1-9]\\d{0,8})/(translation|rotation|scale|weights)");

    private final List<ModelNode> nodes;
    private final Accessors accessors;
    private final Warnings warnings;
    private final Map<Integer, KeyTimes> timesByAccessor = new HashMap<>();

    private enum Mode {
        STEP,
        LINEAR,
        CUBICSPLINE
    }

    private record Target(int node, NodeProperty property) {}

    AnimationReader(List<ModelNode> nodes, Accessors accessors, Warnings warnings) {
        this.nodes = nodes;
        this.accessors = accessors;
        this.warnings = warnings;
    }

    Clip read(JsonPlace animation) {
        List<JsonPlace> samplers = animation.get("samplers").items();
        Map<Target, Track> tracks = new LinkedHashMap<>();
        for (JsonPlace channel : animation.get("channels").items()) {
            JsonPlace sampler = samplers.get(channel.get("sampler").index(samplers.size(), "samplers"));
            target(channel.get("target").required())
                    .filter(target -> canAnimate(target, channel))
                    .ifPresent(target -> {
                        if (tracks.put(target, new Track(target.node(), target.property(), keyframes(sampler, target)))
                                != null) {
                            warnings.add(channel, "two channels drive the same property; the later one is used");
                        }
                    });
        }
        return new Clip(animation.get("name").textOr(""), List.copyOf(tracks.values()));
    }

    private Optional<Target> target(JsonPlace target) {
        JsonPlace pointer = target.get("extensions")
                .get(RequiredExtensions.ANIMATION_POINTER)
                .get("pointer");
        if (pointer.isPresent()) {
            return pointedAt(pointer);
        }
        if (!target.get("node").isPresent()) {
            return Optional.empty();
        }
        int node = target.get("node").index(nodes.size(), "nodes");
        Optional<NodeProperty> property = NodeProperty.named(target.get("path").text());
        if (property.isEmpty()) {
            warnings.add(
                    target.get("path"),
                    "channels with the unknown path '" + target.get("path").text() + "' are skipped");
        }
        return property.map(known -> new Target(node, known));
    }

    private Optional<Target> pointedAt(JsonPlace pointer) {
        Matcher parts = NODE_POINTER.matcher(pointer.text());
        if (!parts.matches()) {
            warnings.add(
                    pointer,
                    "the pointer " + pointer.text()
                            + " is skipped: only a node's whole translation, rotation, scale and weights are animated");
            return Optional.empty();
        }
        int node = Integer.parseInt(parts.group(1));
        if (node >= nodes.size()) {
            throw pointer.error("index " + node + " is out of range; the number of nodes is " + nodes.size());
        }
        return NodeProperty.named(parts.group(2)).map(property -> new Target(node, property));
    }

    private boolean canAnimate(Target target, JsonPlace channel) {
        ModelNode node = nodes.get(target.node());
        if (target.property() == NodeProperty.WEIGHTS && node.weights().size() == 0) {
            warnings.add(channel, "a weights channel drives a node without morph targets; it is skipped");
            return false;
        }
        if (target.property() != NodeProperty.WEIGHTS && node.matrix().isPresent()) {
            warnings.add(channel, "an animated node has a matrix; it is split into translation, rotation and scale");
        }
        return true;
    }

    private Keyframes keyframes(JsonPlace sampler, Target target) {
        if (accessors.isStrided(sampler.get("input")) || accessors.isStrided(sampler.get("output"))) {
            warnings.add(sampler, "animation data must not have a byteStride; the stride is honoured");
        }
        Mode mode = sampler.get("interpolation")
                .optional(place -> place.oneOf(Mode.values()))
                .orElse(Mode.LINEAR);
        KeyTimes times =
                timesByAccessor.computeIfAbsent(sampler.get("input").count(), unused -> times(sampler.get("input")));
        int width = nodes.get(target.node()).restValue(target.property()).size();
        VecArray output = output(sampler.get("output"), target.property(), mode, times.count(), width);
        Keyframes keyframes = switch (mode) {
            case STEP -> new Keyframes.Step(times, output);
            case LINEAR -> new Keyframes.Linear(times, output);
            case CUBICSPLINE ->
                new Keyframes.CubicSpline(times, everyThird(output, 0), everyThird(output, 1), everyThird(output, 2));
        };
        if (target.property() == NodeProperty.ROTATION) {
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
    private VecArray output(JsonPlace reference, NodeProperty property, Mode mode, int keyCount, int width) {
        VecArray stored = accessors.read(
                reference,
                switch (property) {
                    case TRANSLATION, SCALE -> ElementType.VEC3;
                    case ROTATION -> ElementType.VEC4;
                    case WEIGHTS -> ElementType.SCALAR;
                });
        long needed = (mode == Mode.CUBICSPLINE ? 3L : 1L) * keyCount * width / stored.width();
        if (stored.count() != needed) {
            throw reference.error("the key count does not fit: " + keyCount + " " + mode + " keys of " + property
                    + " need " + needed + " output elements, and there are " + stored.count());
        }
        if (property == NodeProperty.WEIGHTS || property == NodeProperty.ROTATION || mode == Mode.CUBICSPLINE) {
            accessors.reserve(needed * stored.width(), reference);
        }
        return stored.width() == width ? stored : VecArray.of(width, stored.toArray());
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
