package dev.keyproof.cases;

import dev.keyproof.adapter.Capability;
import dev.keyproof.document.ClipBuilder;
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
import net.jqwik.api.Tuple;

/**
 * A random rig, its clips and perhaps a script, as small whole numbers . Any
 * sketch makes a valid file: indices wrap, and {@link SketchModel} steers clear of what the profiles leave open.
 *
 * @param skin for each vertex of a triangle, two joints and how many quarters go to the second; empty for no skin
 * @param script empty for sampling the first clip alone
 */
record Sketch(
        List<Node> nodes,
        List<Channel> channels,
        List<List<Integer>> skin,
        int skinnedNodeShift,
        List<Step> script,
        Sizes sizes,
        Company company) {
    /** Each list has three numbers. */
    record Node(int parent, List<Integer> translation, List<Integer> rotation, List<Integer> scale) {}

    /** A key is a gap in quarter seconds since the last, three numbers for its value, and two for its tangents. */
    record Channel(
            int node,
            NodeProperty property,
            ClipBuilder.Mode mode,
            List<List<Integer>> keys,
            boolean sparse,
            int clip,
            Sharing sharing) {}

    record Step(String op, int clip, int amount) {}

    /** What a channel takes from the one before it: its target, in the next clip, or its accessors. */
    enum Sharing {
        NOTHING,
        TARGET,
        TIMES,
        TIMES_AND_VALUES
    }

    /** What else uses the model: a second node for each mesh, another clip before this one, or a copy. */
    enum Company {
        NONE,
        MESHES_TWICE,
        CLIP_BEFORE,
        COPY_BESIDE,
        ORIGINAL_BESIDE;

        /** Whether the model is copied, of which glTF says nothing. */
        boolean isCopy() {
            return this == COPY_BESIDE || this == ORIGINAL_BESIDE;
        }
    }

    /**
     * The spare things come before those that matter, and so raise their numbers.
     *
     * @param halvings how often the changes of translations and weights are halved
     */
    record Sizes(int targets, int spareVertices, int spareKeys, int spareNodes, int halvings) {
        /** Whether an engine may cap or drop something here, and still keep to every required rule. */
        boolean areBeyondLimits() {
            return targets >= 8 || spareVertices >= Short.MAX_VALUE || spareKeys > 0 || spareNodes > 0 || halvings > 0;
        }
    }

    /** The first value, but for one time in {@code odds}. */
    private static Arbitrary<Integer> seldom(int odds, int usual, Integer... others) {
        return Arbitraries.frequencyOf(
                Tuple.of(odds - 1, Arbitraries.just(usual)), Tuple.of(1, Arbitraries.of(others)));
    }

    private static Arbitrary<Sizes> anySizes() {
        return Combinators.combine(
                        seldom(3, 2, 1, 3, 9, 33, 70),
                        seldom(12, 0, 300, 66_000),
                        seldom(12, 0, 290, 5000),
                        seldom(12, 0, 70, 300),
                        seldom(8, 0, 10, 14, 17))
                .as(Sizes::new);
    }

    private static Arbitrary<Company> anyCompany(Set<Capability> capabilities) {
        List<Company> choices =
                new ArrayList<>(List.of(Company.NONE, Company.NONE, Company.NONE, Company.MESHES_TWICE));
        if (capabilities.contains(Capability.CLIP_SWITCHING)) {
            choices.add(Company.CLIP_BEFORE);
        }
        if (capabilities.contains(Capability.COPIES)) {
            choices.addAll(List.of(Company.COPY_BESIDE, Company.ORIGINAL_BESIDE));
        }
        return Arbitraries.of(choices);
    }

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
                        index,
                        property,
                        mode,
                        numbers(6).list().ofMinSize(1).ofMaxSize(4),
                        seldom,
                        Arbitraries.of(0, 0, 0, 1, 1, 2),
                        Arbitraries.of(
                                Sharing.NOTHING,
                                Sharing.NOTHING,
                                Sharing.NOTHING,
                                Sharing.TARGET,
                                Sharing.TARGET,
                                Sharing.TIMES,
                                Sharing.TIMES_AND_VALUES))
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
                        channel.list().ofMinSize(1).ofMaxSize(6),
                        skin,
                        Arbitraries.of(0, 0, 0, 2),
                        scripts(capabilities),
                        anySizes(),
                        anyCompany(capabilities))
                .as(Sketch::new);
    }

    private static Arbitrary<List<Step>> scripts(Set<Capability> capabilities) {
        if (!capabilities.contains(Capability.PLAYBACK)) {
            return Arbitraries.just(List.of());
        }
        List<String> ops = new ArrayList<>(List.of(
                "update",
                "update",
                "update",
                "play",
                "play",
                "tinyUpdate",
                "seek",
                "timeScale",
                "pause",
                "resume",
                "stop"));
        Map.of(
                        "once",
                        Capability.LOOP_ONCE,
                        "ping-pong",
                        Capability.LOOP_PING_PONG,
                        "weight",
                        Capability.BLENDING,
                        "tinyWeight",
                        Capability.BLENDING,
                        "crossFade",
                        Capability.FADES,
                        "additive",
                        Capability.ADDITIVE,
                        "mask",
                        Capability.MASKS,
                        "repetitions",
                        Capability.REPEAT_COUNT)
                .entrySet()
                .stream()
                .filter(op -> capabilities.contains(op.getValue()))
                .map(Map.Entry::getKey)
                .sorted()
                .forEach(ops::add);
        Arbitrary<Step> step = Combinators.combine(
                        Arbitraries.of(ops),
                        capabilities.contains(Capability.BLENDING)
                                ? Arbitraries.of(0, 0, 1, 1, 2)
                                : Arbitraries.just(0),
                        Arbitraries.integers().between(-4, 12))
                .as(Step::new);
        boolean alwaysScripted = !capabilities.contains(Capability.POSES);
        return Combinators.combine(
                        Arbitraries.of(alwaysScripted, true),
                        step.list().ofMinSize(1).ofMaxSize(30))
                .as((scripted, steps) -> scripted ? steps : List.of());
    }
}
