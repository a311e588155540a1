package dev.keyproof.generator.gltf;

import static dev.keyproof.document.ClipBuilder.Mode.CUBICSPLINE;
import static dev.keyproof.document.ClipBuilder.Mode.LINEAR;
import static dev.keyproof.document.ClipBuilder.Mode.STEP;
import static dev.keyproof.document.Turns.row;
import static dev.keyproof.generator.gltf.Models.TRIANGLE;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.numbers;
import static dev.keyproof.generator.gltf.Models.oneChannel;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.SCALE;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.scene.NodeProperty.WEIGHTS;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import dev.keyproof.document.Data;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.io.Json;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.cases.Input;
import java.util.List;
import org.joml.Matrix4d;

/** Values on both sides of the usual epsilons. */
final class ThresholdCases {
    /** Just under 1e-3, 1e-4 and 1e-5, by how many times each halves 1. */
    private static final int[] HALVINGS = {10, 14, 17};

    private static final double TINY = 0x1p-14;
    private static final double SMALL = 0x1p-10;
    private static final double[] POSED = times(1);

    private ThresholdCases() {}

    static void declare(GltfSheet s) {
        s.rule(
                "small-values",
                RECOMMENDED,
                "No change, value or weight is dropped for being small, if a float can tell it from none.",
                GltfSheet.SPEC + "Appendix C",
                "Look for a comparison with an epsilon: in a dirty flag, a test for a constant track or the identity, or a skipped weight.");
        changes(s);
        nearlyIdentity(s);
        weights(s);
        keyTimes(s);
        s.rule(
                "extreme-values",
                REQUIRED,
                "The formulas hold for very small and very large scales, times and values.",
                GltfSheet.SPEC + "Appendix C",
                "Look for a clamp, or for an epsilon that takes a small determinant, length or interval for 0.");
        extremes(s);
        singularSkinnedNodes(s);
    }

    private static ModelBuilder reaching(NodeProperty property, double[] from, double... to) {
        return oneChannel(property, LINEAR, times(0, 1, 2), row(from, to, to));
    }

    private static void changes(GltfSheet s) {
        for (int halvings : HALVINGS) {
            double step = Math.scalb(1.0, -halvings);
            s.addSlight(
                    "small/whole-track-" + halvings,
                    "The whole translation is 2^-" + halvings + ".",
                    step,
                    reaching(TRANSLATION, alongX(0), alongX(step)),
                    times(0, 1),
                    Probe.ANIMATED);
            s.addSlight(
                    "small/slow-change-" + halvings,
                    "Each sample is 2^-" + halvings + " s after the last, and as much further on.",
                    step,
                    reaching(TRANSLATION, alongX(0), alongX(1)),
                    numbers(3, sample -> 0.25 + sample * step),
                    Probe.ANIMATED);
        }
        s.addSlight(
                "small/scale-track",
                "The scale changes by 2^-14.",
                TINY,
                reaching(SCALE, new double[] {1, 1, 1}, 1 + TINY, 1, 1),
                times(0, 1),
                Probe.ANIMATED);
        s.addSlight(
                "small/weights-track",
                "A weight changes by 2^-14.",
                TINY,
                reaching(WEIGHTS, new double[] {0.5, 0}, 0.5 + TINY, 0),
                times(0, 1),
                Probe.ANIMATED);
        s.addSlight(
                "small/rotation-track",
                "The whole turn is 0.004 degrees.",
                0.004,
                reaching(ROTATION, Turns.z(0), Turns.z(0.004)),
                times(0, 0.5, 1),
                Probe.ANIMATED);
        double[] creeping = numbers(3, sample -> 0.25 + sample * TINY);
        ModelBuilder carried = new ModelBuilder();
        NodeBuilder parent = carried.node("Parent");
        carried.node("Child").below(parent);
        carried.clip("Clip").reaching(parent, TRANSLATION, alongX(0), alongX(1));
        s.addSlight(
                "small/slow-change-reaches-children",
                "A parent moves by 2^-14 between samples.",
                TINY,
                carried,
                creeping,
                Probe.WORLD);
        s.addSlight(
                "small/slow-turn",
                "A node turns by 0.005 degrees between samples.",
                0.005,
                reaching(ROTATION, Turns.z(0), Turns.z(90)),
                numbers(3, sample -> sample * TINY),
                Probe.ANIMATED);
        ModelBuilder skinned = oneJoint(new Matrix4d(), alongX(1));
        Input input = s.fixture("small/slow-change-reaches-the-skin", skinned);
        s.add(
                "small/slow-change-reaches-the-skin",
                "A joint moves by 2^-14 between samples.",
                input,
                creeping,
                Probe.POSITIONS);
        s.catalog.slight(TINY);
        s.add(
                "small/slow-change-reaches-the-joints",
                "The same, seen in the joint matrices.",
                input,
                creeping,
                Probe.JOINTS);
        s.catalog.slight(TINY);
        s.addSlight(
                "small/slow-change-reaches-the-morph",
                "A weight grows by 2^-14 between samples.",
                TINY,
                morphed(1, 1),
                creeping,
                Probe.POSITIONS);
        s.addSlight(
                "small/cubic-tangent",
                "Equal keys have an out-tangent of 2^-12.",
                TINY / 2,
                oneChannel(TRANSLATION, CUBICSPLINE, times(0, 1), alongX(0, 0, 4 * TINY, 0, 0, 0)),
                times(0.25, 0.5),
                Probe.ANIMATED);
        s.addSlight(
                "small/key-off-the-line",
                "The middle key lies 2^-14 off the line between its neighbours.",
                TINY,
                oneChannel(TRANSLATION, LINEAR, times(0, 1, 2), 0, 0, 0, 0.5, TINY, 0, 1, 0, 0),
                POSED,
                Probe.ANIMATED);
    }

