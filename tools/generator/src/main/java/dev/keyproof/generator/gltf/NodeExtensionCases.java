package dev.keyproof.generator.gltf;

import static dev.keyproof.document.Data.Component.SHORT;
import static dev.keyproof.document.Turns.row;
import static dev.keyproof.generator.gltf.Models.TRIANGLE;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import dev.keyproof.document.Data;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.oracle.golden.Probe;
import java.util.List;
import java.util.function.BiConsumer;

/** KHR_node_visibility and EXT_mesh_gpu_instancing. */
final class NodeExtensionCases {
    private static final String VISIBILITY = "KHR_node_visibility";
    private static final String INSTANCING = "EXT_mesh_gpu_instancing";

    private NodeExtensionCases() {}

    static void declare(GltfSheet s) {
        s.rule(
                "node-visibility",
                REQUIRED,
                "A node is drawn only if its own flag and those of all nodes above it are true; a key is true unless it is 0, and a hidden node still moves.",
                VISIBILITY,
                "Keep each node's own flag apart from what it inherits, and go on animating what is hidden.");
        flags(s);
        switching(s);
        instancing(s);
    }

    /** A parent, its child, that one's child and another root, each with a triangle. */
    private static List<NodeBuilder> family(ModelBuilder model) {
        MeshBuilder mesh = model.using(VISIBILITY, false).mesh().flat(TRIANGLE);
        NodeBuilder parent = model.node("Parent").showing(mesh);
        NodeBuilder child = model.node("Child").below(parent).showing(mesh).at(0, 1, 0);
        return List.of(
                parent,
                child,
                model.node("Grandchild").below(child).showing(mesh),
                model.node("Other").showing(mesh));
    }

    private static void flags(GltfSheet s) {
        ModelBuilder hidden = new ModelBuilder();
        List<NodeBuilder> nodes = family(hidden);
        nodes.get(0).visible(false);
        nodes.get(1).visible(true);
        s.add(
                "visibility/hidden-parent",
                "A hidden node hides all below it, even a child whose own flag is true.",
                hidden,
                times(0),
                Probe.VISIBLE);
        ModelBuilder middle = new ModelBuilder();
        nodes = family(middle);
        nodes.get(0).extension(VISIBILITY);
        nodes.get(1).visible(false);
        s.add(
                "visibility/hidden-child",
                "A hidden child leaves its parent, whose extension has no flag, visible.",
                middle,
                times(0),
                Probe.VISIBLE);
        ModelBuilder moving = new ModelBuilder();
        moving.clip("Clip").linear(family(moving).get(0).visible(false), TRANSLATION, times(0, 1), alongX(0, 4));
        s.add(
                "visibility/hidden-nodes-move",
                "Hidden nodes are still animated.",
                moving,
                times(0.25, 0.5),
                Probe.VISIBLE,
                Probe.WORLD);
        ModelBuilder skinned = new ModelBuilder().using(VISIBILITY, false);
        SkinCases.twoJoints(skinned, skinned.mesh().flat(TRIANGLE).boundTo(0, 1, 1));
        skinned.json().withObject("/nodes/1/extensions/" + VISIBILITY).put("visible", false);
        s.add(
                "visibility/hidden-joints",
                "Hidden joints neither hide their mesh nor stop moving it.",
                skinned,
                times(1),
                Probe.VISIBLE,
                Probe.JOINTS);
    }

    private static void switching(GltfSheet s) {
        ModelBuilder blinking = new ModelBuilder().using(PointerCases.POINTER, false);
        blinking.clip("Clip").visibility(family(blinking).get(1).visible(true), times(0, 1, 2, 3), 1, 0, 1, 1);
        s.add(
                "visibility/switches-on-the-key",
                "A flag goes off at one second and on again at two.",
                blinking,
                times(0.75, 1, 1.75, 2, 1.25, 0.25),
                Probe.VISIBLE);
        ModelBuilder bytes = new ModelBuilder().using(PointerCases.POINTER, false);
        bytes.clip("Clip").visibility(family(bytes).get(3).visible(false), times(0, 1, 2, 3, 4), 0, 2, 128, 255, 0);
        s.add(
                "visibility/any-byte-but-zero",
                "Keys of 2, 128 and 255 show a node that is hidden at rest.",
                bytes,
                times(0.5, 1.5, 2.5, 3.5),
                Probe.VISIBLE);
        ModelBuilder nested = new ModelBuilder().using(PointerCases.POINTER, false);
        List<NodeBuilder> nodes = family(nested);
        nodes.get(2).visible(false);
        nested.clip("Clip")
                .visibility(nodes.get(0).visible(true), times(0, 1, 2, 4), 1, 0, 1, 1)
                .visibility(nodes.get(1).visible(true), times(0, 1.25, 3, 4), 0, 1, 0, 0);
        s.add(
                "visibility/own-flags-survive",
                "A parent that shows again does not show a grandchild that is hidden itself, and a child cannot show below it.",
                nested,
                times(0.5, 1.5, 2.5, 3.5),
                Probe.VISIBLE);
    }

