package dev.keyproof.models.survey;

import dev.keyproof.deform.Deformation;
import dev.keyproof.oracle.golden.InUse;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.scene.Influences;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Pointer;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.request.Target;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which vertices have been checked, and which joints and morph targets have been seen to move one. */
final class MeshCoverage {
    private final Model model;
    private final Scene scene;
    private final Set<Integer> joints = new HashSet<>();
    private final Set<Integer> jointsSeen = new HashSet<>();
    private final Set<Pointer.Weight> morphs;
    private final Set<Pointer.Weight> morphsSeen = new HashSet<>();
    private final Map<Target, BitSet> verticesSeen = new HashMap<>();
    private final Map<Target, Set<Moment>> posesSeen = new HashMap<>();
    private long vertices;

    private record Moment(int clip, double time) {}

    /** {@code morphs} are those that can be seen: they displace a vertex, and have a weight at some time. */
    MeshCoverage(Model model, List<Integer> meshNodes, Set<Pointer.Weight> morphs) {
        this.model = model;
        this.scene = new Scene(model);
        this.morphs = morphs;
        for (int node : meshNodes) {
            vertices += model.primitives(node).stream()
                    .mapToLong(part -> InUse.vertices(part).size())
                    .sum();
            if (model.nodes().get(node).skin() != ModelNode.NONE) {
                InUse.joints(model, node).forEach(joint -> joints.add(jointNode(node, joint)));
            }
        }
    }

    private int jointNode(int node, int joint) {
        return model.skins().get(model.nodes().get(node).skin()).joints().get(joint);
    }

    void add(int clip, Golden held) {
        held.checks().stream()
                .filter(check -> Target.Attribute.POSITIONS.isOf(check.target()))
                .collect(Collectors.groupingBy(Check::sample))
                .forEach((sample, checks) -> {
                    scene.pose(
                            clip < 0 ? GltfChain.NO_CLIP : model.clips().get(clip),
                            held.times().get(sample));
                    checks.stream()
                            .collect(Collectors.groupingBy(check -> (Target.OfVertices) check.target()))
                            .forEach((target, own) -> {
                                posesSeen
                                        .computeIfAbsent(target, unused -> new HashSet<>())
                                        .add(new Moment(clip, held.times().get(sample)));
                                add(
                                        target,
                                        own.stream()
                                                .mapToInt(check -> target.vertexAt(check.offset()))
                                                .toArray());
                            });
                });
    }

    private void add(Target.OfVertices target, int[] checked) {
        SceneNode node = scene.node(target.node());
        Primitive primitive = model.primitives(target.node()).get(target.primitive());
        BitSet seen = verticesSeen.computeIfAbsent(target, unused -> new BitSet());
        for (int vertex : checked) {
            if (!seen.get(vertex) && Deformation.isSkinned(node, primitive)) {
                Influences influences = primitive.influences().orElseThrow();
                double[] shares = influences.normalizedWeights(vertex);
                IntStream.range(0, shares.length)
                        .filter(slot -> shares[slot] != 0)
                        .forEach(slot -> jointsSeen.add(jointNode(target.node(), influences.joint(vertex, slot))));
            }
            seen.set(vertex);
        }
        double[] weights = node.get(NodeProperty.WEIGHTS);
        IntStream.range(0, primitive.morphTargets().size())
                .filter(morph -> weights[morph] != 0
                        && Arrays.stream(checked)
                                .anyMatch(vertex -> Distance.length(primitive
                                                .morphTargets()
                                                .get(morph)
                                                .positions()
                                                .get(vertex))
                                        > 0))
                .forEach(morph -> morphsSeen.add(new Pointer.Weight(target.node(), morph)));
    }

    Stream<Coverage.Count> counts() {
        return Stream.of(
                new Coverage.Count("joints", jointsSeen.size(), joints.size()),
                new Coverage.Count(
                        "morph targets",
                        morphs.stream().filter(morphsSeen::contains).count(),
                        morphs.size()),
                new Coverage.Count(
                        "vertices",
                        verticesSeen.values().stream()
                                .mapToLong(BitSet::cardinality)
                                .sum(),
                        vertices));
    }

    int poses() {
        return posesSeen.values().stream().mapToInt(Set::size).min().orElse(0);
    }
}
