package dev.keyproof.generator.gltf;

import static dev.keyproof.generator.gltf.Models.TRIANGLE;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.morphing;
import static dev.keyproof.generator.gltf.Models.numbers;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.SCALE;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.scene.NodeProperty.WEIGHTS;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.request.OtherPoses;
import dev.keyproof.suite.request.PoseRequest;
import java.util.List;
import java.util.Locale;

/** One loaded model that shows several clips in turn, or is shown twice at once. */
final class InstanceCases {
    private InstanceCases() {}

    static void declare(GltfSheet s) {
        switching(s);
        copies(s);
        everyKind(s);
    }

    private static OtherPoses after(int animation, double time) {
        return OtherPoses.after(new OtherPoses.Moment(animation, time));
    }

    private static void switching(GltfSheet s) {
        s.rule(
                "clip-switching",
                REQUIRED,
                "What a clip drives does not depend on the clips that were shown before it.",
                GltfSheet.SPEC + "Animations",
                "A remembered key, time, duration or binding belongs to one clip.");
        ModelBuilder lengths = new ModelBuilder();
        NodeBuilder node = lengths.node("Node");
        lengths.clip("Long").linear(node, TRANSLATION, numbers(9, key -> key / 4.0), alongX(numbers(9, key -> -key)));
        lengths.clip("Short").linear(node, TRANSLATION, times(0, 2.5, 4), alongX(0, 10, 4));
        s.add(
                "switch/to-fewer-keys",
                "A clip of nine keys is shown near its end, and then one of three.",
                lengths,
                after(0, 1.875),
                times(2, 3.25),
                Probe.ANIMATED);
        s.add(
                "switch/at-the-same-time",
                "Another clip was shown at the very same time.",
                lengths,
                after(0, 1.25),
                times(1.25),
                Probe.WORLD);
        s.add(
                "switch/and-back",
                "The clip is shown, then another, and then it again.",
                lengths,
                OtherPoses.after(new OtherPoses.Moment(1, 0.5), new OtherPoses.Moment(0, 1)),
                times(0.5, 3),
                Probe.ANIMATED);
        ModelBuilder order = new ModelBuilder();
        NodeBuilder face = morphing(order, "Face", 2);
        NodeBuilder body = order.node("Body");
        order.clip("First")
                .reaching(body, SCALE, new double[] {1, 1, 1}, new double[] {2, 3, 4})
                .reaching(face, WEIGHTS, new double[2], new double[] {1, 0});
        order.clip("Second")
                .reaching(face, WEIGHTS, new double[2], new double[] {0, 1})
                .reaching(body, SCALE, new double[] {5, 5, 5}, new double[] {1, 1, 1});
        s.add(
                "switch/other-channel-order",
                "Two clips list the same properties in opposite orders.",
                order,
                after(0, 1),
                times(0.5),
                Probe.ANIMATED);
        s.add(
                "switch/morph-leaves-nothing",
                "A target that the first clip used has weight 0 in the second.",
                order,
                after(0, 1),
                times(0.5),
                Probe.POSITIONS);

        s.rule(
                "switch-to-rest",
                RECOMMENDED,
                "A property that only an earlier clip drove returns to its authored value.",
                GltfSheet.SPEC + "Animations",
                "glTF does not say how clips follow each other; restore what a clip wrote when it stops.");
        ModelBuilder apart = new ModelBuilder();
        NodeBuilder both = morphing(apart, "Node", 2).at(0, 1, 0).weights(0.25, 0.5);
        apart.clip("First")
                .reaching(both, TRANSLATION, alongX(0), alongX(4))
                .reaching(both, WEIGHTS, new double[2], new double[] {1, 1})
                .reaching(apart.node("Other"), ROTATION, Turns.z(0), Turns.z(90));
        apart.clip("Second").reaching(both, SCALE, new double[] {1, 1, 1}, new double[] {3, 3, 3});
        s.add(
                "switch/transforms-return-to-rest",
                "The first clip moved and turned what the second does not.",
                apart,
                after(0, 1),
                times(0.5),
                Probe.WORLD);
        s.add(
                "switch/weights-return-to-rest",
                "The first clip set weights, and the second does not.",
                apart,
                after(0, 1),
                times(0.5),
                Probe.WEIGHTS);
    }

    private static void copies(GltfSheet s) {
        s.rule(
                "copies",
                RECOMMENDED,
                "Two instances of one loaded model each have their own pose.",
                "Keyproof; glTF says nothing of copying a loaded model",
                "Nodes, weights, joint matrices and remembered keys belong to the instance, and a copy's skin to the copy's joints.");
        ModelBuilder model = new ModelBuilder();
        NodeBuilder root = model.node("Root");
        NodeBuilder tip = model.node("Tip").below(root).at(0, 1, 0);
        model.node("Skinned")
                .showing(model.mesh().flat(TRIANGLE).boundTo(0, 1, 1))
                .skinnedBy(model.skinAtRest(List.of(root, tip)));
        NodeBuilder face = morphing(model, "Face", 2);
        model.clip("Clip")
                .reaching(root, TRANSLATION, alongX(0), alongX(4))
                .reaching(tip, TRANSLATION, new double[] {0, 1, 0}, new double[] {0, 3, 0})
                .reaching(face, WEIGHTS, new double[2], new double[] {1, 0.5});
        Input input = s.fixture("copies/character", model);
        for (boolean ofCopy : new boolean[] {true, false}) {
            for (Probe probe : List.of(Probe.WORLD, Probe.WEIGHTS, Probe.JOINTS, Probe.POSITIONS)) {
                s.add(
                        "copies/" + (ofCopy ? "copy-" : "original-")
                                + probe.name().toLowerCase(Locale.ROOT),
                        (ofCopy ? "The copy" : "The original") + " keeps its pose while the other is put in another.",
                        input,
                        s.request(input, 0, times(0.25, 0.5), probe)
                                .with(OtherPoses.beside(new OtherPoses.Moment(0, 1.5), ofCopy)));
            }
        }
    }

    private static void everyKind(GltfSheet s) {
        s.rule(
                "copied-properties",
                RECOMMENDED,
                "Each instance of a model has its own values for the materials, lights and cameras that a clip animates.",
                "Keyproof; glTF says nothing of copying a loaded model",
                "Instances may share these, but then a pointer animates them all at once; copy what a clip points to, down to a texture's transform.");
        for (Driven kind : Driven.values()) {
            Input input = s.fixture("driven/" + kind.id(), kind.model());
            s.resume("switch-to-rest");
            s.add(
                    "switch/" + kind.id() + "-to-rest",
                    "Only the first clip drove " + kind.words + ".",
                    input,
                    PoseRequest.of(1, times(0.5), kind.targets()).with(after(0, 1.5)));
            s.resume(kind.isOfANode() ? "copies" : "copied-properties");
            for (boolean ofCopy : new boolean[] {true, false}) {
                s.add(
                        "copies/" + (ofCopy ? "copy-" : "original-") + kind.id(),
                        "The other instance has another value for " + kind.words + ".",
                        input,
                        PoseRequest.of(0, times(0.25, 0.5), kind.targets())
                                .with(OtherPoses.beside(new OtherPoses.Moment(0, 1.5), ofCopy)));
            }
        }
    }
}
