package dev.keyproof.generator.gltf;

import static dev.keyproof.document.ClipBuilder.Mode.CUBICSPLINE;
import static dev.keyproof.document.ClipBuilder.Mode.LINEAR;
import static dev.keyproof.document.Data.Component.BYTE;
import static dev.keyproof.document.Data.Component.SHORT;
import static dev.keyproof.document.Data.Component.UNSIGNED_BYTE;
import static dev.keyproof.document.Data.Component.UNSIGNED_INT;
import static dev.keyproof.document.Data.Component.UNSIGNED_SHORT;
import static dev.keyproof.generator.gltf.Models.TRIANGLE;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.oneChannel;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.SCALE;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.scene.NodeProperty.WEIGHTS;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.Data;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.oracle.golden.Probe;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.joml.Matrix4d;

/** How numbers are stored. */
final class AccessorCases {
    private AccessorCases() {}

    private static Data twoKeys() {
        return Data.of(1, 0, 1);
    }

    private static Data threeKeys() {
        return Data.of(1, 0, 1, 2);
    }

    static void declare(GltfSheet s) {
        normalized(s);
        sparse(s);
        layout(s);
    }

    private static void normalized(GltfSheet s) {
        s.rule(
                "normalised-integers",
                REQUIRED,
                "A normalised integer c means c / 127, c / 255, c / 32767 or c / 65535, and never less than -1.",
                GltfSheet.SPEC + "Accessor Data Types",
                "Check the divisor, the sign, the clamp of -128 and -32768, and that decoding comes before interpolation.");
        s.add(
                "normalised/weights-byte",
                "Weights as signed bytes, with 127 and -127.",
                oneChannel(
                        WEIGHTS,
                        LINEAR,
                        twoKeys(),
                        Data.of(1, 127, -127, -64, 32).normalized(BYTE)),
                times(0, 0.5, 1));
        s.add(
                "normalised/weights-unsigned-byte",
                "Weights as unsigned bytes, with values above 127.",
                oneChannel(
                        WEIGHTS, LINEAR, twoKeys(), Data.of(1, 255, 0, 51, 204).normalized(UNSIGNED_BYTE)),
                times(0, 0.5, 1));
        s.add(
                "normalised/weights-short",
                "Weights as signed shorts, with 32767 and -32767.",
                oneChannel(
                        WEIGHTS,
                        LINEAR,
                        twoKeys(),
                        Data.of(1, 32767, -32767, -8192, 16384).normalized(SHORT)),
                times(0, 0.5, 1));
        s.add(
                "normalised/weights-unsigned-short",
                "Weights as unsigned shorts, with values above 32767.",
                oneChannel(
                        WEIGHTS,
                        LINEAR,
                        twoKeys(),
                        Data.of(1, 65535, 0, 13107, 52428).normalized(UNSIGNED_SHORT)),
                times(0, 0.5, 1));
        s.add(
                "normalised/minus-128",
                "The byte -128 means -1.",
                oneChannel(
                        WEIGHTS, LINEAR, twoKeys(), Data.of(1, -128, 0, 0, -128).normalized(BYTE)),
                times(0, 0.5));
        s.catalog.slight(1.0 / 127);
        s.add(
                "normalised/minus-32768",
                "The short -32768 means -1.",
                oneChannel(
                        WEIGHTS,
                        LINEAR,
                        twoKeys(),
                        Data.of(1, -32768, 0, 0, -32768).normalized(SHORT)),
                times(0, 0.5));
        s.catalog.slight(1.0 / 32767);
        s.add(
                "normalised/rotation-byte",
                "Rotations as signed bytes.",
                oneChannel(
                        ROTATION,
                        LINEAR,
                        twoKeys(),
                        Data.of(4, 0, 0, 0, 127, 0, -90, 0, 90).normalized(BYTE)),
                times(0, 0.5, 1),
                Probe.ANIMATED,
                Probe.WORLD);
        s.add(
                "normalised/rotation-unsigned-byte",
                "Rotations as unsigned bytes.",
                oneChannel(
                        ROTATION,
                        LINEAR,
                        twoKeys(),
                        Data.of(4, 0, 0, 0, 255, 153, 0, 0, 204).normalized(UNSIGNED_BYTE)),
                times(0, 0.5, 1),
                Probe.ANIMATED,
                Probe.WORLD);
        s.add(
                "normalised/rotation-short",
                "Rotations as signed shorts.",
                oneChannel(
                        ROTATION,
                        LINEAR,
                        twoKeys(),
                        Data.of(4, 0, 0, 0, 32767, 0, 0, -23170, 23170).normalized(SHORT)),
                times(0, 0.5, 1));
        s.add(
                "normalised/rotation-unsigned-short",
                "Rotations as unsigned shorts.",
                oneChannel(
                        ROTATION,
                        LINEAR,
                        twoKeys(),
                        Data.of(4, 0, 0, 0, 65535, 0, 39321, 0, 52428).normalized(UNSIGNED_SHORT)),
                times(0, 0.5, 1));
        s.add(
                "normalised/cubic-tangents",
                "A cubic weights channel in shorts, whose tangents are normalised too.",
                oneChannel(
                        WEIGHTS,
                        CUBICSPLINE,
                        twoKeys(),
                        Data.of(1, 0, 0, 0, 32767, 32767, -16384, -32767, 8192, 16384, 0, 0, 0)
                                .normalized(SHORT)),
                times(0.25, 0.75));
    }

