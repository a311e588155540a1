package dev.keyproof.models.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.io.Json;
import dev.keyproof.models.pairing.Anchors;
import dev.keyproof.models.pairing.Pairing;
import dev.keyproof.models.pairing.Rig;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.PointerTrack;
import dev.keyproof.suite.request.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The clips, channels and morph targets of one file that another lacks. */
record Losses(Rig first, Rig second, Pairing pairing) {
    static String title(Model model, int clip) {
        return clip < 0
                ? "the rest pose"
                : named("animation " + clip, model.clips().get(clip).name());
    }

    static String node(Model model, int node) {
        return named("node " + node, model.nodes().get(node).name());
    }

    private static String named(String thing, String name) {
        return name.isEmpty() ? thing : thing + " \"" + name + "\"";
    }

    /** The tracks of a clip for which the other file's clip has none, by whether they ever leave the rest pose. */
    Map<Boolean, List<String>> channels(int clip) {
        Clip other = pairing.clip(clip) == Pairing.NONE
                ? GltfChain.NO_CLIP
                : second.model().clips().get(pairing.clip(clip));
        Set<Target.OfNode> kept = other.tracks().stream().map(Probe::targetOf).collect(Collectors.toSet());
        Map<Boolean, List<String>> lost = first.model().clips().get(clip).tracks().stream()
                .filter(track -> !kept.contains(Target.of(
                        track.property() == NodeProperty.WEIGHTS
                                ? pairing.weights(track.node())
                                : pairing.node(track.node()),
                        Probe.targetOf(track).part())))
                .collect(Collectors.partitioningBy(
                        first::leavesRest,
                        Collectors.mapping(
                                track -> node(first.model(), track.node()) + " " + track.property(),
                                Collectors.toCollection(ArrayList::new))))
                .entrySet()
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        // Tools renumber materials, cameras and lights, so pointers are matched without their indices.
        List<String> pointers = new ArrayList<>(
                other.pointerTracks().stream().map(Losses::withoutIndices).toList());
        first.model().clips().get(clip).pointerTracks().stream()
                .filter(track -> !pointers.remove(withoutIndices(track)))
                .forEach(track -> lost.computeIfAbsent(true, unused -> new ArrayList<>())
                        .add(track.target().toString()));
        return lost;
    }

    private static String withoutIndices(PointerTrack track) {
        return track.target().toString().replaceAll("/\\d+", "/");
    }

    /** A line for each mesh whose vertices have fewer morph targets in the other file. The documents give the targets' names. */
    List<String> morphTargets(Anchors onSecond, JsonNode firstDocument, JsonNode secondDocument) {
        Map<Integer, Integer> holders = new TreeMap<>();
        Comparator<Integer> byTargets = Comparator.comparingInt(
                node -> second.model().nodes().get(node).weights().size());
        for (Rig.Piece piece : first.pieces()) {
            if (!piece.primitive().morphTargets().isEmpty()) {
                IntStream.concat(
                                IntStream.of(pairing.weights(piece.node())).filter(node -> node != Pairing.NONE),
                                IntStream.range(piece.first(), piece.end())
                                        .map(point -> second.pieceOf(onSecond.partner(point))
                                                .node())
                                        .filter(node -> pairing.weights(piece.node()) == Pairing.NONE))
                        .forEach(holder -> holders.merge(piece.node(), holder, BinaryOperator.maxBy(byTargets)));
            }
        }
        return holders.entrySet().stream()
                .flatMap(holder -> {
                    ModelNode before = first.model().nodes().get(holder.getKey());
                    ModelNode after = second.model().nodes().get(holder.getValue());
                    List<String> names = new ArrayList<>(targetNames(firstDocument, before));
                    names.removeAll(targetNames(secondDocument, after));
                    int count = before.weights().size() - after.weights().size();
                    return count <= 0
                            ? Stream.<String>empty()
                            : Stream.of(count + " of the " + before.weights().size() + " morph targets of "
                                    + node(first.model(), holder.getKey())
                                    + (names.size() == count ? ": " + String.join(", ", names) : ""));
                })
                .toList();
    }

    private static List<String> targetNames(JsonNode document, ModelNode node) {
        return Json.values(
                        document.path("meshes").path(node.mesh()).path("extras").path("targetNames"))
                .map(JsonNode::asText)
                .toList();
    }
}
