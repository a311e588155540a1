package dev.keyproof.cases.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.cases.choice.Dice;
import dev.keyproof.io.Json;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.scene.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/** Makes the nodes, their transforms and the scenes. */
final class TreeMaker {
    private static final int FEW_NODES = 256;
    private static final int FEW_JOINTS = 32;
    private static final int SHALLOW = 16;
    private static final int DEEPEST = 257;

    private final Draft draft;
    private final Dice dice;

    private TreeMaker(Draft draft) {
        this.draft = draft;
        this.dice = draft.dice();
    }

    static void addTo(Draft draft) {
        TreeMaker maker = new TreeMaker(draft);
        maker.addNodes();
        maker.addScenes();
    }

    private void addNodes() {
        int count = dice.from(4, 9);
        int spares = dice.has("many-nodes")
                ? dice.large(FEW_NODES)
                : dice.isOn("many-joints") ? dice.large(FEW_JOINTS * (dice.odds(0.2) ? 1 : 8)) : 0;
        // The spare ones lie among the others, so that those have both low indices and high.
        int low = dice.below(count);
        List<Integer> indices = dice.ordered(
                "child-before-parent",
                IntStream.range(0, count)
                        .map(place -> place < low || place == 0 ? place : place + spares)
                        .boxed()
                        .toList());
        for (int index = 0; index < count + spares; index++) {
            draft.file().add("nodes", Json.object());
            if (!indices.contains(index)) {
                draft.spares().add(index);
            }
        }
        int outside = dice.has("channel-outside-scene") ? dice.from(1, 2) : 0;
        for (int place = 0; place < count; place++) {
            add(indices.get(place), place < count - outside);
        }
        for (Draft.Node parent : draft.nodes()) {
            dice.ordered(
                            "child-order",
                            draft.nodes().stream()
                                    .filter(node -> node.parent().equals(Optional.of(parent)))
                                    .map(Draft.Node::index)
                                    .sorted()
                                    .toList())
                    .forEach(child -> draft.json(parent).withArray("children").add(child));
        }
        draft.spares()
                .forEach(spare ->
                        draft.json(draft.nodes().get(0)).withArray("children").add(spare));
        if (dice.has("deep-hierarchy")) {
            deepen();
        }
    }

    private void add(int index, boolean isShown) {
        List<Draft.Node> earlier =
                draft.nodes().stream().filter(node -> node.isShown() == isShown).toList();
        Optional<Draft.Node> twin =
                earlier.isEmpty() || !dice.has("twin-nodes", 0.3) ? Optional.empty() : Optional.of(dice.pick(earlier));
        Optional<Draft.Node> parent = earlier.isEmpty() || dice.odds(0.15)
                ? Optional.empty()
                : Optional.of(dice.coin() ? earlier.get(earlier.size() - 1) : dice.pick(earlier));
        Draft.Node node = new Draft.Node(
                index, twin.isPresent() && dice.coin() ? twin.get().parent() : parent, isShown);
        draft.nodes().add(node);
        ObjectNode json = draft.json(node);
        twin.ifPresentOrElse(
                other -> json.setAll(draft.json(other).deepCopy().<ObjectNode>without("name")), () -> place(json));
        draft.names().nameNode(json);
    }

    private void place(ObjectNode node) {
        ValueMaker values = draft.values();
        // The first node is never a matrix, so that there is something to animate.
        if (draft.nodes().size() > 1 && (dice.has("node-matrix", 0.3) || dice.has("mirrored-matrix", 0.2))) {
            double[] scale = values.ordinary(Kind.SCALE, 3);
            scale[dice.below(3)] *= dice.has("mirrored-matrix") ? -1 : 1;
            double[] matrix = Transform.compose(
                            values.ordinary(Kind.TRANSLATION, 3), values.any(Kind.ROTATION, 4), scale, new Matrix4d())
                    .get(new double[16]);
            node.set(
                    "matrix",
                    Json.numbers(Arrays.stream(matrix).map(Float32::round).toArray()));
            return;
        }
        for (Kind kind : Kind.OF_TRANSFORMS) {
            if (dice.has("nearly-identity-" + kind, 0.3)) {
                node.set(kind.toString(), Json.numbers(values.near(kind, kind.identity())));
            } else if (dice.odds(0.7)) {
                node.set(kind.toString(), Json.numbers(values.any(kind, kind.identity().length)));
            }
        }
    }

    /** Hangs a new node from a long chain, each link of which moves it a little. */
    private void deepen() {
        Draft.Node top = dice.pick(draft.shown());
        ObjectNode link = draft.json(top);
        int index = 0;
        for (int links = Math.min(DEEPEST, dice.large(SHALLOW)); links > 0; links--) {
            ObjectNode next = Json.object()
                    .put("name", draft.names().distinct("Link"))
                    .set("translation", Json.numbers(0, 0.125, 0));
            index = draft.file().add("nodes", next);
            link.withArray("children").add(index);
            link = next;
        }
        draft.nodes().add(new Draft.Node(index, Optional.of(top), true));
    }

    private void addScenes() {
        if (draft.shown().size() == draft.nodes().size() && dice.has("no-scene")) {
            return;
        }
        List<JsonNode> scenes = new ArrayList<>(List.of(scene(Draft.Node::isShown)));
        boolean later = dice.has("later-default-scene");
        boolean sharing = dice.has("shared-root");
        if (later || sharing || dice.has("several-scenes")) {
            scenes.add(later ? 0 : 1, scene(root -> sharing || !root.isShown()));
        }
        if (later || !dice.has("no-default-scene")) {
            draft.json().put("scene", later ? 1 : 0);
        }
        draft.json().putArray("scenes").addAll(scenes);
    }

    private ObjectNode scene(Predicate<Draft.Node> holds) {
        ObjectNode scene = draft.names().named("Scene");
        dice.ordered(
                        "child-order",
                        draft.nodes().stream()
                                .filter(node -> node.parent().isEmpty() && holds.test(node))
                                .map(Draft.Node::index)
                                .sorted()
                                .toList())
                .forEach(root -> scene.withArray("nodes").add(root));
        return scene;
    }
}
