package dev.keyproof.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.features.specimen.Channel;
import dev.keyproof.features.specimen.Key;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.io.Json;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Transform;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Large counts, and values near an epsilon. */
final class SizeFeatures {
    private static final int FEW = 256;

    /** A difference below this is tiny, and one of {@link #PLAIN} is not. */
    private static final double TINY = 0.002;

    private static final double PLAIN = 0.375;

    /** Less than this is the rounding of a float, and no value of its own. */
    private static final double NOISE = 1e-6;

    private static final double MOST_SCALE = 200;

    private SizeFeatures() {}

    /** Removing these makes every later experiment quicker. */
    static List<Feature> counts() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.SPECIFIC);
        list.each(
                "many-keys",
                "many keys",
                s -> s.poses().filter(poses -> poses.times().size() == 1).stream()
                        .flatMap(any -> s.played())
                        .filter(channel -> keyCount(channel) > FEW),
                SizeFeatures::keyCount,
                (s, channel) -> {
                    int key = KeyTimes.of(channel.times())
                            .keyAt(s.request().times().get(0));
                    List<Key> keys = channel.keys();
                    channel.setKeys(IntStream.of(0, key - 1, key, key + 1, key + 2, keys.size() - 1)
                            .filter(kept -> kept >= 0 && kept < keys.size())
                            .sorted()
                            .distinct()
                            .mapToObj(keys::get)
                            .toList());
                });
        list.each(
                "many-vertices",
                "many vertices",
                s -> s.file()
                        .primitives()
                        .filter(part -> part.has("indices")
                                && vertexCount(s, part) > FEW
                                && s.file().accessor(part.path("indices")).count() < FEW),
                SizeFeatures::keepDrawn);
        return list.all();
    }

    private static int keyCount(Channel channel) {
        return channel.file().accessor(channel.sampler().path("input")).count();
    }

    private static int vertexCount(ModelSpecimen s, JsonNode primitive) {
        return s.file().accessor(primitive.at("/attributes/POSITION")).count();
    }

    private static void keepDrawn(ModelSpecimen s, ObjectNode primitive) {
        List<Integer> drawn = Meshes.drawn(s, primitive);
        ObjectNode joining = primitive.deepCopy().retain("mode");
        int indices = s.file()
                .accessor(primitive.path("indices"))
                .withValues(IntStream.range(0, drawn.size()).asDoubleStream().toArray());
        Meshes.keepVertices(s, primitive, drawn);
        primitive.put("indices", indices).setAll(joining);
    }

    private static boolean isTiny(double difference) {
        return Math.abs(difference) > NOISE && Math.abs(difference) < TINY;
    }

    /** Whether two values differ, and by next to nothing. */
    private static boolean isNear(double[] value, double[] other) {
        return isTiny(Distance.between(Metric.DISTANCE, value, other));
    }

    /** The value moved on, away from {@code from}, until the difference is plain. */
    private static double[] apart(NodeProperty property, double[] from, double[] value) {
        double factor = PLAIN / Distance.between(Metric.DISTANCE, from, value);
        double[] moved = IntStream.range(0, value.length)
                .mapToDouble(i -> from[i] + factor * (value[i] - from[i]))
                .toArray();
        return property == NodeProperty.ROTATION ? Quaternions.normalize(moved) : moved;
    }

    static List<Feature> thresholds() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.SPECIFIC);
        list.each(
                "nearly-constant-keys",
                "keys that all but agree",
                s -> s.played().filter(channel -> keyCount(channel) <= FEW && isNearlyConstant(channel.keys())),
                (s, channel) -> {
                    double[] first = channel.keys().get(0).value();
                    channel.changeValues(
                            value -> isNear(first, value) ? apart(channel.property(), first, value) : value);
                });
        for (NodeProperty property : List.of(NodeProperty.TRANSLATION, NodeProperty.ROTATION, NodeProperty.SCALE)) {
            double[] identity = ModelNode.of("", ModelNode.NONE, Transform.IDENTITY)
                    .restValue(property)
                    .toArray();
            Function<JsonNode, double[]> authored = node -> ModelSpecimen.numbers(node.path(property.toString()));
            list.each(
                    "nearly-identity-" + property,
                    "a " + property + " that is nearly the identity",
                    s -> s.nodes()
                            .filter(node -> node.has(property.toString()) && isNear(identity, authored.apply(node))),
                    (s, node) -> node.set(
                            property.toString(), Json.numbers(apart(property, identity, authored.apply(node)))));
        }
        DoublePredicate extreme = size -> size != 0 && Math.abs(Math.log(Math.abs(size))) > Math.log(MOST_SCALE);
        list.whole(
                "extreme-scale",
                "very small or very large scales",
                s -> s.values(NodeProperty.SCALE)
                        .flatMapToDouble(Arrays::stream)
                        .anyMatch(extreme),
                s -> s.change(
                        NodeProperty.SCALE,
                        scale -> Arrays.stream(scale)
                                .map(size -> extreme.test(size)
                                        ? Math.copySign(Math.abs(size) < 1 ? PLAIN : 1 / PLAIN, size)
                                        : size)
                                .toArray()));
        list.each(
                "tiny-morph-displacements",
                "tiny morph displacements",
                s -> s.file()
                        .uses()
                        .filter(use -> use.data().equals("morph targets")
                                && s.file().accessor(use.index()).count() <= FEW
                                && isTiny(largest(s.file().accessor(use.index()).values()))),
                (s, use) -> {
                    double[] values = s.file().accessor(use.index()).values();
                    double factor = PLAIN / largest(values);
                    use.holder()
                            .put(
                                    use.member(),
                                    s.file()
                                            .accessor(use.index())
                                            .withValues(Arrays.stream(values)
                                                    .map(value -> value * factor)
                                                    .toArray()));
                });
        return list.all();
    }

    private static boolean isNearlyConstant(List<Key> keys) {
        return isTiny(keys.stream()
                .mapToDouble(
                        key -> Distance.between(Metric.DISTANCE, keys.get(0).value(), key.value()))
                .max()
                .orElse(0));
    }

    private static double largest(double[] numbers) {
        return Arrays.stream(numbers).map(Math::abs).max().orElse(0);
    }
}
