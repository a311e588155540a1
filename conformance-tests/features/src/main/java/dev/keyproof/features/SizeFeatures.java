package dev.keyproof.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.document.Accessor;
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
import java.util.stream.Stream;

/** Large counts, and values near an epsilon. */
final class SizeFeatures {
    /** More keys or vertices than this are many, and more than {@link #MANY} of anything else. */
    private static final int FEW = 256;

    private static final int MANY = 32;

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
                s -> s.poses().filter(poses -> poses.times().size() <= MANY).stream()
                        .flatMap(any -> s.played())
                        .filter(channel -> keyCount(channel) > FEW),
                SizeFeatures::keyCount,
                (s, channel) -> {
                    KeyTimes times = KeyTimes.of(channel.times());
                    List<Key> keys = channel.keys();
                    channel.setKeys(s.request().times().stream()
                            .map(times::keyAt)
                            .flatMap(key -> Stream.of(0, key - 1, key, key + 1, key + 2, keys.size() - 1))
                            .filter(kept -> kept >= 0 && kept < keys.size())
                            .sorted()
                            .distinct()
                            .map(keys::get)
                            .toList());
                });
        list.each(
                "many-joints",
                "many joints",
                s -> s.file().all("skins").stream()
                        .filter(skin -> skin.path("joints").size() > MANY
                                && Skins.usedJoints(s, skin).size() <= MANY),
                skin -> skin.path("joints").size(),
                (s, skin) -> {
                    List<Integer> joints = ModelSpecimen.joints(skin);
                    Skins.setJoints(
                            s,
                            skin,
                            SkinFeatures.withAncestors(
                                            s,
                                            Skins.usedJoints(s, skin).stream()
                                                    .map(joints::get)
                                                    .toList())
                                    .stream()
                                    .filter(joints::contains)
                                    .toList());
                });
        list.whole(
                "many-nodes",
                "many nodes",
                s -> s.json().path("nodes").size() > BasicFeatures.needed(s).size() + MANY,
                s -> s.keepNodes(BasicFeatures.needed(s)));
        list.whole(
                "many-clips",
                "many animations",
                s -> s.json().path("animations").size() > MANY
                        && s.request().clips().size() <= MANY,
                s -> s.keepClips(s.request().clips().stream().sorted().toList()));
        countsInMeshes(list);
        return list.all();
    }

    private static void countsInMeshes(FeatureList<ModelSpecimen> list) {
        list.each(
                "many-primitives",
                "many primitives in a mesh",
                s -> s.file().all("meshes").stream()
                        .filter(mesh -> mesh.path("primitives").size() > MANY),
                Meshes::keepOnePrimitive);
        list.each(
                "many-instances",
                "many instances",
                s -> s.file()
                        .uses()
                        .filter(use -> use.data().equals("instances")
                                && s.file().accessor(use.index()).count() > MANY),
                (s, use) -> {
                    Accessor all = s.file().accessor(use.index());
                    use.holder().put(use.member(), all.withValues(Arrays.copyOf(all.values(), 2 * all.width())));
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
