package dev.keyproof.generator.gltf;

import static dev.keyproof.document.ClipBuilder.Mode.LINEAR;
import static dev.keyproof.document.Turns.row;
import static dev.keyproof.generator.gltf.Models.TRIANGLE;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.oneChannel;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.SCALE;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import dev.keyproof.document.Data;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.oracle.golden.Probe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Local and world matrices. */
final class TransformCases {
    private static final String SOURCE = GltfSheet.SPEC + "Transformations";

    private TransformCases() {}

    /** A child that moves and turns, below a parent that {@code parent} shapes. */
    private static ModelBuilder below(UnaryOperator<NodeBuilder> parent) {
        ModelBuilder model = new ModelBuilder();
        NodeBuilder above = parent.apply(model.node("Parent"));
        NodeBuilder child = model.node("Child").below(above);
        model.clip("Clip")
                .linear(child, TRANSLATION, times(0, 1), 1, 0, 0, 3, 4, 2)
                .linear(child, ROTATION, times(0, 1), row(Turns.z(0), Turns.z(90)));
        return model;
    }

    private static ModelBuilder alone(Consumer<NodeBuilder> node) {
        ModelBuilder model = new ModelBuilder();
        node.accept(model.node("Node"));
        return model;
    }

    static void declare(GltfSheet s) {
        s.rule(
                "trs-order",
                REQUIRED,
                "A local matrix is T R S: scale first, then rotation, then translation.",
                SOURCE,
                "Check the order of the product, and that the rotation is not transposed.");
        s.add(
                "transform/rotation-direction",
                "90 degrees about z takes x to y.",
                alone(node -> node.turned(Turns.z(90))),
                times(0),
                Probe.WORLD);
        s.add(
                "transform/scale-before-rotation",
                "Scale (2, 3, 4) and a turn about a slanted axis.",
                alone(node -> node.scaled(2, 3, 4).turned(Turns.about(1, 1, 1, 120))),
                times(0),
                Probe.WORLD);
        s.add(
                "transform/translation-last",
                "A translation is neither turned nor scaled by its own node.",
                alone(node -> node.at(1, 2, 3).turned(Turns.y(90)).scaled(2, 2, 2)),
                times(0),
                Probe.WORLD);
        s.add(
                "transform/zero-scale",
                "A scale that shrinks to 0 and grows again leaves no NaN.",
                oneChannel(SCALE, LINEAR, times(0, 1, 2), 1, 1, 1, 0, 0, 0, 2, 2, 2),
                times(0.5, 1, 1.5),
                Probe.WORLD);

        hierarchy(s);

        s.rule(
                "shear-and-mirror",
                REQUIRED,
                "A world matrix keeps the shear and the mirroring that its product has.",
                SOURCE,
                "Multiply full matrices; a world transform kept as translation, rotation and scale cannot shear.");
        s.add(
                "transform/shear",
                "A child turns below a parent of scale (1, 3, 1).",
                below(parent -> parent.scaled(1, 3, 1)),
                times(0.5, 0.75),
                Probe.WORLD);
        s.add(
                "transform/mirrored-parent",
                "A child turns below a parent of scale (-1, 1, 1).",
                below(parent -> parent.scaled(-1, 1, 1)),
                times(0, 0.5),
                Probe.WORLD);
        s.add(
                "transform/inverted-parent",
                "A child turns below a parent of scale (-2, -2, -2).",
                below(parent -> parent.scaled(-2, -2, -2)),
                times(0.5),
                Probe.WORLD);
        s.add(
                "transform/mirror-appears",
                "An animated scale passes from 1 to -1 on y.",
                oneChannel(SCALE, LINEAR, times(0, 1), 1, 1, 1, 1, -1, 1),
                times(0.25, 0.75, 1),
                Probe.WORLD);

        s.rule(
                "node-matrix",
                REQUIRED,
                "A node's matrix is column-major, and is its local transform whole, a mirror included.",
                SOURCE,
                "If the matrix is split into parts, give one axis a negative scale when the determinant is negative.");
        s.add(
                "transform/matrix",
                "A parent's matrix turns, scales by 2 and translates.",
                below(parent -> parent.matrix(0, 2, 0, 0, -2, 0, 0, 0, 0, 0, 2, 0, 5, 6, 7, 1)),
                times(0, 0.5),
                Probe.WORLD);
        s.add(
                "transform/matrix-uneven-scale",
                "A matrix cycles the axes and scales them by 2, 3 and 4.",
                alone(node -> node.matrix(0, 2, 0, 0, 0, 0, 3, 0, 4, 0, 0, 0, 1, 2, 3, 1)),
                times(0),
                Probe.WORLD);
        s.add(
                "transform/matrix-half-turn",
                "A matrix of 180 degrees about (1, 1, 0), whose quaternion has w = 0.",
                alone(node -> node.matrix(0, 1, 0, 0, 1, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 1)),
                times(0),
                Probe.WORLD);
        s.add(
                "transform/matrix-mirror",
                "A parent's matrix is diag(-1, 1, 1, 1).",
                below(parent -> parent.matrix(-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1)),
                times(0),
                Probe.WORLD);
        s.add(
                "transform/matrix-swaps-axes",
                "A matrix swaps y and z: a mirror with no negative entry.",
                alone(node -> node.matrix(1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 2, 3, 1)),
                times(0),
                Probe.WORLD);

        meshes(s);
    }

