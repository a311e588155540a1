package dev.keyproof.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.Data;
import dev.keyproof.features.specimen.Channel;
import dev.keyproof.features.specimen.Hierarchy;
import dev.keyproof.features.specimen.Key;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.request.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pointers, visibility and instancing. */
final class ExtensionFeatures {
    private ExtensionFeatures() {}

    static List<Feature> all() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.SPECIFIC);
        list.each(
                "pointers-to-single-weights",
                "pointers to single weights",
                s -> s.channels().filter(channel -> channel.singleWeight().isPresent()),
                ExtensionFeatures::driveAllWeights);
        list.each(
                "animated-visibility",
                "animated visibility",
                s -> s.channels().filter(Channel::drivesVisibility),
                ExtensionFeatures::silence);
        list.each(
                "pointer-outside-nodes",
                "pointers to other things than nodes",
                s -> s.channels().filter(channel -> channel.isPointer() && channel.node() < 0),
                ExtensionFeatures::kindOfObject,
                ExtensionFeatures::silence);
        visibilityAndInstances(list);
        return list.all();
    }

    private static void visibilityAndInstances(FeatureList<ModelSpecimen> list) {
        list.each(
                "hidden-node-above",
                "a hidden node above",
                s -> {
                    Hierarchy hierarchy = s.hierarchy();
                    return s.subjects().stream()
                            .flatMap(node -> hierarchy.lineage(node).stream().skip(1))
                            .distinct()
                            .map(s::node)
                            .filter(ExtensionFeatures::isHidden);
                },
                ExtensionFeatures::show);
        list.each(
                "hidden-node-without-mesh",
                "a hidden node without a mesh",
                s -> s.nodes().filter(node -> isHidden(node) && !node.has("mesh")),
                ExtensionFeatures::show);
        list.each(
                "hidden-nodes",
                "hidden nodes",
                s -> s.nodes().filter(ExtensionFeatures::isHidden),
                ExtensionFeatures::show);
        list.each(
                "node-visibility",
                "KHR_node_visibility",
                s -> s.nodes().filter(node -> node.at(ModelSpecimen.VISIBILITY).isObject()),
                (s, node) -> {
                    s.channels().filter(Channel::drivesVisibility).toList().forEach(channel -> silence(s, channel));
                    ModelSpecimen.removeExtension(node, ModelSpecimen.VISIBILITY);
                });
        for (String attribute : List.of("ROTATION", "SCALE")) {
            list.each(
                    "instance-" + attribute.toLowerCase(Locale.ROOT),
                    "instances with a " + attribute,
                    s -> s.nodes()
                            .map(node -> node.at(ModelSpecimen.INSTANCING + "/attributes"))
                            .filter(all -> all.has(attribute) && all.size() > 1),
                    (s, all) -> ((ObjectNode) all).remove(attribute));
        }
        list.each(
                "instance-without-translation",
                "instances without a TRANSLATION",
                s -> s.nodes()
                        .map(node -> node.at(ModelSpecimen.INSTANCING + "/attributes"))
                        .filter(all -> all.isObject() && !all.has("TRANSLATION")),
                (s, all) -> ((ObjectNode) all)
                        .put(
                                "TRANSLATION",
                                s.file()
                                        .add(Data.of(
                                                3,
                                                new double
                                                        [3
                                                                * s.file()
                                                                        .accessor(all.elements()
                                                                                .next())
                                                                        .count()]))));
        list.each(
                "gpu-instancing",
                "GPU instancing",
                s -> s.nodes().filter(node -> node.at(ModelSpecimen.INSTANCING).isObject()),
                (s, node) -> {
                    ModelSpecimen.removeExtension(node, ModelSpecimen.INSTANCING);
                    s.observeInstead(Target.Part.INSTANCES, Target.Part.WORLD);
                });
    }

    private static String kindOfObject(Channel channel) {
        return Stream.of("texture_transform", "lights", "cameras", "materials")
                .filter(channel.pointer()::contains)
                .findFirst()
                .orElse("")
                .replace("_transform", " transforms");
    }

    private static boolean isHidden(JsonNode node) {
        return !node.at(ModelSpecimen.VISIBILITY + "/visible").asBoolean(true);
    }

    private static void show(ModelSpecimen s, ObjectNode node) {
        node.withObject(ModelSpecimen.VISIBILITY).put("visible", true);
    }

    /** Removes a channel. An animation needs one, so the last gives way to one that moves nothing. */
    static void silence(ModelSpecimen s, Channel channel) {
        if (channel.animation().path("channels").size() == 1) {
            Channel.addConstant(
                    s.file(),
                    channel.animation(),
                    s.addRoot(),
                    NodeProperty.TRANSLATION,
                    channel.times(),
                    new double[3]);
        }
        channel.remove();
    }

    /** Removes the channels and the targets whose pointers start so. */
    static void dropPointersInto(ModelSpecimen s, String start) {
        s.channels()
                .filter(channel -> channel.pointer().startsWith(start))
                .toList()
                .forEach(channel -> silence(s, channel));
        s.setRequest(s.request()
                .observing(s.request().targets().stream()
                        .filter(target -> !(target instanceof Target.Pointed pointed
                                && pointed.pointer().startsWith(start)))
                        .toList()));
    }

    /** The other weights hold their defaults. A second such pointer on the node is dropped. */
    @SuppressWarnings("ReferenceEquality")
    private static void driveAllWeights(ModelSpecimen s, Channel channel) {
        int node = channel.node();
        int target = channel.singleWeight().orElseThrow();
        if (s.channels()
                .anyMatch(other -> other.animation() == channel.animation()
                        && other.node() == node
                        && other.drives(NodeProperty.WEIGHTS))) {
            channel.remove();
            return;
        }
        double[] rest = Arrays.copyOf(MorphFeatures.defaults(s, s.node(node)), s.targetCount(s.node(node)));
        BiFunction<double[], double[], double[]> among = (others, one) -> IntStream.range(0, others.length)
                .mapToDouble(index -> index == target ? one[0] : others[index])
                .toArray();
        double[] still = new double[rest.length];
        channel.changeKeys(key -> new Key(
                key.time(),
                among.apply(still, key.in()),
                among.apply(rest, key.value()),
                among.apply(still, key.out())));
        channel.json()
                .withObject("/target/extensions/KHR_animation_pointer")
                .put("pointer", "/nodes/" + node + "/weights");
    }
}
