package dev.keyproof.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.Vec;
import dev.keyproof.document.Turns;
import dev.keyproof.features.specimen.Channel;
import dev.keyproof.features.specimen.Key;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.io.Json;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Transform;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Special values and shapes of track, for which engines take short cuts. Each is taken out by nudging the numbers. */
final class ShapeFeatures {
    /** Longer tracks are not searched. */
    private static final int MOST_KEYS = 64;

    private static final double LEAST_SLIGHT = 0x1p-10;
    private static final double MOST_SLIGHT = 0x1p-4;
    private static final double NUDGE = 0.25;
    private static final double STRAIGHT = 1e-6;

    private record Keyed(Channel channel, List<Key> keys, double[] rest) {
        double[] value(int key) {
            return keys.get(key).value();
        }

        int last() {
            return keys.size() - 1;
        }

        boolean same(int one, int other) {
            return Arrays.equals(value(one), value(other));
        }
    }

    private ShapeFeatures() {}

    private static List<Keyed> tracks(ModelSpecimen s) {
        return s.facts()
                .about(
                        Keyed.class,
                        () -> s.channels()
                                .filter(channel -> channel.drivesNode() && channel.times().length <= MOST_KEYS)
                                .map(channel -> new Keyed(channel, channel.keys(), rest(s, channel)))
                                .toList());
    }

    private static double[] rest(ModelSpecimen s, Channel channel) {
        ObjectNode node = s.node(channel.node());
        if (channel.drives(NodeProperty.WEIGHTS)) {
            return Arrays.copyOf(MorphFeatures.defaults(s, node), s.targetCount(node));
        }
        JsonNode authored = node.path(channel.property().toString());
        return authored.isArray()
                ? Arrays.stream(ModelSpecimen.numbers(authored))
                        .map(Float32::round)
                        .toArray()
                : identity(channel.property());
    }

    private static double[] identity(NodeProperty property) {
        return ModelNode.of("", ModelNode.NONE, Transform.IDENTITY)
                .restValue(property)
                .toArray();
    }

