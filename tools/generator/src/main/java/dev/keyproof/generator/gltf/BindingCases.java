package dev.keyproof.generator.gltf;

import static dev.keyproof.document.Turns.row;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.SCALE;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.scene.NodeProperty;
import java.util.List;

/** Which node and which property a channel drives. */
final class BindingCases {
    private static final String ANIMATIONS = GltfSheet.SPEC + "Animations";

    private BindingCases() {}

    /** Root nodes with these names, of which the one at index n moves to x = 4 (n + 1), from {@code first} on. */
    private static ModelBuilder named(int first, String... names) {
        ModelBuilder model = new ModelBuilder();
        ClipBuilder clip = model.clip("Clip");
        for (int index = 0; index < names.length; index++) {
            NodeBuilder node = model.node(names[index]);
            if (index >= first) {
                clip.linear(node, TRANSLATION, times(0, 1), alongX(0, 4 * (index + 1)));
            }
        }
        return model;
    }

    static void declare(GltfSheet s) {
        s.rule(
                "bind-by-index",
                REQUIRED,
                "A channel drives the node with its index; names are optional and need not be unique.",
                ANIMATIONS,
                "Tracks are being bound by name, or by a node's place in the hierarchy.");
        s.add(
                "binding/duplicate-names",
                "Two nodes are named A, and only the second is animated.",
                named(1, "A", "A"),
                times(0.5),
                Probe.LOCAL);
        s.add("binding/unnamed-nodes", "Two unnamed nodes have different channels.", named(0, "", ""), times(0.5));
        s.add(
                "binding/names-like-paths",
                "Names hold dots, slashes, brackets, spaces and accents.",
                named(0, "a.b", "a/b", "a[0]", "a b", "ab", "\u00e9paule"),
                times(0.5));
        s.add(
                "binding/names-like-indices",
                "The nodes are named 1 and 0, in that order.",
                named(1, "1", "0"),
                times(0.5),
                Probe.LOCAL);
        ModelBuilder childFirst = new ModelBuilder();
        NodeBuilder child = childFirst.node("Child");
        childFirst.clip("Clip").linear(child.below(childFirst.node("Parent")), TRANSLATION, times(0, 1), alongX(0, 4));
        s.add(
                "binding/child-listed-first",
                "Node 0 is the child of node 1, and is the animated one.",
                childFirst,
                times(0.5),
                Probe.LOCAL);

        s.rule(
                "sampler-index",
                REQUIRED,
                "A channel uses the sampler with its index in its own animation, which other channels may share.",
                ANIMATIONS,
                "Channels and samplers are not in step; do not pair them by position, or change shared data in place.");
        ModelBuilder crossed = named(0, "A", "B");
        ((ObjectNode) crossed.json().at("/animations/0/channels/0")).put("sampler", 1);
        ((ObjectNode) crossed.json().at("/animations/0/channels/1")).put("sampler", 0);
        s.add(
                "binding/samplers-out-of-order",
                "Channel 0 uses sampler 1, and channel 1 uses sampler 0.",
                crossed,
                times(0.5));
        ModelBuilder shared = new ModelBuilder();
        NodeBuilder first = shared.node("A");
        shared.clip("Clip")
                .linear(first, TRANSLATION, times(0, 1), 1, 1, 1, 3, 5, 9)
                .channel(shared.node("B"), TRANSLATION, 0)
                .channel(first, SCALE, 0);
        s.add("binding/shared-sampler", "One sampler drives two translations and a scale.", shared, times(0.25, 0.5));
        for (String name : List.of("Second", "First", "")) {
            ModelBuilder clips = new ModelBuilder();
            NodeBuilder node = clips.node("Node");
            clips.clip(name.isEmpty() ? "" : "First")
                    .linear(node, TRANSLATION, times(0, 1), alongX(0, 4))
                    .linear(node, SCALE, times(0, 1), 2, 2, 2, 3, 3, 3);
            clips.clip(name).linear(node, TRANSLATION, times(0, 1), 0, 0, 0, 0, 8, 0);
            String kind = name.isEmpty() ? "unnamed" : name.equals("First") ? "same-name" : "named";
            s.add(
                    "binding/second-animation-" + kind,
                    "Of two animations (" + kind + ") the second plays, and nothing of the first shows.",
                    clips,
                    times(0.5),
                    Probe.LOCAL);
        }

        s.rule(
                "unanimated",
                REQUIRED,
                "A property without a channel keeps its authored value, and one with a channel ignores it.",
                ANIMATIONS,
                "Keep translation, rotation and scale apart; do not reset them, or recover them from a matrix.");
        for (NodeProperty property : List.of(TRANSLATION, ROTATION, SCALE)) {
            ModelBuilder model = new ModelBuilder();
            NodeBuilder node =
                    model.node("Node").at(1, 2, 3).turned(Turns.x(30)).scaled(2, 3, 4);
            model.clip("Clip")
                    .linear(
                            node,
                            property,
                            times(0, 1),
                            property == ROTATION ? row(Turns.z(0), Turns.z(40)) : new double[] {1, 1, 1, 5, 3, 7});
            s.add(
                    "rest/only-" + property + "-animated",
                    "The node has all three properties authored, and a channel for its " + property + ".",
                    model,
                    times(0, 0.5),
                    Probe.LOCAL);
        }
        ModelBuilder mirrored = new ModelBuilder();
        mirrored.clip("Clip")
                .linear(mirrored.node("Node").scaled(1, -1, 1), ROTATION, times(0, 1), row(Turns.z(0), Turns.z(40)));
        s.add(
                "rest/negative-scale-kept",
                "A node of scale (1, -1, 1) has only a rotation channel.",
                mirrored,
                times(0.5),
                Probe.WORLD);
        ModelBuilder still = named(0, "Moving");
        still.node("Still").at(1, 2, 3).turned(Turns.y(70)).scaled(4, 5, 6);
        still.node("Bare");
        s.add(
                "rest/other-nodes-stay",
                "Beside an animated node, one has authored values and one has the defaults.",
                still,
                times(0.5),
                Probe.LOCAL);

        s.rule(
                "local-values",
                RECOMMENDED,
                "A node's own translation, rotation and scale are those that were authored or sampled: a mirror stays on its axis, and a rotation has unit length.",
                "Keyproof; glTF defines only what they do to the node",
                "An engine whose matrices are right may keep other parts. Code that reads or sets them will see the difference.",
                ModelOracle.Strictness.EXACT_LOCALS);
        s.add(
                "local/negative-scale",
                "A node of scale (1, -1, 1) has only a rotation channel.",
                mirrored,
                times(0),
                Probe.LOCAL);
        s.add(
                "local/scale-through-zero",
                "A scale goes from 2 to -2 on one axis.",
                Models.oneChannel(SCALE, ClipBuilder.Mode.LINEAR, times(0, 1), 1, 2, 1, 1, -2, 1),
                times(0.25, 0.5, 0.75));
        s.add(
                "local/unit-rotation",
                "A cubic turn from 0 to 120 degrees; halfway the spline's own length is 0.866.",
                CubicCases.easing(Turns.x(0), Turns.x(120)),
                times(0.25, 0.5));

        s.rule(
                "no-node",
                RECOMMENDED,
                "A channel whose target has no node is ignored.",
                ANIMATIONS,
                "Skip the channel; do not fail, and do not take the missing index as 0.");
        ModelBuilder nodeless = named(0, "A", "B");
        ((ObjectNode) nodeless.json().at("/animations/0/channels/0/target")).remove("node");
        s.add(
                "binding/channel-without-node",
                "The first of two channels names no node.",
                nodeless,
                times(0.5),
                Probe.LOCAL);
    }
}
