package dev.keyproof.generator.gltf;

import static dev.keyproof.document.ClipBuilder.Mode.LINEAR;
import static dev.keyproof.document.Turns.row;
import static dev.keyproof.generator.gltf.Models.TRIANGLE;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.morphing;
import static dev.keyproof.generator.gltf.Models.oneChannel;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.scene.NodeProperty.WEIGHTS;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import dev.keyproof.document.Data;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.suite.cases.Input;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Morph weights and morph targets. */
final class MorphCases {
    private static final String SOURCE = GltfSheet.SPEC + "Morph Targets";

    private MorphCases() {}

    private static ModelBuilder resting(double @Nullable [] meshWeights, double @Nullable [] nodeWeights) {
        ModelBuilder model = new ModelBuilder();
        MeshBuilder mesh = Models.morphTargets(model, 2);
        NodeBuilder node = model.node("Node").showing(mesh);
        Optional.ofNullable(meshWeights).ifPresent(mesh::weights);
        Optional.ofNullable(nodeWeights).ifPresent(node::weights);
        return model;
    }

    static void declare(GltfSheet s) {
        weights(s);
        displacement(s);
        limits(s);
    }

    private static void weights(GltfSheet s) {
        s.rule(
                "default-weights",
                REQUIRED,
                "Morph weights come from a channel, else the node, else the mesh, else are zeros.",
                SOURCE,
                "Read mesh.weights and node.weights, and keep weights for each node, not in the shared mesh.");
        s.add(
                "weights/from-mesh",
                "The mesh has weights (0.5, 0.25).",
                resting(new double[] {0.5, 0.25}, null),
                times(0),
                Probe.WEIGHTS);
        s.add(
                "weights/node-overrides-mesh",
                "The node's weights (0.75, 0) replace the mesh's (0.25, 0.5).",
                resting(new double[] {0.25, 0.5}, new double[] {0.75, 0}),
                times(0),
                Probe.WEIGHTS);
        s.add(
                "weights/from-node-alone",
                "Only the node has weights.",
                resting(null, new double[] {0.75, 0.5}),
                times(0),
                Probe.WEIGHTS);
        s.add(
                "weights/default-to-zero",
                "Neither has weights, and there are two targets.",
                resting(null, null),
                times(0),
                Probe.WEIGHTS);
        ModelBuilder shared = new ModelBuilder();
        MeshBuilder mesh = Models.morphTargets(shared, 2).weights(0.25, 0.5);
        shared.node("Default").showing(mesh);
        shared.node("Own").showing(mesh).weights(1, 0.125);
        shared.clip("Clip")
                .linear(shared.node("Animated").showing(mesh).weights(0.5, 0.5), WEIGHTS, times(0, 1), 0, 1, 1, 0);
        Input instances = s.fixture("weights/three-instances", shared);
        s.add(
                "weights/three-instances",
                "Three nodes share a mesh: with its weights, their own, and a channel.",
                instances,
                times(0.25),
                Probe.WEIGHTS);
        s.add(
                "weights/three-instances-deform",
                "The vertices of the same three nodes.",
                instances,
                times(0.25),
                Probe.POSITIONS);
        ModelBuilder kept = new ModelBuilder();
        kept.clip("Clip")
                .linear(
                        kept.node("Node").showing(Models.morphTargets(kept, 2).weights(0.5, 0.25)),
                        TRANSLATION,
                        times(0, 1),
                        alongX(0, 4));
        s.add(
                "weights/kept-while-moving",
                "A translation channel leaves the default weights alone.",
                kept,
                times(0.5),
                Probe.WEIGHTS);

        s.rule(
                "weights-channel",
                REQUIRED,
                "A weights channel holds one unrestricted number for each target in each key, and drives only its own node's mesh.",
                GltfSheet.SPEC + "Animations",
                "Take the count from the mesh's targets. Do not clamp or normalise, and do not pass weights to child nodes.");
        s.add(
                "weights/outside-zero-to-one",
                "A weight goes from -1 to 2.",
                oneChannel(WEIGHTS, LINEAR, times(0, 1), -1, 0, 2, 0),
                times(0, 0.25, 1));
        s.add(
                "weights/one-target",
                "The mesh has one target, so each key is one number.",
                oneChannel(WEIGHTS, LINEAR, times(0, 1), 0, 1),
                times(0.25, 0.5));
        ModelBuilder undeclared = new ModelBuilder();
        undeclared
                .clip("Clip")
                .linear(
                        undeclared.node("Node").showing(Models.morphTargets(undeclared, 2)),
                        WEIGHTS,
                        times(0, 1),
                        0,
                        1,
                        1,
                        0.5);
        s.add(
                "weights/channel-without-defaults",
                "Neither the mesh nor the node has weights, and a channel drives them.",
                undeclared,
                times(0.25, 0.5));
        s.add(
                "weights/key-by-key",
                "Three targets and two keys, stored key by key.",
                oneChannel(WEIGHTS, LINEAR, times(0, 1), 0.125, 0.25, 0.375, 1, 0.75, 0.5),
                times(0, 0.5, 1));
        ModelBuilder family = new ModelBuilder();
        NodeBuilder parent = morphing(family, "Parent", 2);
        morphing(family, "Child", 2).below(parent);
        family.clip("Clip").linear(parent, WEIGHTS, times(0, 1), 0, 0, 1, 0.5);
        s.add(
                "weights/child-keeps-its-own",
                "A morphing node has a morphable child, which has no channel.",
                family,
                times(0.5),
                Probe.WEIGHTS);
        ModelBuilder clips = new ModelBuilder();
        NodeBuilder node = clips.node("Node")
                .showing(Models.morphTargets(clips, 2)
                        .weights(0, 0)
                        .primitive(Data.of(3, 0, 0, 0, 2, 0, 0, 0, 3, 0))
                        .target(0, 0, 4, 0, 0, 2, 0, 0, 1)
                        .target(alongX(1, 2, 3)));
        IntStream.rangeClosed(1, 3)
                .forEach(clip -> clips.clip("Clip" + clip).linear(node, WEIGHTS, times(0, 1), 0, 0, clip / 4.0, 0.5));
        Input morphOnly = s.fixture("weights/morph-only-clips", clips);
        s.add(
                "weights/morph-only-clips",
                "The last of three clips that have only weights channels.",
                morphOnly,
                times(0.5),
                Probe.WEIGHTS);
        s.add(
                "weights/all-primitives",
                "Both primitives of the mesh take the weights.",
                morphOnly,
                times(0.5),
                Probe.POSITIONS);
    }