    private static void hierarchy(GltfSheet s) {
        s.rule(
                "hierarchy",
                REQUIRED,
                "A world matrix is the parent's world matrix times the local one, in the same frame.",
                SOURCE,
                "Update parents before children, whatever their order in the file, and pass changes down to nodes that are not animated.");
        s.add(
                "hierarchy/parent-times-child",
                "A child moves below a parent that is turned, moved and scaled by 2.",
                below(parent -> parent.at(0, 5, 0).turned(Turns.x(90)).scaled(2, 2, 2)),
                times(0, 0.5),
                Probe.WORLD);
        for (boolean parentsFirst : new boolean[] {true, false}) {
            ModelBuilder model = new ModelBuilder();
            List<NodeBuilder> nodes =
                    Stream.of("A", "B", "C").map(model::node).collect(Collectors.toCollection(ArrayList::new));
            if (!parentsFirst) {
                Collections.reverse(nodes);
            }
            nodes.get(2).at(0, 0, 1).below(nodes.get(1).at(2, 0, 0).below(nodes.get(0)));
            model.clip("Clip").linear(nodes.get(0), ROTATION, times(0, 1), row(Turns.y(0), Turns.y(90)));
            s.add(
                    parentsFirst ? "hierarchy/still-children-follow" : "hierarchy/children-listed-first",
                    "The top of a chain of three turns; it is the " + (parentsFirst ? "first" : "last")
                            + " node in the file.",
                    model,
                    times(0.5, 1, 0),
                    Probe.WORLD);
        }
        ModelBuilder siblings = new ModelBuilder();
        NodeBuilder root = siblings.node("Root").at(0, 1, 0);
        siblings.clip("Clip").linear(siblings.node("Left").below(root), TRANSLATION, times(0, 1), alongX(0, -4));
        siblings.node("Right").below(root).at(3, 0, 0);
        siblings.node("Apart").at(0, 0, 2);
        s.add(
                "hierarchy/siblings-are-independent",
                "One child moves; its sibling and a second root do not.",
                siblings,
                times(0.5),
                Probe.WORLD);
        ModelBuilder camera = new ModelBuilder();
        camera.json()
                .putArray("cameras")
                .addObject()
                .put("type", "perspective")
                .putObject("perspective")
                .put("yfov", 1)
                .put("znear", 0.125);
        NodeBuilder eye = camera.node("Camera").turned(Turns.x(-30));
        eye.json().put("camera", 0);
        camera.node("Held").below(eye).at(0, 0, -4);
        camera.clip("Clip").linear(eye, ROTATION, times(0, 1), row(Turns.x(-30), Turns.y(30)));
        s.add(
                "hierarchy/camera-node",
                "A camera's node is like any other: its first key equals its rest rotation, and its child follows.",
                camera,
                times(0, 0.5),
                Probe.WORLD);
    }

    private static void meshes(GltfSheet s) {
        s.rule(
                "rigid-mesh",
                REQUIRED,
                "An unskinned mesh moves with the world matrix of each node that shows it.",
                GltfSheet.SPEC + "Instantiation",
                "Do not bake a node's transform into a mesh that is shared or animated.");
        s.add(
                "mesh/follows-its-node",
                "A triangle on a moving, turning child.",
                below(parent -> parent.at(0, 0, 4)),
                times(0, 0.5),
                Probe.POSITIONS);
        ModelBuilder instances = new ModelBuilder();
        MeshBuilder mesh = instances.mesh().flat(TRIANGLE).flat(0, 0, 0, 2, 0, 0, 0, 3, 0);
        instances.node("Still").showing(mesh).at(-4, 0, 0).scaled(2, 2, 2);
        instances
                .clip("Clip")
                .linear(instances.node("Turning").showing(mesh), ROTATION, times(0, 1), row(Turns.x(0), Turns.x(90)));
        s.add(
                "mesh/two-instances",
                "Two nodes show one mesh of two primitives, and one of them turns.",
                instances,
                times(0, 0.5),
                Probe.POSITIONS,
                Probe.NORMALS);

        s.rule(
                "stretched-normals",
                RECOMMENDED,
                "Under uneven scale or a mirror, a normal stays at right angles to its surface, on the same side.",
                "Geometry; glTF gives no formula",
                "Transform normals by the inverse transpose of the world matrix.",
                ModelOracle.Strictness.EXACT_NORMALS);
        ModelBuilder tiny = new ModelBuilder();
        tiny.node("Node")
                .scaled(0x1p-14, 0x1p-16, 0x1p-16)
                .showing(tiny.mesh()
                        .primitive(Data.of(3, TRIANGLE))
                        .attribute("NORMAL", Data.of(3, 0.6, 0.8, 0, 0, 0.6, 0.8, 0.8, 0, 0.6)));
        s.add(
                "mesh/tiny-stretched-normals",
                "An uneven scale has a determinant of 2^-46, which is not 0.",
                tiny,
                times(0),
                Probe.NORMALS);
        for (int scale : new int[] {2, -2}) {
            ModelBuilder model = new ModelBuilder();
            model.node("Node")
                    .scaled(scale, 1, 1)
                    .showing(model.mesh()
                            .primitive(Data.of(3, TRIANGLE))
                            .attribute("NORMAL", Data.of(3, 0.6, 0.8, 0, 0, 0.6, 0.8, 0.8, 0, 0.6)));
            s.add(
                    scale > 0 ? "mesh/stretched-normals" : "mesh/mirrored-normals",
                    "Slanted normals on a node of scale (" + scale + ", 1, 1).",
                    model,
                    times(0),
                    Probe.NORMALS);
        }
    }
}