    /** A small triangle on one joint, which reaches this place in a second. */
    private static ModelBuilder oneJoint(Matrix4d inverseBind, double[] reached) {
        ModelBuilder model = new ModelBuilder();
        NodeBuilder joint = model.node("Joint");
        model.clip("Clip").reaching(joint, TRANSLATION, alongX(0), reached);
        model.node("Skinned")
                .showing(model.mesh().flat(0, 0, 0, 0.5, 0, 0, 0, 0.5, 0).boundTo(0, 0, 0))
                .skinnedBy(model.skin(Data.of(16, inverseBind.get(new double[16])), List.of(joint)));
        return model;
    }

    /** A small triangle whose first target moves it so far along x, and reaches this weight in a second. */
    private static ModelBuilder morphed(double displacement, double weight) {
        ModelBuilder model = new ModelBuilder();
        MeshBuilder mesh = model.mesh()
                .flat(0, 0, 0, 0.5, 0, 0, 0, 0.5, 0)
                .target(alongX(displacement, displacement, displacement))
                .target(0, 0.25, 0, 0, 0.25, 0, 0, 0.25, 0)
                .weights(0, 0);
        model.clip("Clip").reaching(model.node("Node").showing(mesh), WEIGHTS, new double[2], new double[] {weight, 0});
        return model;
    }

    private static void nearlyIdentity(GltfSheet s) {
        ModelBuilder still = new ModelBuilder();
        still.node("Moved").at(TINY, 0, 0);
        still.node("Scaled").scaled(1, 1 + TINY, 1);
        still.node("Turned").turned(Turns.z(0.004));
        still.node("Matrix").matrix(new Matrix4d().translation(0, 0, TINY).get(new double[16]));
        s.addSlight(
                "small/nearly-the-identity",
                "Four nodes each differ from the identity by about 2^-14.",
                TINY,
                still,
                times(0),
                Probe.WORLD);
        ModelBuilder uneven = new ModelBuilder();
        uneven.node("Child")
                .below(uneven.node("Parent").scaled(1, 1 + 4 * TINY, 1))
                .turned(Turns.z(45));
        s.addSlight(
                "small/nearly-even-scale",
                "A parent's scale is uneven by 2^-12, which shears its turned child.",
                2 * TINY,
                uneven,
                times(0),
                Probe.WORLD);
        s.addSlight(
                "small/bind-matrix-nearly-the-identity",
                "The inverse bind matrix moves by 2^-14.",
                TINY,
                oneJoint(new Matrix4d().translation(0, TINY, 0), alongX(0.5)),
                POSED,
                Probe.POSITIONS);
    }

