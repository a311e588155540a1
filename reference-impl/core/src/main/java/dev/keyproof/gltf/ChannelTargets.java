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

/** Finds what a channel drives. */
final class ChannelTargets {
    private static final Pattern IN_NODE = Pattern.compile(
            "/nodes/(0|[1-9]\\d{0,8})/(?:(translation|rotation|scale|weights)|weights/(0|[1-9]\\d{0,8})|extensions/KHR_node_visibility/visible)");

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

    /** Empty if the channel is to be skipped. */
    Optional<Target> of(JsonPlace target) {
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
        return property.flatMap(known -> whole(node, known, target, false));
    }

    private Optional<Target> pointedAt(JsonPlace pointer) {
        Matcher parts = IN_NODE.matcher(pointer.text());
        Optional<Target> target = parts.matches()
                ? inNode(parts, pointer)
                : Optional.ofNullable(properties.get(pointer.text()))
                        .map(rest -> new Pointed(new Pointer.Property(pointer.text()), rest.size()));
        if (target.isEmpty()) {
            warnings.add(
                    pointer,
                    "the pointer " + pointer.text()
                            + " leads to no property that can be animated; its channel is skipped");
        }
        return target;
    }

    private Optional<Target> inNode(Matcher parts, JsonPlace pointer) {
        int node = Integer.parseInt(parts.group(1));
        if (node >= nodes.size()) {
            throw pointer.error("index " + node + " is out of range; the number of nodes is " + nodes.size());
        }
        if (parts.group(2) != null) {
            return whole(node, NodeProperty.named(parts.group(2)).orElseThrow(), pointer, true);
        }
        if (parts.group(3) != null) {
            int target = Integer.parseInt(parts.group(3));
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