    static List<Feature> all() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.INCIDENTAL);
        shapes(list);
        twins(list);
        addValue(
                list,
                "identity-value",
                "a value that is exactly the identity, or all zeros",
                (property, value) -> Arrays.equals(
                        value, property == NodeProperty.WEIGHTS ? new double[value.length] : identity(property)));
        addValue(
                list,
                "half-turn",
                "a rotation of exactly half a turn",
                (property, value) -> property == NodeProperty.ROTATION && value[3] == 0);
        addValue(
                list,
                "negative-w",
                "a rotation whose w is negative",
                (property, value) -> property == NodeProperty.ROTATION && value[3] < 0);
        addValue(
                list,
                "cancelling-components",
                "a value whose components sum to 0",
                (property, value) -> Arrays.stream(value).sum() == 0 && Distance.length(value) > 0);
        addValue(
                list,
                "equal-components",
                "a value whose components are all equal",
                (property, value) -> value.length > 1 && Arrays.stream(value).allMatch(part -> part == value[0]));
        addValue(
                list,
                "component-of-1",
                "a component of exactly 1",
                (property, value) -> Arrays.stream(value).anyMatch(part -> Math.abs(part) == 1));
        addValue(
                list,
                "component-of-0",
                "a component of exactly 0",
                (property, value) -> Arrays.stream(value).anyMatch(part -> part == 0));
        meshes(list);
        return list.all();
    }

    private static void shapes(FeatureList<ModelSpecimen> list) {
        addTrack(
                list,
                "track-at-rest",
                "a track that holds the rest value throughout",
                track -> track.keys().stream().allMatch(key -> Arrays.equals(key.value(), track.rest())));
        addTrack(
                list,
                "rest-in-part",
                "a track that holds the identity, but for one component of the rest value",
                ShapeFeatures::holdsRestInPart);
        addTrack(list, "slight-motion", "a track that moves only slightly", track -> {
            double reach = track.keys().stream()
                    .mapToDouble(key -> Distance.between(Metric.DISTANCE, key.value(), track.value(0)))
                    .max()
                    .orElseThrow();
            return reach > LEAST_SLIGHT && reach < MOST_SLIGHT;
        });
        addTrack(
                list,
                "constant-track",
                "a track whose keys are all equal",
                track -> track.last() > 0
                        && IntStream.rangeClosed(0, track.last()).allMatch(key -> track.same(0, key)));
        addTrack(
                list,
                "symmetric-track",
                "a track that reads the same backward",
                track -> track.last() > 2
                        && IntStream.rangeClosed(0, track.last()).allMatch(key -> track.same(key, track.last() - key)));
        addTrack(
                list,
                "closed-track",
                "a track that ends as it began",
                track -> track.last() > 1 && track.same(0, track.last()));
        addTrack(
                list,
                "held-keys",
                "two equal keys in a row",
                track -> IntStream.range(0, track.last()).anyMatch(key -> track.same(key, key + 1)));
        addTrack(
                list,
                "straight-keys",
                "a key halfway between its neighbours' values",
                track -> IntStream.range(1, track.last())
                        .anyMatch(key -> !track.same(key - 1, key + 1)
                                && IntStream.range(0, track.value(key).length)
                                        .allMatch(i -> Math.abs(track.value(key - 1)[i]
                                                        + track.value(key + 1)[i]
                                                        - 2 * track.value(key)[i])
                                                < STRAIGHT)));
        addTrack(
                list,
                "key-at-rest",
                "a key that equals the rest value",
                track -> track.keys().stream().anyMatch(key -> Arrays.equals(key.value(), track.rest())));
        addTrack(
                list,
                "constant-component",
                "a track with a component that never changes",
                track -> track.last() > 0
                        && IntStream.range(0, track.value(0).length)
                                .anyMatch(i ->
                                        track.keys().stream().allMatch(key -> key.value()[i] == track.value(0)[i])));
        tangentsAndTimes(list);
    }

    private static void tangentsAndTimes(FeatureList<ModelSpecimen> list) {
        list.each(
                "flat-tangent",
                "a CUBICSPLINE tangent of 0",
                s -> cubic(s, key -> Distance.length(key.in()) == 0 || Distance.length(key.out()) == 0),
                ShapeFeatures::nudgeTangents);
        list.each(
                "equal-tangents",
                "a CUBICSPLINE key whose two tangents are equal",
                s -> cubic(s, key -> Arrays.equals(key.in(), key.out())),
                ShapeFeatures::nudgeTangents);
        list.each(
                "even-key-times",
                "keys that are evenly spaced",
                s -> tracks(s).stream()
                        .filter(track ->
                                track.last() > 1 && isEven(track.channel().times())),
                ShapeFeatures::nudgeTimes);
    }

    private static boolean holdsRestInPart(Keyed track) {
        double[] value = track.value(0);
        double[] identity = Arrays.copyOf(identity(track.channel().property()), value.length);
        int[] others = IntStream.range(0, value.length)
                .filter(i -> value[i] != identity[i])
                .toArray();
        return IntStream.rangeClosed(0, track.last()).allMatch(key -> track.same(0, key))
                && others.length == 1
                && (float) value[others[0]] == (float) track.rest()[others[0]];
    }

    private static boolean isEven(double[] times) {
        return IntStream.range(2, times.length)
                .allMatch(key -> Math.abs(times[key] - times[key - 1] - times[1] + times[0]) < STRAIGHT);
    }

    private static Stream<Keyed> cubic(ModelSpecimen s, Predicate<Key> test) {
        return tracks(s).stream()
                .filter(track ->
                        track.channel().isCubic() && track.keys().stream().anyMatch(test));
    }

    private static void twins(FeatureList<ModelSpecimen> list) {
        list.each(
                "twin-tracks",
                "tracks that start with the same value",
                s -> later(tracks(s), track -> Vec.of(track.value(0))),
                (s, track) -> nudge(s, track.channel()));
        list.each(
                "twin-key-times",
                "different key times with the same count and the same ends",
                s -> {
                    Map<Object, double[]> first = new HashMap<>();
                    return tracks(s).stream()
                            .filter(track -> {
                                double[] times = track.channel().times();
                                return !Arrays.equals(
                                        times,
                                        first.computeIfAbsent(
                                                List.of(times.length, times[0], times[track.last()]), unused -> times));
                            })
                            .toList()
                            .stream();
                },
                (s, track) -> track.channel()
                        .holdUntil(track.channel().end()
                                + NUDGE
                                + s.json().path("accessors").size() / 64.0));
        list.each(
                "twin-nodes",
                "nodes with the same translation",
                s -> later(
                        s.hierarchy()
                                .nodes()
                                .filter(node -> s.node(node).has("translation"))
                                .toList(),
                        node -> s.node(node).path("translation")),
                (s, node) -> nudge(s, node, NodeProperty.TRANSLATION));
    }

    /** Those whose mark an earlier one has too. */
    private static <T> Stream<T> later(List<T> all, Function<T, Object> mark) {
        Set<Object> seen = new HashSet<>();
        return all.stream().filter(each -> !seen.add(mark.apply(each))).toList().stream();
    }

    private static void meshes(FeatureList<ModelSpecimen> list) {
        list.each(
                "zero-morph-target",
                "a morph target that is all zeros",
                s -> s.file()
                        .uses()
                        .filter(use -> use.data().equals("morph targets")
                                && use.member().equals("POSITION")
                                && Distance.length(
                                                s.file().accessor(use.index()).values())
                                        == 0),
                (s, use) -> use.holder()
                        .put(
                                use.member(),
                                s.file()
                                        .accessor(use.index())
                                        .withValues(nudged(
                                                s.file().accessor(use.index()).values(),
                                                use.index().asInt()))));
        list.each(
                "identity-inverse-bind",
                "an inverse bind matrix that is the identity",
                s -> s.file().all("skins").stream()
                        .filter(skin -> skin.has("inverseBindMatrices")
                                && s.file().accessor(skin.path("inverseBindMatrices")).rows().stream()
                                        .anyMatch(row -> Arrays.equals(row, Skins.identity()))),
                (s, skin) -> Skins.changeInverseBinds(s, skin, matrix -> matrix.translate(NUDGE, 0, 0)));
        list.each(
                "unused-joint",
                "a joint that moves no vertex",
                s -> s.file().all("skins").stream()
                        .filter(skin -> Skins.usedJoints(s, skin).size()
                                        < skin.path("joints").size()
                                && !Skins.usedJoints(s, skin).isEmpty()),
                (s, skin) -> Skins.setJoints(
                        s,
                        skin,
                        Skins.usedJoints(s, skin).stream()
                                .map(ModelSpecimen.joints(skin)::get)
                                .toList()));
    }

    private static void addTrack(FeatureList<ModelSpecimen> list, String id, String name, Predicate<Keyed> test) {
        list.each(id, name, s -> tracks(s).stream().filter(test), (s, track) -> nudge(s, track.channel()));
    }

    /** In a key, or authored on a node. */
    private static void addValue(
            FeatureList<ModelSpecimen> list, String id, String name, BiPredicate<NodeProperty, double[]> test) {
        list.<Runnable>each(
                id,
                name,
                s -> Stream.concat(
                        tracks(s).stream()
                                .filter(track -> track.keys().stream()
                                        .anyMatch(
                                                key -> test.test(track.channel().property(), key.value())))
                                .map(track -> () -> nudge(s, track.channel())),
                        s.hierarchy()
                                .nodes()
                                .flatMap(node -> Arrays.stream(NodeProperty.values())
                                        .filter(property -> s.node(node).has(property.toString())
                                                && test.test(
                                                        property,
                                                        ModelSpecimen.numbers(
                                                                s.node(node).path(property.toString()))))
                                        .map(property -> () -> nudge(s, node, property)))),
                (s, edit) -> edit.run());
    }

    private static void nudge(ModelSpecimen s, int node, NodeProperty property) {
        s.node(node)
                .set(
                        property.toString(),
                        Json.numbers(nudged(
                                property, ModelSpecimen.numbers(s.node(node).path(property.toString())), node)));
    }

    private static void nudge(ModelSpecimen s, Channel channel) {
        AtomicInteger salt =
                new AtomicInteger(MOST_KEYS * s.json().path("accessors").size());
        channel.changeValues(value -> nudged(channel.property(), value, salt.incrementAndGet()));
    }

    private static void nudgeTangents(ModelSpecimen s, Keyed track) {
        track.channel().changeKeys(key -> new Key(key.time(), nudged(key.in(), 1), key.value(), nudged(key.out(), 2)));
    }

    private static void nudgeTimes(ModelSpecimen s, Keyed track) {
        double[] times = track.channel().times();
        track.channel()
                .changeKeys(key -> key.time() == times[1]
                        ? key.at(Float32.round(Interpolation.lerp(times[1], times[2], NUDGE)))
                        : key);
    }

    private static double[] nudged(NodeProperty property, double[] value, int salt) {
        double[] moved = nudged(value, salt);
        if (property != NodeProperty.ROTATION) {
            return moved;
        }
        return Quaternions.normalize(moved[3] < 0 ? Turns.negated(moved) : moved);
    }

    /** Each number goes a part of the way to one between 0 and 1 that depends on its place and the salt. */
    private static double[] nudged(double[] numbers, int salt) {
        return IntStream.range(0, numbers.length)
                .mapToDouble(i ->
                        Interpolation.lerp(numbers[i], (1 + Math.floorMod(37 * salt + 23 * i, 61)) / 64.0, NUDGE))
                .toArray();
    }
}
