package dev.keyproof.generator.gltf;

import static dev.keyproof.document.Data.Component.UNSIGNED_BYTE;
import static dev.keyproof.document.Data.Component.UNSIGNED_SHORT;
import static dev.keyproof.document.Turns.row;
import static dev.keyproof.generator.gltf.Models.TRIANGLE;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.Data;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.io.Json;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.oracle.golden.Probe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/** The skinning formula. */
final class SkinCases {
    static final String SOURCE = GltfSheet.SPEC + "Skins, Skinned Mesh Primitives";

    private SkinCases() {}

    /** Adds a root joint that rises by 2 and, one above it, a child that turns 90 degrees about x, both in one second. */
    static ModelBuilder twoJoints(ModelBuilder model, MeshBuilder mesh) {
        model.node("Skinned").showing(mesh).skinnedBy(rig(model));
        return model;
    }

    private static int rig(ModelBuilder model) {
        NodeBuilder root = model.node("Root");
        NodeBuilder tip = model.node("Tip").below(root).at(0, 1, 0);
        model.clip("Bend")
                .reaching(root, TRANSLATION, new double[3], new double[] {0, 2, 0})
                .reaching(tip, ROTATION, Turns.x(0), Turns.x(90));
        return model.skinAtRest(List.of(root, tip));
    }

    private static ModelBuilder bending(UnaryOperator<MeshBuilder> influences) {
        ModelBuilder model = new ModelBuilder();
        return twoJoints(model, influences.apply(model.mesh().flat(TRIANGLE)));
    }

    /** {@code count} joints below one root, each posed somewhere else and bound at the origin. */
    static ModelBuilder fan(int count, UnaryOperator<MeshBuilder> influences) {
        ModelBuilder model = new ModelBuilder();
        List<NodeBuilder> joints = new ArrayList<>(List.of(model.node("Joint0")));
        for (int joint = 1; joint < count; joint++) {
            joints.add(model.node("Joint" + joint).below(joints.get(0)).at(joint % 16, joint >> 4, joint * joint % 5));
        }
        model.node("Skinned")
                .showing(influences.apply(model.mesh().flat(TRIANGLE)))
                .skinnedBy(model.skinAtOrigin(joints));
        return model;
    }

    private static double[] evenly(int first, int count) {
        return IntStream.range(first, first + count)
                .boxed()
                .flatMapToDouble(joint -> DoubleStream.of(joint, 1.0 / count))
                .toArray();
    }

    static void declare(GltfSheet s) {
        formula(s);
        ownTransform(s);
        storage(s);
        normals(s);
        limits(s);
    }

