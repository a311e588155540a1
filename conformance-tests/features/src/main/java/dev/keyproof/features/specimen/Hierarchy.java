package dev.keyproof.features.specimen;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.GltfFile;
import dev.keyproof.io.Json;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tree of a document's nodes. It follows its own edits, and no others. */
public final class Hierarchy {
    private final ObjectNode json;
    private final int[] parents;

    Hierarchy(ObjectNode json) {
        this.json = json;
        parents = new int[json.path("nodes").size()];
        Arrays.fill(parents, -1);
        for (int node = 0; node < parents.length; node++) {
            for (JsonNode child : json.path("nodes").get(node).path("children")) {
                parents[child.asInt()] = node;
            }
        }
    }

    public Stream<Integer> nodes() {
        return IntStream.range(0, parents.length).boxed();
    }

    /** -1 for a root. */
    public int parent(int node) {
        return parents[node];
    }

    /** The node, its parent, and so on up to its root. */
    public List<Integer> lineage(int node) {
        return IntStream.iterate(node, above -> above >= 0, above -> parents[above])
                .boxed()
                .toList();
    }

    /** Moves a node below another, or for -1 to the top of the scene that is shown. */
    public void setParent(int node, int parent) {
        Stream<ObjectNode> holders = parents[node] >= 0
                ? Stream.of((ObjectNode) json.path("nodes").get(parents[node]))
                : GltfFile.objects(json.path("scenes"));
        String member = parents[node] >= 0 ? "children" : "nodes";
        holders.filter(holder -> Json.removeIf(holder.withArray(member), child -> child.asInt() == node)
                        .isEmpty())
                .forEach(holder -> holder.remove(member));
        JsonNode holder = parent >= 0
                ? json.path("nodes").get(parent)
                : json.path("scenes").path(json.path("scene").asInt());
        if (holder instanceof ObjectNode above) {
            above.withArray(parent >= 0 ? "children" : "nodes").add(node);
        }
        parents[node] = parent;
    }
}
