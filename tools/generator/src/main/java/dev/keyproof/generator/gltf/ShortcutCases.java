package dev.keyproof.generator.gltf;

import static dev.keyproof.document.ClipBuilder.Mode.CUBICSPLINE;
import static dev.keyproof.document.ClipBuilder.Mode.LINEAR;
import static dev.keyproof.document.ClipBuilder.Mode.STEP;
import static dev.keyproof.generator.gltf.Models.TRIANGLE;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.morphing;
import static dev.keyproof.generator.gltf.Models.numbers;
import static dev.keyproof.generator.gltf.Models.oneChannel;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.scene.NodeProperty.WEIGHTS;

import dev.keyproof.curve.Interpolation;
import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.Data;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Inputs that nearly qualify for a usual shortcut, so that a test for it which looks at too little takes it wrongly. */
final class ShortcutCases {
    private static final int TARGETS = 8;

    private ShortcutCases() {}

    static void declare(GltfSheet s) {
        keys(s);
        scrubbing(s);
        targets(s);
        transforms(s);
    }

    private static void keys(GltfSheet s) {
        s.resume("linear");
        s.add(
                "nearly/even-keys",
                "Of 33 keys, those from the 9th to the 24th come early; the rest are evenly spaced.",
                oneChannel(
                        TRANSLATION,
                        LINEAR,
                        numbers(33, key -> key < 8 || key > 23 ? key / 8.0 : 1 + (key - 8) / 16.0),
                        alongX(numbers(33, key -> key % 2 * 4 + key / 8.0))),
                times(0.5625, 1.28125, 1.78125, 2.5, 3.5625));
        s.resume("weights-channel");
        for (ClipBuilder.Mode mode : List.of(STEP, LINEAR)) {
            s.add(
                    "nearly/repeated-" + mode.name().toLowerCase(Locale.ROOT) + "-weights",
                    "Each key differs from the last in one of eight weights.",
                    oneChannel(
                            WEIGHTS,
                            mode,
                            numbers(TARGETS + 2, key -> key),
                            numbers((TARGETS + 2) * TARGETS, at -> at % TARGETS < at / TARGETS ? 0.5 : 0)),
                    numbers(TARGETS, key -> key + 1.25));
        }
    }

    /** A remembered key has a path for each way from one segment to another. */
    private static void scrubbing(GltfSheet s) {
        s.resume("any-order");
        double[] keys = times(0, 1, 1.5, 3.5, 4.5);
        int[] segments = {0, 0, 1, 0, 2, 0, 3, 1, 1, 2, 1, 3, 2, 2, 3, 3, 0};
        double[] visits = numbers(
                segments.length,
                visit -> Interpolation.lerp(
                        keys[segments[visit]], keys[segments[visit] + 1], visit % 2 == 0 ? 0.25 : 0.75));
        for (ClipBuilder.Mode mode : ClipBuilder.Mode.values()) {
            s.add(
                    "order/every-move-" + mode.name().toLowerCase(Locale.ROOT),
                    "Samples go from each of four uneven segments to each.",
                    oneChannel(
                            TRANSLATION,
                            mode,
                            keys,
                            alongX(numbers(keys.length * (mode == CUBICSPLINE ? 3 : 1), at -> at * at % 7))),
                    visits);
        }
    }

    private static void targets(GltfSheet s) {
        s.resume("morph-normals");
        ModelBuilder normals = new ModelBuilder();
        normals.node("Node")
                .showing(normals.mesh()
                        .flat(TRIANGLE)
                        .target(Data.of(3, new double[9]), Data.of(3, 1, 0, 0, 0, 1, 0, -1, 1, 0))
                        .weights(0.5));
        s.add(
                "nearly/empty-target",
                "A target whose positions are all 0 still turns the normals.",
                normals,
                times(0),
                Probe.NORMALS);
        s.resume("morph-attributes");
        ModelBuilder colors = new ModelBuilder();
        colors.node("Node")
                .showing(colors.mesh()
                        .flat(TRIANGLE)
                        .attribute("COLOR_0", Data.of(3, numbers(9, at -> 0.5)))
                        .target(TRIANGLE)
                        .displacing("COLOR_0", Data.of(3, numbers(9, at -> at % 2 == 0 ? 1 : -1)))
                        .target(TRIANGLE)
                        .displacing("COLOR_0", Data.of(3, numbers(9, at -> at % 2 == 0 ? -0.75 : 0.75)))
                        .weights(1, 1));
        s.add(
                "morph/colors-clamp-last",
                "One target takes a colour out of [0, 1], and the next brings it back.",
                colors,
                times(0),
                Probe.COLORS);
        s.resume("node-visibility");
        ModelBuilder hidden =
                new ModelBuilder().using("KHR_node_visibility", false).using(PointerCases.POINTER, false);
        NodeBuilder node = morphing(hidden, "Node", 2).visible(true);
        hidden.clip("Clip")
                .visibility(node, times(0, 0.5, 2, 3), 1, 0, 1, 1)
                .reaching(node, WEIGHTS, new double[2], new double[] {1, 0.5})
                .reaching(node, TRANSLATION, alongX(0), alongX(4));
        s.add(
                "visibility/catches-up",
                "A node moves and morphs while it is hidden, and is then shown.",
                s.fixture("visibility/catches-up", hidden),
                PoseRequest.of(
                        0,
                        times(0.25, 1.5, 2.5),
                        List.of(
                                Target.of(0, Target.Part.VISIBLE),
                                new Target.OfVertices(false, 0, 0, Target.Attribute.POSITIONS))));
    }

    private static void transforms(GltfSheet s) {
        s.resume("many-joints");
        ModelBuilder model = new ModelBuilder();
        NodeBuilder root = model.node("Root");
        List<NodeBuilder> joints = IntStream.range(0, 260)
                .mapToObj(joint -> model.node("J" + joint).below(root).at(joint == 258 ? 8 : 0, 0, 0))
                .toList();
        model.node("Skinned")
                .skinnedBy(model.skinAtOrigin(joints))
                .showing(model.mesh()
                        .flat(TRIANGLE)
                        .influences(
                                Data.of(4, numbers(12, slot -> slot % 4)).as(Data.Component.UNSIGNED_BYTE),
                                Data.of(4, numbers(12, slot -> 0.1875)))
                        .influences(
                                Data.of(4, numbers(12, slot -> slot % 4 == 0 ? 258 : 0))
                                        .as(Data.Component.UNSIGNED_SHORT),
                                Data.of(4, numbers(12, slot -> slot % 4 == 0 ? 0.25 : 0))));
        s.add(
                "large/joint-sets-of-two-types",
                "The first set of joints is in bytes, and the second needs shorts.",
                model,
                times(0),
                Probe.POSITIONS);
    }
}
