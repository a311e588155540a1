package dev.keyproof.models.survey;

import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Vec;
import dev.keyproof.oracle.golden.InUse;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Pointer;
import dev.keyproof.scene.Primitive;
import dev.keyproof.suite.compare.Distance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** When each morph target that displaces any vertex has its largest weight, which is when it shows best. */
final class MorphPeaks {
    /** {@code clip} is -1 for the rest pose. */
    private record Peak(int clip, double time, double weight) {}

    private final Map<Pointer.Weight, Peak> peaks = new LinkedHashMap<>();

    MorphPeaks(Model model, List<Integer> meshNodes, List<Integer> clips) {
        for (int node : meshNodes) {
            Vec rest = model.nodes().get(node).weights();
            IntStream.range(0, rest.size())
                    .filter(target -> model.primitives(node).stream().anyMatch(part -> displaces(part, target)))
                    .forEach(target ->
                            peaks.put(new Pointer.Weight(node, target), new Peak(-1, 0, Math.abs(rest.get(target)))));
        }
        for (int clip : clips) {
            model.clips().get(clip).tracks().stream()
                    .filter(track -> track.property() == NodeProperty.WEIGHTS)
                    .forEach(track -> IntStream.range(0, track.width())
                            .forEach(target ->
                                    scan(new Pointer.Weight(track.node(), target), clip, track.keyframes(), target)));
            model.clips().get(clip).pointerTracks().forEach(track -> scan(track.target(), clip, track.keyframes(), 0));
        }
    }

    private static boolean displaces(Primitive part, int target) {
        return target < part.morphTargets().size()
                && InUse.vertices(part).stream()
                        .anyMatch(vertex -> Distance.length(part.morphTargets()
                                        .get(target)
                                        .positions()
                                        .get(vertex))
                                > 0);
    }

    private void scan(Pointer target, int clip, Keyframes keys, int component) {
        for (int key = 0; key < keys.times().count() && target instanceof Pointer.Weight weight; key++) {
            Peak here =
                    new Peak(clip, keys.times().get(key), Math.abs(keys.values().get(key, component)));
            peaks.computeIfPresent(weight, (unused, best) -> here.weight() > best.weight() ? here : best);
        }
    }

    /** Those that ever have a weight. */
    Set<Pointer.Weight> weighted() {
        return peaks.entrySet().stream()
                .filter(peak -> peak.getValue().weight() > 0)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    int neverWeighted() {
        return peaks.size() - weighted().size();
    }

    /** The times of the peaks within one clip. */
    List<Double> timesIn(int clip) {
        return peaks.values().stream()
                .filter(peak -> peak.clip() == clip)
                .map(Peak::time)
                .distinct()
                .sorted()
                .toList();
    }
}