    private static void formula(GltfSheet s) {
        s.rule(
                "joint-matrix",
                REQUIRED,
                "A joint matrix is the joint's world matrix times its inverse bind matrix, which is the identity if absent.",
                SOURCE,
                "Check the order of the product, and use the file's inverse bind matrices, not ones computed from the rest pose.");
        s.addSkinned(
                "skin/one-joint-each",
                "Each vertex follows one of two joints.",
                bending(mesh -> mesh.boundTo(0, 1, 1)),
                times(0, 0.5, 1));
        ModelBuilder unbound = fan(3, mesh -> mesh.boundTo(0, 1, 2));
        ((ObjectNode) unbound.json().at("/skins/0")).remove("inverseBindMatrices");
        s.addSkinned(
                "skin/no-inverse-bind-matrices",
                "The joints rest away from the origin, and the skin has no inverse bind matrices.",
                unbound,
                times(0));
        Matrix4d bind = new Matrix4d(0, 2, 0, 0, -2, 0, 0, 0, 0, 0, 2, 0, 1, 2, 3, 1);
        s.addSkinned(
                "skin/bind-pose-is-not-rest-pose",
                "The inverse bind matrix turns, scales and moves, unlike the joint at rest.",
                oneJoint(joint -> joint.at(0, 4, 0).turned(Turns.y(90)), bind),
                times(0));
        s.addSkinned(
                "skin/scaled-joint",
                "The joint has scale (2, 3, 4).",
                oneJoint(joint -> joint.scaled(2, 3, 4), new Matrix4d().translation(0, -1, 0)),
                times(0));
        s.addSkinned(
                "skin/mirrored-joint",
                "The joint has scale (-1, 1, 1).",
                oneJoint(joint -> joint.scaled(-1, 1, 1).turned(Turns.z(90)), new Matrix4d()),
                times(0));
        s.addSkinned(
                "skin/spare-inverse-bind-matrix",
                "The accessor has more matrices than the skin has joints.",
                oneJoint(joint -> joint.at(1, 0, 0), new Matrix4d().translation(0, -1, 0), bind),
                times(0));
        ModelBuilder sheared = bending(mesh -> mesh.boundTo(0, 1, 1));
        ((ObjectNode) sheared.json().at("/nodes/1")).set("scale", Json.numbers(1, 3, 1));
        s.addSkinned("skin/sheared-joint", "A joint turns below a joint of scale (1, 3, 1).", sheared, times(0.5));

        s.rule(
                "linear-blend",
                REQUIRED,
                "A vertex moves by the weighted sum of up to four joint matrices.",
                SOURCE,
                "Read all four slots, wherever the zeros are, and blend matrices, not quaternions.");
        s.add(
                "skin/two-influences",
                "Weights of a quarter, a half and three quarters on a joint that turns.",
                bending(mesh -> mesh.influences(
                        new double[] {0, 0.75, 1, 0.25}, new double[] {0, 0.5, 1, 0.5}, new double[] {0, 0.25, 1, 0.75
                        })),
                times(0.5, 1),
                Probe.POSITIONS);
        s.add(
                "skin/four-influences",
                "Four different weights, the heaviest last.",
                fan(
                        5,
                        mesh -> mesh.influences(
                                new double[] {1, 0.0625, 2, 0.1875, 3, 0.25, 4, 0.5}, evenly(0, 4), evenly(1, 4))),
                times(0),
                Probe.POSITIONS);
        s.add(
                "skin/zero-weight-first",
                "The used slots come after unused ones.",
                fan(
                        3,
                        mesh -> mesh.influences(
                                new double[] {0, 0, 1, 1},
                                new double[] {0, 0, 0, 0, 0, 0, 2, 1},
                                new double[] {1, 0.5, 0, 0, 2, 0.5})),
                times(0),
                Probe.POSITIONS);
        s.add(
                "skin/tiny-influence",
                "A weight of 1/512 still counts.",
                fan(16, mesh -> mesh.influences(new double[] {0, 1 - 0x1p-9, 15, 0x1p-9}, evenly(0, 1), evenly(0, 1))),
                times(0),
                Probe.POSITIONS);
        s.catalog.slight(15 * 0x1p-9);
    }

    private static ModelBuilder oneJoint(UnaryOperator<NodeBuilder> pose, Matrix4d... inverseBind) {
        ModelBuilder model = new ModelBuilder();
        int skin = model.skin(
                Data.of(
                        16,
                        row(Arrays.stream(inverseBind)
                                .map(matrix -> matrix.get(new double[16]))
                                .toArray(double[][]::new))),
                List.of(pose.apply(model.node("Joint"))));
        model.node("Skinned")
                .skinnedBy(skin)
                .showing(model.mesh()
                        .primitive(Data.of(3, TRIANGLE))
                        // No turn takes these normals to each other, so a mistake shows in any vertex order.
                        .attribute("NORMAL", Data.of(3, 0.6, 0.8, 0, 0, 0.28, 0.96, 0.8, 0, -0.6))
                        .boundTo(0, 0, 0));
        return model;
    }

