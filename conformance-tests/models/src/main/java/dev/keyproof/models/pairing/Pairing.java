package dev.keyproof.models.pairing;

import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Track;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which clip and which node of a second model stands for each of a first one's. */
public final class Pairing {
    public static final int NONE = -1;

    /** Nodes that no name pairs are compared in so many clips, at these shares of their length. */
    private static final int CLIPS_COMPARED = 4;

    private static final double[] SHARES = {0.15, 0.45, 0.8};

    /** As a share of a matrix's size: how far compression may move a node, and how far rounding may move one at rest. */
    private static final double ALIKE = 0.02;

    private static final double SAME = 1e-5;

    /** A node is the partner beyond doubt if every other fits more than so many times as badly. */
    private static final double CLEAR_LEAD = 2;

    private final Rig first;
    private final Rig second;
    private final int[] clips;
    private final int[] nodes;
    private final Set<Integer> taken = new HashSet<>();
    private final Set<Integer> doubtfulClips = new HashSet<>();
    private final Map<Integer, List<Integer>> rivals = new HashMap<>();
    private final Set<Integer> movedInSecond;
    private final boolean quantized;

    /** {@code quantized} says that the second may keep the scale and offset of integer positions in its nodes. */
    public Pairing(Rig first, Rig second, boolean quantized) {
        this.first = first;
        this.second = second;
        this.quantized = quantized;
        movedInSecond = second.moved();
        clips = new int[first.model().clips().size()];
        pairClips();
        nodes = byUniqueName(
                first.model().nodes().stream().map(ModelNode::name).toList(),
                second.model().nodes().stream().map(ModelNode::name).toList());
        Arrays.stream(nodes).forEach(taken::add);
        if (Arrays.stream(nodes).anyMatch(partner -> partner == NONE)) {
            pairByStructure();
        }
    }

    public int clip(int ofFirst) {
        return ofFirst < 0 ? NONE : clips[ofFirst];
    }

    public int node(int ofFirst) {
        return ofFirst < 0 ? NONE : nodes[ofFirst];
    }

    /** Whether another clip of the second could as well be this one's partner. */
    boolean isClipInDoubt(int ofFirst) {
        return doubtfulClips.contains(ofFirst);
    }

    /** The node's partner, if it has one, and the nodes of the second that fit about as well. */
    List<Integer> candidates(int ofFirst) {
        return nodes[ofFirst] == NONE ? List.of() : rivals.getOrDefault(ofFirst, List.of(nodes[ofFirst]));
    }

    /** Every node of the second that may have this node's morph weights. */
    List<Integer> candidatesForWeights(int ofFirst) {
        return candidates(ofFirst).stream()
                .flatMap(other -> second.weightsAtOrBelow(other, child -> !taken.contains(child)).stream())
                .toList();
    }

    /** The node of the second that has this node's morph weights. */
    public int weights(int ofFirst) {
        return nodes[ofFirst] == NONE
                ? NONE
                : second.weightsAtOrBelow(nodes[ofFirst], child -> !taken.contains(child)).stream()
                        .findFirst()
                        .orElse(NONE);
    }

    /** Whether a node of the second has a transform that may only serve to unpack its mesh. */
    public boolean unpacksAMesh(int ofSecond) {
        return quantized
                && second.model().nodes().get(ofSecond).mesh() != ModelNode.NONE
                && !movedInSecond.contains(ofSecond);
    }

    private static int[] byUniqueName(List<String> firsts, List<String> seconds) {
        Map<String, Long> counts = firsts.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        Map<String, List<Integer>> places =
                IntStream.range(0, seconds.size()).boxed().collect(Collectors.groupingBy(seconds::get));
        return firsts.stream()
                .mapToInt(name -> {
                    List<Integer> found = places.getOrDefault(name, List.of());
                    return !name.isEmpty() && counts.getOrDefault(name, 0L) == 1 && found.size() == 1
                            ? found.get(0)
                            : NONE;
                })
                .toArray();
    }

