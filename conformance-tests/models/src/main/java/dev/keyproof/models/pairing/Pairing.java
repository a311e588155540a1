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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which clip and which node of a second model stands for each of a first one's. */
public final class Pairing {
    public static final int NONE = -1;

    /** Nodes that no name pairs are compared in so many clips, at these shares of their length. */
    private static final int CLIPS_COMPARED = 4;

    private static final double[] SHARES = {0.15, 0.45, 0.8};

    /** As a share of a matrix's size: how far compression may move a node, and how far rounding may move one at rest. */
    private static final double ALIKE = 0.02;

    private static final double SAME = 1e-5;

    private final Rig first;
    private final Rig second;
    private final int[] clips;
    private final int[] nodes;
    private final Set<Integer> taken = new HashSet<>();
    private final Set<Integer> movedInSecond;
    private final boolean quantized;

    /** {@code quantized} says that the second may keep the scale and offset of integer positions in its nodes. */
    public Pairing(Rig first, Rig second, boolean quantized) {
        this.first = first;
        this.second = second;
        this.quantized = quantized;
        movedInSecond = second.moved();
        clips = pairClips(
                first.model().clips().stream().map(Clip::name).toList(),
                second.model().clips().stream().map(Clip::name).toList());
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

    /** The node of the second that has this node's morph weights. */
    public int weights(int ofFirst) {
        return nodes[ofFirst] == NONE
                ? NONE
                : second.weightsAtOrBelow(nodes[ofFirst], child -> !taken.contains(child))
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

    /** Equal names pair in order. So do the others, if as many are left on both sides. */
    private static int[] pairClips(List<String> firsts, List<String> seconds) {
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, seconds.size()).boxed().toList());
        int[] partners = new int[firsts.size()];
        for (int clip = 0; clip < partners.length; clip++) {
            String name = firsts.get(clip);
            partners[clip] = left.stream()
                    .filter(other -> seconds.get(other).equals(name))
                    .findFirst()
                    .orElse(NONE);
            left.remove(Integer.valueOf(partners[clip]));
        }
        int[] open = IntStream.range(0, partners.length)
                .filter(clip -> partners[clip] == NONE)
                .toArray();
        for (int place = 0; open.length == left.size() && place < open.length; place++) {
            partners[open[place]] = left.get(place);
        }
        return partners;
    }

    /** First the animated nodes that move alike, then those that rest in the same place, and last the animated ones below the same parent. */
    private void pairByStructure() {
        List<double[][]> ofFirst = new ArrayList<>(List.<double[][]>of(marks(first.pose(-1, 0))));
        List<double[][]> ofSecond = new ArrayList<>(List.<double[][]>of(marks(second.pose(-1, 0))));
        List<Integer> compared = IntStream.range(0, clips.length)
                .filter(clip -> first.model().clips().get(clip).isReadable()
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
        ToDoubleBiFunction<Integer, Integer> atRest = (one, other) -> gap(ofFirst.get(0)[one], ofSecond.get(0)[other]);
        ToDoubleBiFunction<Integer, Integer> overall = (one, other) -> IntStream.range(0, ofFirst.size())
                .mapToDouble(moment -> gap(ofFirst.get(moment)[one], ofSecond.get(moment)[other]))
                .max()
                .orElseThrow();
        Set<Integer> animated =
                first.tracks().filter(first::leavesRest).map(Track::node).collect(Collectors.toSet());
        Set<Integer> animatedInSecond = second.tracks().map(Track::node).collect(Collectors.toSet());
        ToDoubleBiFunction<Integer, Integer> cost = (one, other) -> overall.applyAsDouble(one, other)
                + (hasSameParent(one, other) ? 0 : SAME)
                + (animated.contains(one) == animatedInSecond.contains(other) ? 0 : SAME);
        pair(
                animated::contains,
                (one, other) -> !unpacksAMesh(other)
                        && atRest.applyAsDouble(one, other) <= ALIKE
                        && overall.applyAsDouble(one, other) <= ALIKE,
                cost);
        pair(animated::contains, (one, other) -> animatedInSecond.contains(other) && hasSameParent(one, other), cost);
        pair(
                one -> true,
                (one, other) -> !unpacksAMesh(other)
                        && atRest.applyAsDouble(one, other) <= SAME
                        && overall.applyAsDouble(one, other) <= ALIKE,
                cost);
    }

    private void pair(
            IntPredicate which, BiPredicate<Integer, Integer> fits, ToDoubleBiFunction<Integer, Integer> cost) {
        List<Integer> candidates = second.model().parentsFirst();
        for (int node : first.model().parentsFirst()) {
            if (nodes[node] == NONE && which.test(node)) {
                nodes[node] = candidates.stream()
                        .filter(other -> !taken.contains(other) && fits.test(node, other))
                        .min(Comparator.comparingDouble(other -> cost.applyAsDouble(node, other)))
                        .orElse(NONE);
                taken.add(nodes[node]);
            }
        }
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

    /** For each node, its world matrix, in whose last place stands a number that tells sets of morph weights apart. */
    private static double[][] marks(Rig rig) {
        double[][] marks = IntStream.range(0, rig.model().nodes().size())
                .mapToObj(node -> rig.node(node).world().get(new double[16]))
                .toArray(double[][]::new);
        for (int node = 0; node < marks.length; node++) {
            double[] weights = rig.node(node).get(NodeProperty.WEIGHTS);
            int parent = rig.model().nodes().get(node).parent();
            double mark = IntStream.range(0, weights.length)
                    .mapToDouble(target -> weights[target] / Math.sqrt(target + 1.0))
                    .sum();
            marks[node][15] += mark;
            if (parent != ModelNode.NONE && rig.model().nodes().get(parent).mesh() == ModelNode.NONE) {
                marks[parent][15] += mark;
            }
        }
        return marks;
    }

    private static double gap(double[] one, double[] other) {
        return Distance.between(Metric.DISTANCE, one, other) / Math.max(1, Distance.length(one));
    }
}
