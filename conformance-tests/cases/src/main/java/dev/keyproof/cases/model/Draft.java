package dev.keyproof.cases.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.cases.choice.Dice;
import dev.keyproof.document.GltfFile;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.io.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A model in the making, and the tools that all its makers share.
 *
 * @param nodes those that matter, each after its parent; a large model has spare ones beside them
 * @param spares the indices of those, all of which are children of the first node
 */
record Draft(Dice dice, GltfFile file, ValueMaker values, NameMaker names, List<Node> nodes, List<Integer> spares) {
    /** JSON takes far more room for each part than an accessor does for an element. */
    static final int MOST_PARTS = 1025;

    /** In all the copies of one part. A reader may decode the accessor anew for each. */
    private static final int MOST_ELEMENTS = 1 << 18;

    /** @param isShown whether it is in the scene that is shown */
    record Node(int index, Optional<Node> parent, boolean isShown) {
        Node root() {
            return parent.map(Node::root).orElse(this);
        }

        boolean isAtOrBelow(Node other) {
            return index == other.index
                    || parent.filter(above -> above.isAtOrBelow(other)).isPresent();
        }
    }

    Draft(Dice dice) {
        this(
                dice,
                new ModelBuilder().file(),
                new ValueMaker(dice),
                new NameMaker(dice),
                new ArrayList<>(),
                new ArrayList<>());
    }

    ObjectNode json() {
        return file.json();
    }

    ObjectNode json(Node node) {
        return (ObjectNode) json().path("nodes").get(node.index());
    }

    JsonNode meshOf(Node node) {
        return json().path("meshes").path(json(node).path("mesh").asInt(-1));
    }

    /** A large count, above {@code few}, for a part that uses this accessor. */
    int copiesOf(JsonNode accessor, int few) {
        return Math.min(
                Math.min(MOST_PARTS, dice.large(few)),
                Math.max(few + 1, MOST_ELEMENTS / file.accessor(accessor).count()));
    }

    List<Node> shown() {
        return nodes.stream().filter(Node::isShown).toList();
    }

    /** Whether there is such a node, and it scales a mesh in small units down. */
    boolean isTiny(int node) {
        return Math.abs(json().path("nodes").path(node).path("scale").path(0).asDouble(1)) == 1 / MeshMaker.SMALL_UNITS;
    }

    boolean isJoint(Node node) {
        return json().path("skins").findValues("joints").stream()
                .flatMap(Json::values)
                .anyMatch(joint -> joint.asInt() == node.index());
    }

    /** One of the nodes that pass the test of a choice which is made, or else any. */
    Node pickFor(List<Node> among, List<Map.Entry<String, Predicate<Node>>> roles) {
        List<Node> fitting = among;
        for (Map.Entry<String, Predicate<Node>> role : roles) {
            List<Node> narrower = fitting.stream()
                    .filter(
                            dice.has(role.getKey())
                                    ? role.getValue()
                                    : role.getValue().negate())
                    .toList();
            fitting = narrower.isEmpty() ? fitting : narrower;
        }
        return dice.pick(fitting);
    }
}