    private static void ownTransform(GltfSheet s) {
        s.rule(
                "skinned-node-ignored",
                REQUIRED,
                "The transform of a skinned mesh's node, and of its parents, does not move the mesh, though it still moves the node's children.",
                SOURCE,
                "Skinned vertices are already in world space; draw them with the identity, or cancel the node's world matrix.");
        Map<String, BiConsumer<ModelBuilder, NodeBuilder>> ways = new LinkedHashMap<>();
        ways.put(
                "own-transform",
                (model, node) -> node.at(5, 0, 0).turned(Turns.y(90)).scaled(2, 2, 2));
        ways.put(
                "parent-transform",
                (model, node) -> node.below(model.node("Holder").at(0, 0, 7)));
        ways.put(
                "animated-node",
                (model, node) -> model.clip("Drift").reaching(node, TRANSLATION, alongX(0), alongX(6)));
        ways.put(
                "two-nodes-one-skin",
                (model, node) -> model.node("Twin")
                        .at(0, 3, 0)
                        .below(node.at(4, 0, 0))
                        .skinnedBy(0)
                        .showing(model.mesh().flat(0, 0, 0, 2, 0, 0, 0, 3, 0).boundTo(1, 0, 1)));
        ways.put(
                "child-still-follows",
                (model, node) -> model.node("Rigid")
                        .below(node.at(4, 0, 0))
                        .showing(model.mesh().flat(TRIANGLE)));
        ways.forEach((name, place) -> {
            ModelBuilder model = new ModelBuilder();
            int skin = rig(model);
            place.accept(
                    model,
                    model.node("Skinned")
                            .showing(model.mesh().flat(TRIANGLE).boundTo(0, 1, 1))
                            .skinnedBy(skin));
            s.addSkinned(
                    "skinned-node/" + name,
                    "The joints alone place skinned vertices (" + name.replace('-', ' ') + ").",
                    model,
                    times(1));
        });
    }

    private static void storage(GltfSheet s) {
        s.rule(
                "influence-types",
                REQUIRED,
                "Joint indices are unsigned bytes or shorts, and weights are floats or normalised unsigned bytes or shorts.",
                GltfSheet.SPEC + "Vertex Attributes",
                "Read each by its own component type; with no byteStride, elements are tightly packed.");
        double[] joints = {0, 1, 0, 0, 1, 2, 0, 0, 2, 0, 0, 0};
        s.add(
                "skin/byte-joints",
                "Joint indices as bytes, with no stride.",
                fan(
                        3,
                        mesh -> mesh.influences(
                                Data.of(4, joints).as(UNSIGNED_BYTE),
                                Data.of(4, 0.25, 0.75, 0, 0, 0.5, 0.5, 0, 0, 1, 0, 0, 0))),
                times(0),
                Probe.POSITIONS);
        s.add(
                "skin/byte-weights",
                "Joint indices as shorts, and weights as bytes.",
                fan(
                        3,
                        mesh -> mesh.influences(
                                Data.of(4, joints).as(UNSIGNED_SHORT),
                                Data.of(4, 51, 204, 0, 0, 128, 127, 0, 0, 255, 0, 0, 0)
                                        .normalized(UNSIGNED_BYTE))),
                times(0),
                Probe.POSITIONS);
        s.add(
                "skin/short-weights",
                "Joint indices as bytes, and weights as shorts.",
                fan(
                        3,
                        mesh -> mesh.influences(
                                Data.of(4, joints).as(UNSIGNED_BYTE),
                                Data.of(4, 13107, 52428, 0, 0, 32768, 32767, 0, 0, 65535, 0, 0, 0)
                                        .normalized(UNSIGNED_SHORT))),
                times(0),
                Probe.POSITIONS);
        s.rule(
                "joint-count",
                RECOMMENDED,
                "A skin may have 128 joints.",
                "Keyproof; glTF names no number of joints",
                "Look for a fixed array of matrices.");
        s.addSkinned(
                "skin/65-joints",
                "A vertex follows the last of 65 joints.",
                fan(65, mesh -> mesh.boundTo(0, 63, 64)),
                times(0));
        s.addSkinned(
                "skin/128-joints",
                "A vertex follows the last of 128 joints.",
                fan(128, mesh -> mesh.boundTo(0, 126, 127)),
                times(0));
    }

