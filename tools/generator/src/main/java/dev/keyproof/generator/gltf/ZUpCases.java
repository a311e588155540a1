package dev.keyproof.generator.gltf;

import static dev.keyproof.document.ClipBuilder.Mode.CUBICSPLINE;
import static dev.keyproof.document.ClipBuilder.Mode.LINEAR;
import static dev.keyproof.document.Turns.row;
import static dev.keyproof.generator.gltf.Models.TRIANGLE;
import static dev.keyproof.generator.gltf.Models.oneChannel;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.SCALE;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.scene.NodeProperty.WEIGHTS;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;

import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.suite.cases.Input;

/** The option that imports a model with z up. */
final class ZUpCases {
    private ZUpCases() {}

    private static void add(GltfSheet s, String name, String description, ModelBuilder model, Probe... probes) {
        Input input = s.fixture("z-up/" + name, model);
        int animation = model.json().has("animations") ? 0 : -1;
        s.add(
                "z-up/" + name,
                description,
                input,
                s.request(input, animation, animation < 0 ? times(0) : times(0, 0.5), probes)
                        .withZUp(true));
    }

    static void declare(GltfSheet s) {
        s.rule(
                "z-up",
                RECOMMENDED,
                "A Z-up import maps (x, y, z) to (x, -z, y) once, in rest values, keys, tangents, inverse bind matrices and meshes; scales swap y and z.",
                "Keyproof's own option",
                "Something was left unconverted, or converted twice. Converting and then evaluating must equal evaluating and then converting.");
        ModelBuilder rest = new ModelBuilder();
        NodeBuilder parent =
                rest.node("Parent").at(1, 2, 3).turned(Turns.about(1, 2, 3, 50)).scaled(2, 2, 2);
        rest.node("Child").below(parent).at(4, 5, 6).scaled(2, 3, 4);
        add(s, "rest-values", "A parent and its child are both converted, not only the root.", rest, Probe.LOCAL);
        ModelBuilder matrix = new ModelBuilder();
        matrix.node("Node").matrix(0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 1, 2, 3, 1);
        add(s, "matrix", "A node's matrix is converted on both sides.", matrix, Probe.WORLD);
        add(
                s,
                "translation-keys",
                "Translation keys.",
                oneChannel(TRANSLATION, LINEAR, times(0, 1), 1, 2, 3, 5, 8, -7),
                Probe.ANIMATED);
        add(
                s,
                "scale-keys",
                "Scale keys swap y and z, with no change of sign.",
                oneChannel(SCALE, LINEAR, times(0, 1), 1, 2, 3, 5, 8, 7),
                Probe.ANIMATED);
        ModelBuilder turning = new ModelBuilder();
        turning.clip("Clip")
                .linear(turning.node("Node").turned(Turns.y(40)), ROTATION, times(0, 1), row(Turns.y(40), Turns.z(60)));
        add(
                s,
                "rotation-keys",
                "The first key equals the rest rotation, and still does after conversion.",
                turning,
                Probe.ANIMATED);
        add(
                s,
                "cubic-tangents",
                "Only the tangents are not zero.",
                oneChannel(
                        TRANSLATION, CUBICSPLINE, times(0, 1), 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 16, 0, 0, 0, 0, 0, 0),
                Probe.ANIMATED);
        ModelBuilder skinned = new ModelBuilder();
        SkinCases.twoJoints(skinned, skinned.mesh().flat(TRIANGLE).boundTo(0, 1, 1));
        add(s, "skin", "Vertices and inverse bind matrices.", skinned, Probe.POSITIONS);
        add(s, "skin-normals", "Skinned normals.", skinned, Probe.NORMALS);
        add(
                s,
                "morph-targets",
                "Morph displacements.",
                oneChannel(WEIGHTS, LINEAR, times(0, 1), 0, 0, 1, 1),
                Probe.POSITIONS);
    }
}