    private static void displacement(GltfSheet s) {
        s.rule(
                "morph-sum",
                REQUIRED,
                "A morphed attribute is its base plus the weighted sum of the targets' displacements.",
                SOURCE,
                "Targets hold differences, not positions. Weights are used as they are, even negative, tiny or summing past 1.");
        s.add(
                "morph/one-target",
                "One target, from weight 0 to 1.",
                oneChannel(WEIGHTS, LINEAR, times(0, 1), 0, 1),
                times(0, 0.25, 1),
                Probe.POSITIONS);
        s.add(
                "morph/sum-above-one",
                "Two targets, both at weight 1.",
                resting(new double[] {1, 1}, null),
                times(0),
                Probe.POSITIONS);
        s.add(
                "morph/negative-and-large",
                "Weights of -1 and 2.",
                resting(new double[] {-1, 2}, null),
                times(0),
                Probe.POSITIONS);
        s.add(
                "morph/tiny-weight",
                "A weight of 1/512 still moves the vertices.",
                resting(new double[] {0x1p-9, 0}, null),
                times(0),
                Probe.POSITIONS);
        s.catalog.slight(0x1p-9);

        ModelBuilder partial = new ModelBuilder();
        partial.node("Node")
                .showing(partial.mesh()
                        .flat(TRIANGLE)
                        .target(null, Data.of(3, alongX(1, 1, 1)))
                        .target(alongX(1, 2, 3))
                        .weights(0.25, 0.5));
        s.add(
                "morph/target-without-positions",
                "The first target has only normals, and the second only positions.",
                partial,
                times(0),
                Probe.POSITIONS);

        s.rule(
                "morph-normals",
                RECOMMENDED,
                "Normals are morphed like positions, and normalised afterwards.",
                SOURCE,
                "Add the weighted normal displacements to the base normal; a target without them leaves it alone.");
        ModelBuilder normals = new ModelBuilder();
        normals.node("Node")
                .showing(normals.mesh()
                        .flat(TRIANGLE)
                        .target(Data.of(3, alongX(0, 0, 1)), Data.of(3, 1, 0, -1, 1, 0, -1, 0, 1, -1))
                        .weights(0.5));
        s.add(
                "morph/normals",
                "The normal (0, 0, 1) with the displacement (1, 0, -1) at weight 0.5.",
                normals,
                times(0),
                Probe.NORMALS);
        ModelBuilder two = new ModelBuilder();
        two.node("Node")
                .showing(two.mesh()
                        .flat(TRIANGLE)
                        .target(Data.of(3, alongX(1, 1, 1)), Data.of(3, alongX(1, 0.5, 2)))
                        .target(Data.of(3, alongX(0, 1, 0)), Data.of(3, 0, 1, 0, 0, 2, -0.5, 0, 1, 1))
                        .weights(1, 1));
        s.add(
                "morph/normals-of-two-targets",
                "Two targets with normal displacements, both at weight 1.",
                two,
                times(0),
                Probe.NORMALS);
        s.add(
                "morph/normals-of-one-target",
                "Of two targets in use, only the first displaces normals.",
                partial,
                times(0),
                Probe.NORMALS);

        s.rule(
                "morph-first",
                REQUIRED,
                "Morphing comes before skinning and before the node's transform.",
                SOURCE,
                "Displacements are in the mesh's own space; add them first.");
        ModelBuilder turned = new ModelBuilder();
        turned.node("Node")
                .turned(Turns.z(90))
                .scaled(2, 2, 2)
                .showing(Models.morphTargets(turned, 1).weights(1));
        s.add(
                "morph/before-node-transform",
                "The node is turned by 90 degrees and scaled by 2.",
                turned,
                times(0),
                Probe.POSITIONS);
        ModelBuilder skinned = new ModelBuilder();
        s.add(
                "morph/before-skinning",
                "A morphed triangle on joints that turn.",
                SkinCases.twoJoints(
                        skinned,
                        skinned.mesh()
                                .flat(TRIANGLE)
                                .boundTo(0, 1, 1)
                                .target(0, 1, 0, 0, 2, 0, 0, 0, 3)
                                .weights(0.5)),
                times(0.5, 1),
                Probe.POSITIONS);
    }

    /** Weight n of {@code targets} rises from 0 to (n mod 8 + 1) / 8. */
    private static ModelBuilder ramp(int targets) {
        return oneChannel(
                WEIGHTS,
                LINEAR,
                times(0, 1),
                row(
                        new double[targets],
                        IntStream.range(0, targets)
                                .mapToDouble(target -> (target % 8 + 1) / 8.0)
                                .toArray()));
    }

    private static void limits(GltfSheet s) {
        s.rule(
                "eight-targets",
                RECOMMENDED,
                "Eight morphed attributes all apply.",
                SOURCE,
                "The specification says that an engine should support at least eight.");
        s.add("morph/eight-targets", "Eight targets, all in use.", ramp(8), times(0.5, 0.75), Probe.POSITIONS);

        s.rule(
                "many-targets",
                RECOMMENDED,
                "More than eight morphed attributes all apply.",
                SOURCE,
                "An engine may keep only the heaviest targets, but should not fail.");
        s.add("morph/nine-targets", "Nine targets, all in use.", ramp(9), times(0.5), Probe.POSITIONS);
        s.add("morph/257-targets", "The weights of 257 targets are all sampled.", ramp(257), times(0.5));
    }
}
