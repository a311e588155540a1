package dev.keyproof.generator.gltf;

import static dev.keyproof.document.Data.Component.SHORT;
import static dev.keyproof.document.Data.Component.UNSIGNED_SHORT;
import static dev.keyproof.generator.gltf.Models.TRIANGLE;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.WEIGHTS;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import dev.keyproof.document.Data;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Primitive;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Tangents, texture coordinates and colours, and primitives that are not triangles or have no normals. */
final class AttributeCases {
    private static final double[] POSED = times(1);
    private static final double[] UVS = {0, 0, 1, 0, 0.25, 1};

    private AttributeCases() {}

    static void declare(GltfSheet s) {
        rigidTangents(s);
        deformedTangents(s);
        morphedAttributes(s);
        pointsAndLines(s);
        withoutNormals(s);
    }

    /**
     * A triangle for each sign of w, since glTF leaves one with both undefined. Tangents lie at right angles to normals.
     * Those of a second triangle point elsewhere, or wrong signs would pass for another order of the vertices.
     */
    private static MeshBuilder framed(ModelBuilder model, double... signs) {
        DoubleStream positions = IntStream.range(0, signs.length)
                .boxed()
                .flatMapToDouble(triangle -> Arrays.stream(TRIANGLE).map(number -> number + 4 * triangle));
        DoubleStream uvs = Arrays.stream(signs).flatMap(w -> Arrays.stream(UVS));
        DoubleStream tangents = IntStream.range(0, signs.length).boxed().flatMapToDouble(triangle -> {
            double w = signs[triangle];
            return triangle == 0
                    ? DoubleStream.of(1, 0, 0, w, 0, 1, 0, w, 0.6, -0.8, 0, w)
                    : DoubleStream.of(0.8, 0.6, 0, w, -0.28, 0.96, 0, w, -0.96, -0.28, 0, w);
        });
        return model.mesh()
                .flat(positions.toArray())
                .attribute("TEXCOORD_0", Data.of(2, uvs.toArray()))
                .attribute("TANGENT", Data.of(4, tangents.toArray()));
    }

    private static MeshBuilder framed(ModelBuilder model) {
        return framed(model, 1);
    }

    private static ModelBuilder shown(BiFunction<ModelBuilder, NodeBuilder, MeshBuilder> mesh) {
        ModelBuilder model = new ModelBuilder();
        NodeBuilder node = model.node("Node");
        node.showing(mesh.apply(model, node));
        return model;
    }

    private static ModelBuilder skinned(Function<ModelBuilder, MeshBuilder> mesh) {
        ModelBuilder model = new ModelBuilder();
        return SkinCases.twoJoints(model, mesh.apply(model));
    }

    private static void rigidTangents(GltfSheet s) {
        s.rule(
                "tangents",
                REQUIRED,
                "A tangent turns with its node, or with joints that move as one rigid body, and keeps its w.",
                GltfSheet.SPEC + "Geometry",
                "Transform x, y and z as a direction, by the matrix of the positions; w is a sign and no coordinate.");
        s.add(
                "tangent/follows-its-node",
                "A node turns and moves; tangents of either sign only turn.",
                shown((model, node) -> {
                    model.clip("Clip").reaching(node.at(3, 4, 5), ROTATION, Turns.z(0), Turns.about(1, 2, 3, 70));
                    return framed(model, 1, -1);
                }),
                POSED,
                Probe.TANGENTS);
        s.add(
                "tangent/skinned",
                "A joint turns by 90 degrees, and another rises.",
                skinned(model -> framed(model).boundTo(0, 1, 1)),
                POSED,
                Probe.TANGENTS);
        s.add(
                "tangent/skinned-keeps-its-sign",
                "The same, with a w of -1.",
                skinned(model -> framed(model, -1).boundTo(0, 1, 1)),
                POSED,
                Probe.TANGENTS);
        s.add(
                "tangent/target-without-tangents",
                "A morph target that moves only positions leaves tangents alone.",
                shown((model, node) ->
                        framed(model, -1).target(0, 0, 1, 0, 0, 1, 0, 0, 1).weights(0.5)),
                times(0),
                Probe.TANGENTS);
    }

    /** Adds a target whose tangents stay at right angles to the normals. */
    private static MeshBuilder twisting(MeshBuilder mesh, double amount) {
        return mesh.target(Data.of(3, 0, 0, 1, 0, 0, 1, 0, 0, 1), Data.of(3, new double[9]))
                .displacing("TANGENT", Data.of(3, -amount, amount, 0, amount, 0, 0, 0, amount, 0));
    }