    private static void sparse(GltfSheet s) {
        s.rule(
                "sparse",
                REQUIRED,
                "A sparse accessor's listed elements replace those of its base, wherever the accessor is used.",
                GltfSheet.SPEC + "Sparse Accessors",
                "Apply the overlay in the one place that reads accessors, on a copy of the base.");
        for (Data.Component type : List.of(UNSIGNED_BYTE, UNSIGNED_SHORT, UNSIGNED_INT)) {
            String name = type.name().toLowerCase(Locale.ROOT).replace('_', '-');
            s.add(
                    "sparse/output-" + name + "-indices",
                    "The last two of three translations are replaced, by " + name + " indices.",
                    oneChannel(
                            TRANSLATION,
                            LINEAR,
                            threeKeys(),
                            Data.of(3, alongX(1, 2, 3))
                                    .replacing(1, 0, 8, 0)
                                    .replacing(2, 0, 0, 6)
                                    .sparseStorage(type, 0)),
                    times(0, 0.5, 1, 2));
        }
        s.add(
                "sparse/key-times",
                "The middle key time is replaced: 0.5 for 1.",
                oneChannel(TRANSLATION, LINEAR, threeKeys().replacing(1, 0.5), Data.of(3, alongX(0, 4, 1))),
                times(0.25, 0.5, 1.25));
        s.add(
                "sparse/byte-offsets",
                "The sparse indices and values start 8 bytes into their views.",
                oneChannel(
                        TRANSLATION,
                        LINEAR,
                        threeKeys(),
                        Data.of(3, alongX(1, 2, 3)).replacing(1, 0, 8, 0).sparseStorage(UNSIGNED_SHORT, 8)),
                times(0.5, 1));
        s.add(
                "sparse/normalised-values",
                "The replacements are normalised bytes, as the base is.",
                oneChannel(
                        WEIGHTS,
                        LINEAR,
                        twoKeys(),
                        Data.of(1, 0, 51, 102, 0).normalized(UNSIGNED_BYTE).replacing(3, 255)),
                times(0, 0.5, 1));
        ModelBuilder shared = new ModelBuilder();
        shared.clip("Clip")
                .add(
                        shared.node("Replaced"),
                        TRANSLATION,
                        LINEAR,
                        threeKeys(),
                        Data.of(3, alongX(1, 2, 3)).replacing(1, 0, 8, 0))
                .add(shared.node("Plain"), TRANSLATION, LINEAR, threeKeys(), Data.of(3, alongX(1, 2, 3)));
        ((ObjectNode) shared.json().at("/accessors/3"))
                .set("bufferView", shared.json().at("/accessors/1/bufferView"));
        s.add(
                "sparse/base-is-shared",
                "A plain accessor reads the same view, and must not see the replacement.",
                shared,
                times(1));
        ModelBuilder strided = new ModelBuilder();
        strided.node("Node")
                .showing(strided.mesh()
                        .primitive(Data.of(3, TRIANGLE)
                                .strided(20)
                                .replacing(1, 5, 6, 7)
                                .replacing(2, 8, 9, 4)));
        s.add(
                "sparse/strided-positions",
                "The base positions have a stride, and the replacements are tightly packed.",
                strided,
                times(0),
                Probe.POSITIONS);
        ModelBuilder skinned = new ModelBuilder();
        NodeBuilder joint = skinned.node("Joint");
        int skin = skinned.skin(
                Data.of(16, new Matrix4d().get(new double[16]))
                        .replacing(0, new Matrix4d().translation(0, -4, 0).get(new double[16])),
                List.of(joint));
        skinned.node("Skinned")
                .showing(skinned.mesh().flat(TRIANGLE).boundTo(0, 0, 0))
                .skinnedBy(skin);
        s.addSkinned("sparse/inverse-bind-matrices", "The one inverse bind matrix is replaced.", skinned, times(0));

        s.rule(
                "no-buffer-view",
                REQUIRED,
                "An accessor without a buffer view is all zeros, before any sparse replacement.",
                GltfSheet.SPEC + "Accessors",
                "A missing bufferView is not an error, and not view 0.");
        ModelBuilder zeroed = new ModelBuilder();
        zeroed.clip("Clip").add(zeroed.node("Node").at(1, 2, 3), TRANSLATION, LINEAR, twoKeys(), Data.zeros(3, 2));
        s.add("no-view/output", "A translation channel of zeros, on a node that rests elsewhere.", zeroed, times(0.5));
        s.add(
                "no-view/sparse-weights",
                "Weights are zeros but for one replacement.",
                oneChannel(WEIGHTS, LINEAR, twoKeys(), Data.zeros(1, 4).replacing(3, 1)),
                times(0, 0.5));
        s.add(
                "no-view/sparse-morph-target",
                "A morph target moves one vertex, and stores nothing else.",
                morphed(mesh -> mesh.target(Data.zeros(3, 3).replacing(1, 0, 0, 4), null)
                        .weights(0.5)),
                times(0),
                Probe.POSITIONS);
        s.add(
                "no-view/empty-morph-target",
                "The first of two morph targets stores nothing at all.",
                morphed(mesh -> mesh.target(Data.zeros(3, 3), null)
                        .target(alongX(1, 2, 3))
                        .weights(1, 1)),
                times(0),
                Probe.POSITIONS);
    }

