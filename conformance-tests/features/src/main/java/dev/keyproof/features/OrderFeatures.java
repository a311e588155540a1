package dev.keyproof.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.io.Json;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The order of arrays and members, and what is left unsaid. A file has one of many, and means the same in each. */
final class OrderFeatures {
    private OrderFeatures() {}

    static List<Feature> all() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.INCIDENTAL);
        addArrays(
                list,
                "part-order",
                "meshes, skins or cameras in another order than their nodes",
                "meshes",
                "skins",
                "cameras");
        addArrays(
                list,
                "storage-order",
                "accessors or buffer views in another order than their uses",
                "accessors",
                "bufferViews");
        list.each(
                "child-order",
                "children or roots that are not listed in the order of their indices",
                s -> Stream.concat(
                                s.nodes().map(node -> node.path("children")),
                                s.file().all("scenes").stream().map(scene -> scene.path("nodes")))
                        .filter(nodes -> !isSorted(nodes, JsonNode::asInt)),
                (s, nodes) -> sort(nodes, JsonNode::asInt));
        ToIntFunction<JsonNode> byNode = channel -> channel.at("/target/node").asInt();
        list.each(
                "channel-order",
                "channels that are not listed node by node",
                s -> s.file().all("animations").stream()
                        .map(clip -> clip.path("channels"))
                        .filter(channels -> !isSorted(channels, byNode)),
                (s, channels) -> sort(channels, byNode));
        list.each(
                "attribute-order",
                "attributes that do not start with POSITION",
                s -> s.file()
                        .primitives()
                        .filter(part -> part.path("attributes").has("POSITION")
                                && !part.path("attributes").fieldNames().next().equals("POSITION")),
                (s, part) -> {
                    ObjectNode old = part.withObject("/attributes");
                    part.putObject("attributes")
                            .<ObjectNode>set("POSITION", old.path("POSITION"))
                            .setAll(old);
                });
        list.each(
                "offset-left-out",
                "a buffer view that gives no byteOffset",
                s -> s.file().all("bufferViews").stream().filter(view -> !view.has("byteOffset")),
                (s, view) -> view.put("byteOffset", 0));
        list.each(
                "unnamed-meshes",
                "unnamed meshes",
                s -> IntStream.range(0, s.json().path("meshes").size())
                        .filter(mesh -> !s.json().path("meshes").get(mesh).has("name"))
                        .boxed(),
                (s, mesh) -> s.file().all("meshes").get(mesh).put("name", "Shape" + mesh));
        list.each(
                "no-normals",
                "primitives that give no NORMAL",
                s -> s.file()
                        .primitives()
                        .filter(part -> part.path("attributes").has("POSITION")
                                && !part.path("attributes").has("NORMAL")),
                DrawingFeatures::addNormals);
        return list.all();
    }

    private static void addArrays(FeatureList<ModelSpecimen> list, String id, String name, String... arrays) {
        list.whole(
                id,
                name,
                s -> Arrays.stream(arrays)
                        .anyMatch(array -> s.file().canRenumber(array)
                                && !byFirstUse(s, array)
                                        .equals(byFirstUse(s, array).stream()
                                                .sorted()
                                                .toList())),
                s -> Arrays.stream(arrays)
                        .filter(s.file()::canRenumber)
                        .forEach(array -> s.file().keep(array, byFirstUse(s, array))));
    }

    private static List<Integer> byFirstUse(ModelSpecimen s, String array) {
        return s.file()
                .referencesTo(array)
                .map(use -> use.index().asInt())
                .distinct()
                .toList();
    }

    private static boolean isSorted(JsonNode array, ToIntFunction<JsonNode> key) {
        return IntStream.range(1, array.size())
                .allMatch(next -> key.applyAsInt(array.get(next - 1)) <= key.applyAsInt(array.get(next)));
    }

    private static void sort(JsonNode array, ToIntFunction<JsonNode> key) {
        List<JsonNode> sorted =
                Json.values(array).sorted(Comparator.comparingInt(key)).toList();
        ((ArrayNode) array).removeAll().addAll(sorted);
    }
}