    private static void deformedTangents(GltfSheet s) {
        s.rule(
                "deformed-tangents",
                RECOMMENDED,
                "A tangent is morphed before it is skinned and keeps its w; it goes by the plain matrix, and a mirror negates its w.",
                GltfSheet.SPEC + "Morph Targets",
                "A target's tangents have three numbers each. Under a mirror, normal x tangent turns round and the bitangent does not.",
                ModelOracle.Strictness.EXACT_NORMALS);
        s.add(
                "tangent/morphed",
                "One target at a weight of 0.5.",
                shown((model, node) -> twisting(framed(model), 1).weights(0.5)),
                times(0),
                Probe.TANGENTS);
        s.add(
                "tangent/morphed-keeps-its-sign",
                "Two animated targets, on tangents whose w is -1.",
                shown((model, node) -> {
                    model.clip("Clip").reaching(node, WEIGHTS, new double[2], new double[] {0.75, 1});
                    return twisting(twisting(framed(model, -1), 1), -0.25).weights(0, 0);
                }),
                times(0.5, 1),
                Probe.TANGENTS);
        s.add(
                "tangent/morphed-before-skinning",
                "The displacement turns with the joint.",
                skinned(model -> twisting(framed(model).boundTo(0, 1, 1), 1).weights(0.5)),
                POSED,
                Probe.TANGENTS);
        s.add(
                "tangent/uneven-scale",
                "A stretch draws a tangent toward the long axis, unlike a normal.",
                shown((model, node) -> {
                    node.scaled(4, 1, 1);
                    return framed(model);
                }),
                times(0),
                Probe.TANGENTS);
        s.add(
                "tangent/mirrored",
                "Under a mirror the bitangent is mirrored too, so w changes sign.",
                shown((model, node) -> {
                    node.scaled(-1, 1, 1);
                    return framed(model, 1, -1);
                }),
                times(0),
                Probe.TANGENTS);
        s.add(
                "tangent/becomes-mirrored",
                "An animated scale turns negative, and w with it.",
                shown((model, node) -> {
                    model.clip("Clip")
                            .reaching(node, NodeProperty.SCALE, new double[] {1, 1, 1}, new double[] {1, -1, 1});
                    return framed(model);
                }),
                times(0, 1.5, 0),
                Probe.TANGENTS);
        s.add(
                "tangent/at-a-bend",
                "Two joints share each vertex.",
                skinned(model -> framed(model)
                        .influences(Collections.nCopies(3, new double[] {0, 0.25, 1, 0.75})
                                .toArray(double[][]::new))),
                POSED,
                Probe.TANGENTS);
    }

    /** Two animated targets, of which the second leaves the attribute where it is: by zeros, or by not having it. */
    private static ModelBuilder displaced(String attribute, Data base, Data displacement, Optional<Data> zeros) {
        return shown((model, node) -> {
            model.clip("Clip").reaching(node.at(1, 2, 3), WEIGHTS, new double[2], new double[] {1, 0.5});
            MeshBuilder mesh = model.mesh()
                    .flat(TRIANGLE)
                    .attribute(attribute, base)
                    .target(TRIANGLE)
                    .displacing(attribute, displacement)
                    .target(TRIANGLE)
                    .weights(0, 0);
            zeros.ifPresent(still -> mesh.displacing(attribute, still));
            return mesh;
        });
    }

    private static ModelBuilder displaced(String attribute, int width, Data base, Data displacement) {
        return displaced(attribute, base, displacement, Optional.of(Data.of(width, new double[3 * width])));
    }