    private static void normals(GltfSheet s) {
        s.rule(
                "skinned-normals",
                REQUIRED,
                "Where a vertex's joints move as one rigid body, its normal turns with them.",
                SOURCE,
                "Skin normals too, without the translation.");
        s.add(
                "skin/normals-turn",
                "A joint rises and turns by 90 degrees.",
                bending(mesh -> mesh.boundTo(0, 1, 1)),
                times(0.5, 1),
                Probe.NORMALS);
        s.add(
                "skin/normals-and-bind-matrix",
                "The inverse bind matrix turns the normals too.",
                oneJoint(
                        joint -> joint.turned(Turns.y(90)),
                        new Matrix4d(0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 1, 2, 3, 1)),
                times(0),
                Probe.NORMALS);

        s.rule(
                "blended-normals",
                RECOMMENDED,
                "A skinned normal goes by the inverse transpose of the blended matrix.",
                "Geometry; glTF gives no formula",
                "Most engines use the blended matrix itself, which tilts normals under uneven scale and at bends.",
                ModelOracle.Strictness.EXACT_NORMALS);
        s.add(
                "skin/normals-under-uneven-scale",
                "Slanted normals on a joint of scale (2, 1, 1).",
                oneJoint(joint -> joint.scaled(2, 1, 1), new Matrix4d()),
                times(0),
                Probe.NORMALS);
        ModelBuilder bend = new ModelBuilder();
        s.add(
                "skin/normals-at-a-bend",
                "Slanted normals halfway between a still joint and one at 90 degrees.",
                twoJoints(
                        bend,
                        bend.mesh()
                                .primitive(Data.of(3, TRIANGLE))
                                .attribute("NORMAL", Data.of(3, 0.6, 0.8, 0, 0, 0.6, 0.8, 0.8, 0, 0.6))
                                .influences(evenly(0, 2), evenly(0, 2), evenly(0, 2))),
                times(1),
                Probe.NORMALS);
    }

    private static void limits(GltfSheet s) {
        s.rule(
                "many-influences",
                RECOMMENDED,
                "Every JOINTS_n and WEIGHTS_n set counts.",
                SOURCE,
                "An engine may use only the first set, which deforms denser rigs.");
        s.add(
                "skin/eight-influences",
                "Eight weights of 0.125.",
                fan(9, mesh -> mesh.influences(evenly(0, 8), evenly(1, 8), evenly(2, 4))),
                times(0),
                Probe.POSITIONS);
        s.add(
                "skin/sixteen-influences",
                "Sixteen equal weights, in four sets.",
                fan(17, mesh -> mesh.influences(evenly(0, 16), evenly(1, 16), evenly(2, 8))),
                times(0),
                Probe.POSITIONS);

        s.rule(
                "many-joints",
                RECOMMENDED,
                "A skin may have more than 128 joints.",
                "Keyproof; glTF names no number of joints",
                "Look for a fixed array of matrices, or joint indices held in signed bytes.");
        s.addSkinned(
                "skin/129-joints",
                "A vertex follows the last of 129 joints.",
                fan(129, mesh -> mesh.boundTo(0, 127, 128)),
                times(0));
        s.add(
                "skin/joint-200-as-byte",
                "The index 200 is stored in an unsigned byte.",
                fan(
                        201,
                        mesh -> mesh.influences(
                                Data.of(4, 200, 0, 0, 0, 128, 0, 0, 0, 1, 0, 0, 0)
                                        .as(UNSIGNED_BYTE),
                                Data.of(4, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0))),
                times(0),
                Probe.POSITIONS);
        s.addSkinned(
                "skin/joint-300-as-short",
                "Vertices follow joints 256 and 300.",
                fan(301, mesh -> mesh.boundTo(255, 256, 300)),
                times(0));
    }
}