    /** Equal names pair in order, if as many are on both sides, and then all the others do. Failing that, equal names are only a guess. */
    private void pairClips() {
        Arrays.fill(clips, NONE);
        List<Integer> open =
                new ArrayList<>(IntStream.range(0, clips.length).boxed().toList());
        List<Integer> left = new ArrayList<>(
                IntStream.range(0, second.model().clips().size()).boxed().toList());
        for (String name :
                first.model().clips().stream().map(Clip::name).distinct().toList()) {
            List<Integer> own = named(first, open, name);
            List<Integer> others = named(second, left, name);
            if (!others.isEmpty() && pairInOrder(own, others)) {
                open.removeAll(own);
                left.removeAll(others);
            }
        }
        if (!left.isEmpty() && !pairInOrder(open, left)) {
            doubtfulClips.addAll(open);
            for (int clip : open) {
                clips[clip] = named(
                                second, left, first.model().clips().get(clip).name())
                        .stream()
                        .findFirst()
                        .orElse(NONE);
                left.remove(Integer.valueOf(clips[clip]));
            }
        }
    }

    private static List<Integer> named(Rig rig, List<Integer> among, String name) {
        return among.stream()
                .filter(clip -> rig.model().clips().get(clip).name().equals(name))
                .toList();
    }

    /** Says whether the counts fit. Where they differ, a tool may have dropped the clips that move nothing. */
    private boolean pairInOrder(List<Integer> own, List<Integer> others) {
        List<Integer> kept = own.size() == others.size()
                ? own
                : own.stream().filter(clip -> !first.movesNothing(clip)).toList();
        for (int place = 0; kept.size() == others.size() && place < kept.size(); place++) {
            clips[kept.get(place)] = others.get(place);
        }
        return kept.size() == others.size();
    }

    /** First the animated nodes that move alike, then those that rest in the same place, and last the animated ones below the same parent. */
    private void pairByStructure() {
        List<Mark[]> ofFirst = new ArrayList<>(List.<Mark[]>of(marks(first.pose(-1, 0))));
        List<Mark[]> ofSecond = new ArrayList<>(List.<Mark[]>of(marks(second.pose(-1, 0))));
        List<Integer> compared = IntStream.range(0, clips.length)
                .filter(clip -> !isClipInDoubt(clip)
                        && first.model().clips().get(clip).isReadable()
                        && (clips[clip] == NONE
                                || second.model().clips().get(clips[clip]).isReadable()))
                .boxed()
                .toList();
        for (int clip : Probe.spread(compared, CLIPS_COMPARED)) {
            for (double share : SHARES) {
                double time = share * first.model().clips().get(clip).duration();
                ofFirst.add(marks(first.pose(clip, time)));
                ofSecond.add(marks(second.pose(clips[clip], time)));
            }
        }
        ToDoubleBiFunction<Integer, Integer> atRest =
                (one, other) -> gap(ofFirst.get(0)[one].world(), ofSecond.get(0)[other].world());
        ToDoubleBiFunction<Integer, Integer> overall = (one, other) -> IntStream.range(0, ofFirst.size())
                .mapToDouble(moment -> gap(ofFirst.get(moment)[one].world(), ofSecond.get(moment)[other].world()))
                .max()
                .orElseThrow();
        ToDoubleBiFunction<Integer, Integer> inWeights = (one, other) -> ofFirst.get(0)[one].weights().length == 0
                ? 0
                : second.weightsAtOrBelow(other, child -> !taken.contains(child)).stream()
                        .mapToDouble(holder -> IntStream.range(0, ofFirst.size())
                                .mapToDouble(moment ->
                                        gap(ofFirst.get(moment)[one].weights(), ofSecond.get(moment)[holder].weights()))
                                .max()
                                .orElseThrow())
                        .min()
                        .orElse(1);
        Set<Integer> animated =
                first.tracks().filter(first::leavesRest).map(Track::node).collect(Collectors.toSet());
        Set<Integer> animatedInSecond = second.tracks().map(Track::node).collect(Collectors.toSet());
        Set<Integer> moved = first.moved();
        // A node that unpacks a mesh stands still, and so is the last choice for one that moves.
        ToDoubleBiFunction<Integer, Integer> cost = (one, other) ->
                (unpacksAMesh(other) ? (moved.contains(one) ? 1 : ALIKE) : overall.applyAsDouble(one, other))
                        + inWeights.applyAsDouble(one, other)
                        + (hasSameParent(one, other) ? 0 : SAME)
                        + (animated.contains(one) == animatedInSecond.contains(other) ? 0 : SAME);
        pair(
                animated::contains,
                (one, other) -> !unpacksAMesh(other)
                        && atRest.applyAsDouble(one, other) <= ALIKE
                        && inWeights.applyAsDouble(one, other) <= ALIKE
                        && overall.applyAsDouble(one, other) <= ALIKE,
                cost);
        pair(animated::contains, (one, other) -> animatedInSecond.contains(other) && hasSameParent(one, other), cost);
        pair(
                one -> true,
                (one, other) -> !unpacksAMesh(other)
                        && atRest.applyAsDouble(one, other) <= SAME
                        && inWeights.applyAsDouble(one, other) <= ALIKE
                        && overall.applyAsDouble(one, other) <= ALIKE,
                cost);
    }