    private static void weights(GltfSheet s) {
        s.addSlight(
                "small/displacement",
                "A target moves its vertices by 2^-14.",
                TINY,
                morphed(TINY, 1),
                POSED,
                Probe.POSITIONS);
        for (int halvings : HALVINGS) {
            double weight = Math.scalb(1.0, -halvings);
            s.addSlight(
                    "small/morph-weight-" + halvings,
                    "A weight of 2^-" + halvings + " on a displacement of 64.",
                    64 * weight,
                    morphed(64, weight),
                    POSED,
                    Probe.POSITIONS);
        }
        s.addSlight(
                "small/morph-weight-nearly-one",
                "A weight of 1 - 2^-14.",
                4 * TINY,
                morphed(4, 1 - TINY),
                POSED,
                Probe.POSITIONS);
        for (double weight : new double[] {SMALL, TINY}) {
            ModelBuilder model = new ModelBuilder();
            NodeBuilder root = model.node("Root");
            double[] shares = {0, 1 - weight, 1, weight};
            model.node("Skinned")
                    .showing(model.mesh().flat(0, 0, 0, 0.5, 0, 0, 0, 0.5, 0).influences(shares, shares, shares))
                    .skinnedBy(model.skinAtOrigin(
                            List.of(root, model.node("Far").below(root).at(8, 0, 0))));
            s.addSlight(
                    "small/skin-weight-" + -Math.getExponent(weight),
                    "A joint 8 away has a weight of 2^" + Math.getExponent(weight) + ".",
                    8 * weight,
                    model,
                    times(0),
                    Probe.POSITIONS);
        }
    }

    private static void keyTimes(GltfSheet s) {
        s.add(
                "small/keys-a-microsecond-apart",
                "The first segment lasts 2^-20 s.",
                oneChannel(TRANSLATION, LINEAR, times(0, 0x1p-20, 1), alongX(0, 4, 4)),
                times(0x1p-22, 0x1p-21));
        s.addSlight(
                "small/next-to-a-key",
                "Times 2^-14 before and after a key do not snap to it.",
                TINY,
                oneChannel(TRANSLATION, LINEAR, times(0, 1, 2), alongX(0, 1, 0)),
                times(TINY, 0.5, 1 - TINY, 0.5, 1 + TINY, 0.5, 2 - TINY),
                Probe.ANIMATED);
        s.addSlight(
                "small/step-just-before-a-key",
                "A STEP key has not switched 2^-17 s before its time.",
                1,
                oneChannel(TRANSLATION, STEP, times(0, 1, 2), alongX(0, 1, 1)),
                times(1 - 0x1p-17),
                Probe.ANIMATED);
        s.addSlight(
                "small/nearly-even-keys",
                "One key is 2^-12 s off an even spacing.",
                4 * TINY,
                oneChannel(TRANSLATION, LINEAR, times(0, 1, 2 + 4 * TINY, 3, 4), alongX(0, 1, 0, 1, 0)),
                times(1.75, 2.25),
                Probe.ANIMATED);
        s.addSlight(
                "small/first-key-nearly-at-zero",
                "The first key is at 2^-12 s.",
                2 * TINY,
                oneChannel(TRANSLATION, LINEAR, times(4 * TINY, 1), alongX(0, 1)),
                times(0.25, 0.5),
                Probe.ANIMATED);
        ModelBuilder two = new ModelBuilder();
        NodeBuilder node = two.node("Node");
        two.clip("Clip")
                .linear(node, SCALE, times(0, 1, 2), 1, 1, 1, 2, 2, 2, 1, 1, 1)
                .linear(node, TRANSLATION, times(0, 1 + 4 * TINY, 2), alongX(0, 1, 0));
        s.addSlight(
                "small/nearly-the-same-key-times",
                "The middle keys of two channels are 2^-12 s apart.",
                2 * TINY,
                two,
                times(0.75, 1.25),
                Probe.ANIMATED);
    }

