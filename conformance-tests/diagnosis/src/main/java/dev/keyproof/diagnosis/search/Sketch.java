package dev.keyproof.diagnosis.search;

import dev.keyproof.adapter.Capability;
import dev.keyproof.oracle.model.ClipBuilder;
import dev.keyproof.scene.NodeProperty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * A random rig, its clips and perhaps a script, as small whole numbers . Any
 * sketch makes a valid file: indices wrap, and {@link SketchModel} steers clear of what the profiles leave open.
 *
 * @param skin for each vertex of a triangle, two joints and how many quarters go to the second; empty for no skin
 * @param script empty for sampling the first clip alone
 */
record Sketch(
        List<Node> nodes, List<Channel> channels, List<List<Integer>> skin, int skinnedNodeShift, List<Step> script) {
    /** Each list has three numbers. */
    record Node(int parent, List<Integer> translation, List<Integer> rotation, List<Integer> scale) {}

    /** A key is a gap in quarter seconds since the last, three numbers for its value, and two for its tangents. */
    record Channel(
            int node,
            NodeProperty property,
            ClipBuilder.Mode mode,
            List<List<Integer>> keys,
            boolean sparse,
            boolean inSecondClip) {}

    record Step(String op, boolean onSecondClip, int amount) {}

    private static Arbitrary<List<Integer>> numbers(int count) {
        Arbitrary<Integer> number =
                Arbitraries.integers().between(-4, 4).withDistribution(net.jqwik.api.RandomDistribution.uniform());
        return number.list().ofSize(count);
    }

    /** Often all zeros, so that a sketch has few features and most reach past an engine's first fault. */
    private static Arbitrary<List<Integer>> sometimes(int count) {
        return Combinators.combine(Arbitraries.integers().between(0, 2), numbers(count))
                .as((roll, values) -> roll == 2 ? values : Collections.nCopies(count, 0));
    }

    static Arbitrary<Sketch> any(Set<Capability> capabilities) {
        Arbitrary<Integer> index = Arbitraries.integers().between(0, 4);
        Arbitrary<Boolean> seldom = Arbitraries.of(false, false, false, true);
        Arbitrary<Node> node = Combinators.combine(index, sometimes(3), sometimes(3), sometimes(3))
                .as(Node::new);
        Arbitrary<NodeProperty> property = Arbitraries.of(Arrays.stream(NodeProperty.values())
                .filter(each -> each != NodeProperty.WEIGHTS || capabilities.contains(Capability.MORPH_WEIGHTS))
                .toList());
        Arbitrary<ClipBuilder.Mode> mode = Arbitraries.of(
                ClipBuilder.Mode.LINEAR, ClipBuilder.Mode.LINEAR, ClipBuilder.Mode.STEP, ClipBuilder.Mode.CUBICSPLINE);
        Arbitrary<Channel> channel = Combinators.combine(
                        index, property, mode, numbers(6).list().ofMinSize(1).ofMaxSize(4), seldom, seldom)
                .as(Channel::new);
        Arbitrary<List<List<Integer>>> skin = Combinators.combine(
                        Arbitraries.of(false, true),
                        index.list().ofSize(3).list().ofSize(3))
                .as((skinned, rows) -> skinned
                                && !Collections.disjoint(
                                        capabilities, Set.of(Capability.VERTICES, Capability.JOINT_MATRICES))
                        ? rows
                        : List.of());
        return Combinators.combine(
                        node.list().ofMinSize(1).ofMaxSize(5),
                        channel.list().ofMinSize(1).ofMaxSize(4),
                        skin,
                        Arbitraries.of(0, 0, 0, 2),
                        scripts(capabilities))
                .as(Sketch::new);
    }

    private static Arbitrary<List<Step>> scripts(Set<Capability> capabilities) {
        if (!capabilities.contains(Capability.PLAYBACK)) {
            return Arbitraries.just(List.of());
        }
        List<String> ops = new ArrayList<>(
                List.of("update", "update", "update", "play", "seek", "timeScale", "pause", "resume", "stop"));
        Map.of(
                        Capability.LOOP_ONCE,
                        "once",
                        Capability.LOOP_PING_PONG,
                        "ping-pong",
                        Capability.BLENDING,
                        "weight",
                        Capability.FADES,
                        "crossFade")
                .entrySet()
                .stream()
                .filter(op -> capabilities.contains(op.getKey()))
                .map(Map.Entry::getValue)
                .sorted()
                .forEach(ops::add);
        Arbitrary<Step> step = Combinators.combine(
                        Arbitraries.of(ops),
                        Arbitraries.of(false, capabilities.contains(Capability.BLENDING)),
                        Arbitraries.integers().between(-4, 12))
                .as(Step::new);
        boolean alwaysScripted = !capabilities.contains(Capability.POSES);
        return Combinators.combine(
                        Arbitraries.of(alwaysScripted, true),
                        step.list().ofMinSize(1).ofMaxSize(6))
                .as((scripted, steps) -> scripted ? steps : List.of());
    }
}