    private static void morphedAttributes(GltfSheet s) {
        s.rule(
                "morph-attributes",
                RECOMMENDED,
                "Texture coordinates and colours are morphed like positions; a colour's missing alpha is not displaced, and the result is clamped to [0, 1].",
                GltfSheet.SPEC + "Morph Targets",
                "glTF leaves these optional. A target without the attribute adds nothing to it.");
        double[] when = times(0.5, 1);
        s.add(
                "morph/texcoords",
                "Texture coordinates move, also beyond [0, 1].",
                displaced("TEXCOORD_0", 2, Data.of(2, UVS), Data.of(2, 0.5, -1, 1, 0.25, 0, 2)),
                when,
                Probe.TEXCOORDS);
        s.add(
                "morph/texcoords-as-integers",
                "The base is in normalised unsigned shorts, and the displacement in signed ones.",
                displaced(
                        "TEXCOORD_0",
                        2,
                        Data.of(2, 0, 65535, 13107, 0, 52428, 26214).normalized(UNSIGNED_SHORT),
                        Data.of(2, 16384, -32767, 0, 8192, -8192, 0).normalized(SHORT)),
                when,
                Probe.TEXCOORDS);
        s.add(
                "morph/colors",
                "All four components move.",
                displaced(
                        "COLOR_0",
                        4,
                        Data.of(4, 1, 0, 0, 1, 0, 1, 0, 0.5, 0, 0, 1, 0.25),
                        Data.of(4, -1, 0.5, 0, -0.5, 0.25, -0.5, 1, 0, 0, 0.75, -0.25, 0.5)),
                when,
                Probe.COLORS);
        s.add(
                "morph/colors-without-alpha",
                "The displacement has three components, so the base's alpha stays.",
                displaced(
                        "COLOR_0",
                        3,
                        Data.of(4, 1, 0, 0, 0.5, 0, 1, 0, 0.25, 0, 0, 1, 0),
                        Data.of(3, -1, 0.5, 0, 0.25, -0.5, 1, 0, 0.75, -0.25)),
                when,
                Probe.COLORS);
        s.add(
                "morph/target-without-colors",
                "The second target has no colours, and adds nothing to them.",
                displaced(
                        "COLOR_0",
                        Data.of(3, 0.5, 0, 0, 0, 0.5, 0, 0, 0, 0.5),
                        Data.of(3, 0, 0.25, 0, 0, 0, 0.25, 0.25, 0, 0),
                        Optional.empty()),
                when,
                Probe.COLORS);
        s.add(
                "morph/target-without-texcoords",
                "The second target has no texture coordinates, and adds nothing to them.",
                displaced("TEXCOORD_0", Data.of(2, UVS), Data.of(2, 0.5, -1, 1, 0.25, 0, 2), Optional.empty()),
                when,
                Probe.TEXCOORDS);
        s.add(
                "morph/colors-are-clamped",
                "The sums leave [0, 1] on both sides.",
                displaced(
                        "COLOR_0",
                        3,
                        Data.of(3, 0.75, 0.25, 0.5, 1, 0, 0.5, 0, 1, 0.5),
                        Data.of(3, 1, -1, 0.25, 1, -1, 0, -0.5, 0.5, 0)),
                when,
                Probe.COLORS);
    }

    private static void pointsAndLines(GltfSheet s) {
        s.rule(
                "points-and-lines",
                REQUIRED,
                "Points and lines are moved, morphed and skinned as triangles are.",
                GltfSheet.SPEC + "Geometry",
                "Deform the vertices whatever the primitive's mode.");
        double[] corners = {1, 0, 0, 0, 2, 0, -1, -1, 3, 2, 3, 1};
        for (Primitive.Topology mode :
                List.of(Primitive.Topology.POINTS, Primitive.Topology.LINES, Primitive.Topology.LINE_STRIP)) {
            String name = mode.name().toLowerCase(Locale.ROOT).replace('_', '-');
            s.add(
                    "modes/" + name + "-skinned",
                    "Four vertices on two joints.",
                    skinned(model -> model.mesh()
                            .flat(corners)
                            .set("mode", List.of(Primitive.Topology.values()).indexOf(mode))
                            .boundTo(0, 1, 0, 1)),
                    POSED,
                    Probe.POSITIONS);
            s.add(
                    "modes/" + name + "-morphed",
                    "Four vertices under an animated target, on a node that is moved.",
                    shown((model, node) -> {
                        model.clip("Clip").reaching(node.at(0, 0, 5), WEIGHTS, new double[2], new double[] {1, 0.5});
                        return model.mesh()
                                .primitive(Data.of(3, corners))
                                .set(
                                        "mode",
                                        List.of(Primitive.Topology.values()).indexOf(mode))
                                .target(corners)
                                .target(alongX(1, 2, 3, 4))
                                .weights(0, 0);
                    }),
                    times(0.5),
                    Probe.POSITIONS);
        }
    }

    private static void withoutNormals(GltfSheet s) {
        s.rule(
                "optional-normals",
                REQUIRED,
                "A mesh without normals is skinned like any other.",
                GltfSheet.SPEC + "Geometry",
                "NORMAL is optional; skin it only where the primitive has it.");
        s.add(
                "skin/without-normals",
                "A triangle on two joints has positions, joints and weights, and nothing else.",
                skinned(model -> model.mesh().primitive(Data.of(3, TRIANGLE)).boundTo(0, 1, 1)),
                POSED,
                Probe.POSITIONS);
    }
}