    private static ModelBuilder instanced(BiConsumer<ModelBuilder, NodeBuilder> place) {
        ModelBuilder model = new ModelBuilder().using(INSTANCING, false);
        place.accept(model, model.node("Node").showing(model.mesh().flat(TRIANGLE)));
        return model;
    }

    private static NodeBuilder inTwoPlaces(ModelBuilder model, NodeBuilder node) {
        return node.instanced("TRANSLATION", model.file().add(Data.of(3, 5, 0, 0, 0, 6, 0)));
    }

    private static void instancing(GltfSheet s) {
        s.rule(
                "gpu-instancing",
                REQUIRED,
                "Each instance is drawn at its node's world matrix times its own T R S, whose missing parts are the identity.",
                INSTANCING,
                "Apply the instance's matrix first, and keep it when the node moves.");
        s.add(
                "instancing/translations",
                "Two instances have only translations.",
                instanced(NodeExtensionCases::inTwoPlaces),
                times(0),
                Probe.INSTANCES);
        s.add(
                "instancing/scale-rotate-translate",
                "Each instance is scaled, then turned, then moved.",
                instanced((model, node) -> inTwoPlaces(model, node)
                        .instanced("ROTATION", model.file().add(Data.of(4, row(Turns.z(90), Turns.x(30)))))
                        .instanced("SCALE", model.file().add(Data.of(3, 2, 3, 4, 1, 5, 1)))),
                times(0),
                Probe.INSTANCES);
        s.add(
                "instancing/no-translations",
                "Three instances have only scales.",
                instanced((model, node) ->
                        node.at(1, 2, 3).instanced("SCALE", model.file().add(Data.of(3, 2, 2, 2, 1, 3, 1, 4, 5, 6)))),
                times(0),
                Probe.INSTANCES);
        s.add(
                "instancing/short-rotations",
                "The rotations are normalised shorts.",
                instanced((model, node) -> inTwoPlaces(model, node)
                        .instanced(
                                "ROTATION",
                                model.file()
                                        .add(Data.of(4, 0, 0, 23170, 23170, -16384, 0, 0, 28377)
                                                .normalized(SHORT)))),
                times(0),
                Probe.INSTANCES);
        s.add(
                "instancing/animated-node",
                "The node turns and its parent moves, and the instances follow.",
                instanced((model, node) -> {
                    NodeBuilder parent = model.node("Parent").scaled(2, 2, 2);
                    model.clip("Clip")
                            .reaching(inTwoPlaces(model, node.below(parent)), ROTATION, Turns.z(0), Turns.z(90))
                            .reaching(parent, TRANSLATION, alongX(0), alongX(4));
                }),
                times(0, 1),
                Probe.INSTANCES);
        s.add(
                "instancing/children-are-not-instanced",
                "A child of an instanced node follows the node itself.",
                instanced((model, node) -> {
                    model.node("Child").below(inTwoPlaces(model, node)).at(0, 0, 1);
                    model.clip("Clip").reaching(node, TRANSLATION, alongX(0), alongX(4));
                }),
                times(0.5),
                Probe.INSTANCES,
                Probe.WORLD);
        s.add(
                "instancing/shared-mesh",
                "Two nodes show one mesh, each with instances of its own.",
                instanced((model, node) -> {
                    inTwoPlaces(model, node);
                    model.node("Other")
                            .at(0, 0, 2)
                            .instanced("TRANSLATION", model.file().add(Data.of(3, alongX(1, 2, 3))))
                            .json()
                            .put("mesh", 0);
                }),
                times(0),
                Probe.INSTANCES);

        s.resume("many-parts");
        s.add(
                "large/300-instances",
                "More instances than a byte counts.",
                instanced((model, node) -> node.instanced(
                        "TRANSLATION",
                        model.file().add(Data.of(3, alongX(Models.numbers(300, instance -> instance / 8.0)))))),
                times(0),
                Probe.INSTANCES);
    }
}