    private static ModelBuilder morphed(UnaryOperator<MeshBuilder> targets) {
        ModelBuilder model = new ModelBuilder();
        model.node("Node").showing(targets.apply(model.mesh().primitive(Data.of(3, TRIANGLE))));
        return model;
    }

    private static void layout(GltfSheet s) {
        s.rule(
                "byte-layout",
                REQUIRED,
                "Element i is at the view's offset + the accessor's offset + i times the stride, which defaults to the element's size.",
                GltfSheet.SPEC + "Accessing Data from Buffer Views",
                "Add both offsets, honour byteStride on every vertex attribute, and use the view's own buffer.");
        s.add(
                "layout/accessor-offsets",
                "Key times and values start some way into their views.",
                oneChannel(
                        TRANSLATION,
                        LINEAR,
                        twoKeys().offset(4),
                        Data.of(3, alongX(1, 5)).offset(12)),
                times(0.25));
        ModelBuilder oneView = new ModelBuilder();
        int[] parts =
                oneView.file().addShared(false, twoKeys(), Data.of(3, alongX(1, 5)), Data.of(3, 1, 1, 1, 3, 5, 9));
        ClipBuilder clip = oneView.clip("Clip");
        NodeBuilder node = oneView.node("Node");
        clip.channel(node, TRANSLATION, clip.sampler(LINEAR, parts[0], parts[1]))
                .channel(node, SCALE, clip.sampler(LINEAR, parts[0], parts[2]));
        s.add(
                "layout/one-view-for-all",
                "Times, translations and scales follow each other in one view.",
                oneView,
                times(0.25));
        ModelBuilder twoBuffers = new ModelBuilder();
        twoBuffers.clip("Clip").linear(twoBuffers.node("A"), TRANSLATION, times(0, 1), alongX(0, 4));
        twoBuffers.file().startBuffer();
        twoBuffers.clip("Other").linear(twoBuffers.node("B"), TRANSLATION, times(0, 2), 0, 1, 0, 0, 9, 0);
        s.add(
                "layout/second-buffer",
                "The animation that plays is in the second of two buffers.",
                twoBuffers,
                times(0.5));
        ModelBuilder interleaved = new ModelBuilder();
        int[] attributes = interleaved
                .file()
                .addShared(
                        true,
                        Data.of(3, 0, 0, 1, 0, 1, 0, 1, 0, 0),
                        Data.of(3, TRIANGLE),
                        Data.of(4, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0).as(UNSIGNED_BYTE),
                        Data.of(4, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0));
        s.add(
                "layout/interleaved-skin",
                "Normals, positions, joints and weights share one strided view.",
                SkinCases.twoJoints(
                        interleaved,
                        interleaved
                                .mesh()
                                .primitive()
                                .attribute("NORMAL", attributes[0])
                                .attribute("POSITION", attributes[1])
                                .attribute("JOINTS_0", attributes[2])
                                .attribute("WEIGHTS_0", attributes[3])),
                times(1),
                Probe.POSITIONS,
                Probe.NORMALS);
        ModelBuilder offsetBinds = new ModelBuilder();
        NodeBuilder joint = offsetBinds.node("Joint").at(0, 1, 0);
        offsetBinds
                .node("Skinned")
                .showing(offsetBinds.mesh().flat(TRIANGLE).boundTo(0, 0, 0))
                .skinnedBy(offsetBinds.skin(
                        Data.of(16, new Matrix4d().translation(2, -3, 4).get(new double[16]))
                                .offset(64),
                        List.of(joint)));
        s.addSkinned(
                "layout/offset-bind-matrices",
                "The inverse bind matrices start 64 bytes into their view.",
                offsetBinds,
                times(0));
        ModelBuilder padded = new ModelBuilder();
        padded.node("Node")
                .showing(
                        padded.mesh().primitive(Data.of(3, TRIANGLE).strided(16).offset(4)));
        s.add(
                "layout/padded-positions",
                "Positions have a stride of 16 and an offset of 4.",
                padded,
                times(0),
                Probe.POSITIONS);
        s.add(
                "layout/strided-morph-target",
                "A morph target has a stride of 24.",
                morphed(mesh -> mesh.target(Data.of(3, alongX(1, 2, 3)).strided(24), null)
                        .weights(0.5)),
                times(0),
                Probe.POSITIONS);
    }
}