    private void pair(
            IntPredicate which, BiPredicate<Integer, Integer> fits, ToDoubleBiFunction<Integer, Integer> cost) {
        List<Integer> free = second.model().parentsFirst().stream()
                .filter(other -> !taken.contains(other))
                .toList();
        for (int node : first.model().parentsFirst()) {
            if (nodes[node] == NONE && which.test(node)) {
                List<Fit> all = free.stream()
                        .filter(other -> fits.test(node, other))
                        .map(other -> new Fit(other, cost.applyAsDouble(node, other)))
                        .toList();
                all.stream()
                        .filter(fit -> !taken.contains(fit.node()))
                        .min(Comparator.comparingDouble(Fit::cost))
                        .ifPresent(best -> take(node, best, all));
            }
        }
    }

    private record Fit(int node, double cost) {}

    /** A node that an earlier one took is a rival too, since the two may have been swapped. */
    private void take(int node, Fit best, List<Fit> all) {
        nodes[node] = best.node();
        taken.add(best.node());
        rivals.put(
                node,
                Stream.concat(Stream.of(best), all.stream().filter(fit -> fit.cost() <= CLEAR_LEAD * best.cost()))
                        .map(Fit::node)
                        .distinct()
                        .toList());
    }

    /** Whether the nearest paired nodes above the two are partners. */
    private boolean hasSameParent(int ofFirst, int ofSecond) {
        return node(nearestAbove(first.model(), ofFirst, above -> nodes[above] != NONE))
                == nearestAbove(second.model(), ofSecond, taken::contains);
    }

    private static int nearestAbove(Model model, int node, IntPredicate paired) {
        int above = model.nodes().get(node).parent();
        while (above != ModelNode.NONE && !paired.test(above)) {
            above = model.nodes().get(above).parent();
        }
        return above;
    }

    /** What tells a node from others at one moment. */
    private record Mark(double[] world, double[] weights) {}

    private static Mark[] marks(Rig rig) {
        return IntStream.range(0, rig.model().nodes().size())
                .mapToObj(rig::node)
                .map(node -> new Mark(node.world().get(new double[16]), node.get(NodeProperty.WEIGHTS)))
                .toArray(Mark[]::new);
    }

    private static double gap(double[] one, double[] other) {
        return one.length != other.length
                ? 1
                : Distance.between(Metric.DISTANCE, one, other) / Math.max(1, Distance.length(one));
    }
}
