package dev.keyproof.gltf;

import dev.keyproof.curve.Vec;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Pointer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what a channel drives. */
final class ChannelTargets {
    private static final Pattern IN_NODE_OR_MESH = Pattern.compile(
            "/(nodes|meshes)/(0|[1-9]\\d{0,8})/(?:(translation|rotation|scale|weights)|weights/(0|[1-9]\\d{0,8})|extensions/KHR_node_visibility/visible)");

    /** Something that is driven by vectors of one width. */
    sealed interface Target {
        int width();
    }

    /** A whole property of a node. */
    record OfNode(int node, NodeProperty property, int width) implements Target {}

    /** Anything else. */
    record Pointed(Pointer pointer, int width) implements Target {}

    private final JsonPlace json;
    private final List<ModelNode> nodes;
    private final Map<String, Vec> properties;
    private final Warnings warnings;

    ChannelTargets(JsonPlace json, List<ModelNode> nodes, Map<String, Vec> properties, Warnings warnings) {
        this.json = json;
        this.nodes = nodes;
        this.properties = properties;
        this.warnings = warnings;
    }

    /** None if the channel is to be skipped, and several for a mesh's weights. */
    List<Target> of(JsonPlace target) {
        JsonPlace pointer = target.get("extensions")
                .get(RequiredExtensions.ANIMATION_POINTER)
                .get("pointer");
        if (pointer.isPresent()) {
            return pointedAt(pointer);
        }
        if (!target.get("node").isPresent()) {
            return List.of();
        }
        int node = target.get("node").index(nodes.size(), "nodes");
        Optional<NodeProperty> property = NodeProperty.named(target.get("path").text());
        if (property.isEmpty()) {
            warnings.add(
                    target.get("path"),
                    "channels with the unknown path '" + target.get("path").text() + "' are skipped");
        }
        return property.flatMap(known -> whole(node, known, target, false)).stream()
                .toList();
    }

    private List<Target> pointedAt(JsonPlace pointer) {
        Matcher parts = IN_NODE_OR_MESH.matcher(pointer.text());
        List<Target> targets = parts.matches()
                ? nodesAt(parts, pointer)
                        .flatMap(node -> inNode(node, parts, pointer).stream())
                        .toList()
                : Optional.ofNullable(properties.get(pointer.text()))
                        .<Target>map(rest -> new Pointed(new Pointer.Property(pointer.text()), rest.size()))
                        .stream()
                        .toList();
        if (targets.isEmpty()) {
            warnings.add(
                    pointer,
                    "the pointer " + pointer.text()
                            + " leads to no property that can be animated; its channel is skipped");
        }
        return targets;
    }

    /** A mesh's weights are those of the nodes that show it and have none of their own. */
    private Stream<Integer> nodesAt(Matcher parts, JsonPlace pointer) {
        int index = Integer.parseInt(parts.group(2));
        if (parts.group(1).equals("meshes")) {
            return IntStream.range(0, nodes.size())
                    .filter(node -> pointer.text().contains("/weights")
                            && nodes.get(node).mesh() == index
                            && !json.get("nodes").at(node).get("weights").isPresent())
                    .boxed();
        }
        if (index >= nodes.size()) {
            throw pointer.error("index " + index + " is out of range; the number of nodes is " + nodes.size());
        }
        return Stream.of(index);
    }

    private Optional<Target> inNode(int node, Matcher parts, JsonPlace pointer) {
        if (parts.group(3) != null) {
            return whole(node, NodeProperty.named(parts.group(3)).orElseThrow(), pointer, true);
        }
        if (parts.group(4) != null) {
            int target = Integer.parseInt(parts.group(4));
            return target < nodes.get(node).weights().size()
                    ? Optional.of(new Pointed(new Pointer.Weight(node, target), 1))
                    : Optional.empty();
        }
        if (!json.get("nodes")
                .at(node)
                .get("extensions")
                .get(RequiredExtensions.VISIBILITY)
                .isPresent()) {
            warnings.add(
                    pointer,
                    "a node's visibility is animated without " + RequiredExtensions.VISIBILITY
                            + " on it; it is visible at rest");
        }
        return Optional.of(new Pointed(new Pointer.Visibility(node), 1));
    }

    private Optional<Target> whole(int index, NodeProperty property, JsonPlace place, boolean throughPointer) {
        ModelNode node = nodes.get(index);
        if (property == NodeProperty.WEIGHTS && node.weights().size() == 0) {
            warnings.add(place, "a weights channel drives a node without morph targets; it is skipped");
            return Optional.empty();
        }
        // A matrix leaves no doubt about its translation, so a pointer may drive that.
        boolean fitsMatrix =
                property == NodeProperty.WEIGHTS || (throughPointer && property == NodeProperty.TRANSLATION);
        if (node.matrix().isPresent() && !fitsMatrix) {
            warnings.add(place, "an animated node has a matrix; it is split into translation, rotation and scale");
        }
        return Optional.of(new OfNode(index, property, node.restValue(property).size()));
    }
}
