package dev.keyproof.cases.model;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.cases.choice.Dice;
import dev.keyproof.io.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Makes names: distinct ones, and those that a loader which binds by name gets wrong. */
final class NameMaker {
    private static final List<String> ODD =
            List.of("a.b", "a/b", "a b", "a[0]", "a:b", "\u00e9\u9aa8", "0", "1", "2", "constructor.name");

    private final Dice dice;
    private final List<String> ofNodes = new ArrayList<>(List.of("Node"));
    private int serial;

    NameMaker(Dice dice) {
        this.dice = dice;
    }

    String distinct(String kind) {
        return kind + serial++;
    }

    /** One that a node has, or might have. */
    String ofANode() {
        return dice.pick(ofNodes);
    }

    void nameNode(ObjectNode node) {
        String name = switch (dice.oneOf(
                "shared-node-name", "unnamed-nodes", "odd-node-name", "made-up-name", "names-differing-in-case")) {
            case "shared-node-name" -> ofANode();
            case "unnamed-nodes" -> "";
            case "odd-node-name" -> dice.pick(ODD) + (dice.coin() ? "" : serial++);
            case "made-up-name" ->
                dice.odds(0.7)
                        ? ofANode() + dice.pick(List.of("_1", "_1", "_2", ".001"))
                        : dice.pick(List.of("node_", "mesh_", "node")) + dice.below(4);
            case "names-differing-in-case" -> ofANode().toUpperCase(Locale.ROOT);
            default -> distinct("Node");
        };
        if (!name.isEmpty()) {
            ofNodes.add(name);
            node.put("name", name);
        } else if (dice.odds(0.2)) {
            node.put("name", name);
        }
    }

    /** For a mesh, a camera, a skin or a scene. */
    ObjectNode named(String kind) {
        if (dice.has("name-of-a-node-reused", 0.6)) {
            return Json.object().put("name", ofANode());
        }
        return dice.has("unnamed-meshes") ? Json.object() : Json.object().put("name", distinct(kind));
    }

    void nameClip(ObjectNode clip) {
        if (!dice.has("shared-animation-name")) {
            clip.put("name", distinct("Clip"));
        } else if (dice.coin()) {
            clip.put("name", dice.pick(List.of("Clip", "Clip", "animation_0", "animation_1")));
        }
    }

    void nameTargets(ObjectNode mesh, int count) {
        if (dice.has("target-names") || dice.has("repeated-target-names") || dice.has("odd-target-names")) {
            ArrayNode names = mesh.putObject("extras").putArray("targetNames");
            for (int target = 0; target < count; target++) {
                names.add(
                        switch (dice.oneOf("repeated-target-names", "odd-target-names")) {
                            case "repeated-target-names" -> names.path(0).asText("Target");
                            case "odd-target-names" -> dice.odds(0.2) ? "" : dice.pick(ODD);
                            default -> distinct("Target");
                        });
            }
        }
    }
}