    private static void extremes(GltfSheet s) {

        s.add(
                "extreme/brief-clip",
                "The whole clip lasts 2^-10 s.",
                oneChannel(TRANSLATION, LINEAR, times(0, SMALL), alongX(0, 4)),
                times(SMALL / 4, SMALL / 2));
        s.add(
                "extreme/large-values",
                "A weight of 300, and one of -300.",
                reaching(WEIGHTS, new double[2], 300, -300),
                times(0.5, 1));
        s.add(
                "extreme/steep-tangent",
                "An out-tangent of 4096.",
                oneChannel(TRANSLATION, CUBICSPLINE, times(0, 1), alongX(0, 0, 4096, 0, 0, 0)),
                times(0.25));
        ModelBuilder nested = new ModelBuilder();
        NodeBuilder child = nested.node("Child")
                .below(nested.node("Parent").scaled(TINY, TINY, TINY).turned(Turns.z(90)))
                .scaled(1 / TINY, 1 / TINY, 1 / TINY);
        nested.clip("Clip").reaching(child, TRANSLATION, alongX(0), alongX(2 / TINY));
        s.add("extreme/tiny-parent-huge-child", "Scales of 2^-14 and 2^14 cancel.", nested, times(0.5), Probe.WORLD);
        ModelBuilder matrix = new ModelBuilder();
        matrix.node("Child")
                .below(matrix.node("Parent").matrix(0, TINY, 0, 0, -TINY, 0, 0, 0, 0, 0, TINY, 0, 0, 0, 0, 1))
                .at(2 / TINY, 0, 0);
        s.add(
                "extreme/tiny-matrix",
                "A matrix with a determinant of 2^-42 still turns its child.",
                matrix,
                times(0),
                Probe.WORLD);
        ModelBuilder units = new ModelBuilder();
        NodeBuilder joint = units.node("Joint").scaled(1 / TINY, 1 / TINY, 1 / TINY);
        units.clip("Clip").reaching(joint, ROTATION, Turns.x(0), Turns.x(90));
        units.node("Skinned")
                .showing(units.mesh().flat(TRIANGLE).boundTo(0, 0, 0))
                .skinnedBy(units.skinAtRest(List.of(joint)));
        s.addSkinned("extreme/tiny-bind-matrix", "The inverse bind matrix has a determinant of 2^-42.", units, POSED);
        ModelBuilder speck = new ModelBuilder();
        speck.node("Node")
                .scaled(SMALL, SMALL, SMALL)
                .turned(Turns.x(90))
                .showing(speck.mesh().flat(TRIANGLE));
        s.add(
                "extreme/normals-of-a-tiny-mesh",
                "Under a scale of 2^-10, normals still turn.",
                speck,
                times(0),
                Probe.NORMALS);
    }

    private static void singularSkinnedNodes(GltfSheet s) {
        s.resume("skinned-node-ignored");
        ModelBuilder collapsed = new ModelBuilder();
        SkinCases.twoJoints(collapsed, collapsed.mesh().flat(TRIANGLE).boundTo(0, 1, 1))
                .json()
                .withObject("/nodes/0")
                .set("scale", Json.numbers(0, 0, 0));
        s.addSkinned(
                "skinned-node/zero-scale",
                "The skinned node has a scale of 0, so its matrix has no inverse.",
                collapsed,
                POSED);
        ModelBuilder unbound = new ModelBuilder();
        NodeBuilder joint = unbound.node("Joint");
        unbound.clip("Clip").reaching(joint, TRANSLATION, alongX(0), alongX(4));
        unbound.node("Skinned")
                .at(0, 5, 0)
                .showing(unbound.mesh().flat(TRIANGLE).boundTo(0, 0, 0))
                .skinnedBy(unbound.skin(null, List.of(joint)));
        s.addSkinned(
                "skinned-node/moved-without-bind-matrices",
                "The skinned node is moved, and its skin has no inverse bind matrices.",
                unbound,
                POSED);
    }
}
