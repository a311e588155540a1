package dev.keyproof.generator.gltf;

import static dev.keyproof.generator.gltf.Models.TRIANGLE;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.morphing;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.oracle.model.ClipBuilder.Mode.CUBICSPLINE;
import static dev.keyproof.oracle.model.ClipBuilder.Mode.LINEAR;
import static dev.keyproof.oracle.model.Data.Component.BYTE;
import static dev.keyproof.oracle.model.Data.Component.SHORT;
import static dev.keyproof.oracle.model.Data.Component.UNSIGNED_BYTE;
import static dev.keyproof.oracle.model.Turns.negated;
import static dev.keyproof.oracle.model.Turns.row;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.SCALE;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.scene.NodeProperty.WEIGHTS;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.model.ClipBuilder;
import dev.keyproof.oracle.model.Data;
import dev.keyproof.oracle.model.MeshBuilder;
import dev.keyproof.oracle.model.ModelBuilder;
import dev.keyproof.oracle.model.NodeBuilder;
import dev.keyproof.oracle.model.Turns;
import dev.keyproof.scene.NodeProperty;
import java.util.List;
import java.util.function.Function;

/** The extensions that are capabilities of their own. */
final class ExtensionCases {
    private static final String QUANTIZATION = "KHR_mesh_quantization";
    private static final String POINTER = "KHR_animation_pointer";

    private ExtensionCases() {}

    static void declare(GltfSheet s) {
        quantization(s);
        pointers(s);
        meshopt(s);
    }

    private static ModelBuilder quantized(Function<MeshBuilder, MeshBuilder> mesh) {
        ModelBuilder model = new ModelBuilder().using(QUANTIZATION, true);
        model.node("Node").at(1, 0, 0).scaled(0.5, 0.5, 0.5).turned(Turns.z(90)).showing(mesh.apply(model.mesh()));
        return model;
    }

    private static void quantization(GltfSheet s) {
        s.rule(
                "quantization",
                REQUIRED,
                "Positions, normals and morph targets may be integers, which are fractions only if the accessor is normalised.",
                QUANTIZATION,
                "Honour the normalized flag, the sign, and the padding of each element to four bytes.");
        s.add(
                "quantized/short-positions",
                "Positions are plain signed shorts.",
                quantized(mesh -> mesh.primitive(Data.of(3, 100, 0, 0, 0, 200, 0, -100, -100, 300)
                        .as(SHORT)
                        .strided(8))),
                times(0),
                Probe.POSITIONS);
        s.add(
                "quantized/byte-positions",
                "Positions are normalised unsigned bytes.",
                quantized(mesh -> mesh.primitive(Data.of(3, 255, 0, 0, 0, 204, 0, 51, 102, 153)
                        .normalized(UNSIGNED_BYTE)
                        .strided(4))),
                times(0),
                Probe.POSITIONS);
        s.add(
                "quantized/byte-normals",
                "Normals are normalised signed bytes.",
                quantized(mesh -> mesh.primitive(Data.of(3, TRIANGLE))
                        .attribute(
                                "NORMAL",
                                Data.of(3, 127, 0, 0, 0, -127, 0, 0, 90, -90)
                                        .normalized(BYTE)
                                        .strided(4))),
                times(0),
                Probe.NORMALS);
        s.add(
                "quantized/morph-target",
                "Positions are normalised shorts, and their morph target is normalised bytes.",
                quantized(mesh -> mesh.primitive(Data.of(3, 32767, 0, 0, 0, 16384, 0, 0, 0, -8192)
                                .normalized(SHORT)
                                .strided(8))
                        .target(
                                Data.of(3, 0, 127, 0, -64, 0, 0, 0, 0, 32)
                                        .normalized(BYTE)
                                        .strided(4),
                                null)
                        .weights(0.5)),
                times(0),
                Probe.POSITIONS);
        ModelBuilder skinned = new ModelBuilder().using(QUANTIZATION, true);
        s.add(
                "quantized/skinned",
                "Skinned positions are plain unsigned bytes.",
                SkinCases.twoJoints(
                        skinned,
                        skinned.mesh()
                                .primitive(Data.of(3, 1, 0, 0, 0, 200, 0, 3, 1, 2)
                                        .as(UNSIGNED_BYTE)
                                        .strided(4))
                                .boundTo(0, 1, 1)),
                times(1),
                Probe.POSITIONS);
    }

    private static ModelBuilder pointing(NodeProperty property, ClipBuilder.Mode mode, double... values) {
        ModelBuilder model = new ModelBuilder().using(POINTER, false);
        NodeBuilder node = property == WEIGHTS ? morphing(model, "Node", 2).weights(0, 0) : model.node("Node");
        model.node("Child").below(node).at(2, 0, 0);
        model.clip("Clip").add(node, property, mode, times(0, 1), values).throughPointer();
        return model;
    }

    private static void pointers(GltfSheet s) {
        s.rule(
                "animation-pointer",
                REQUIRED,
                "A pointer to a node's translation, rotation, scale or weights acts as the core channel does.",
                POINTER,
                "Route node pointers to the same code as core channels, with slerp for rotations.");
        s.add(
                "pointer/translation",
                "A pointer to /nodes/0/translation.",
                pointing(TRANSLATION, LINEAR, 0, 0, 0, 4, 8, -12),
                times(0.25, 0.5, 1));
        s.add(
                "pointer/rotation",
                "A pointer to /nodes/0/rotation takes the short arc, and the child follows.",
                pointing(ROTATION, LINEAR, row(Turns.z(0), negated(Turns.z(90)))),
                times(0.5),
                Probe.ANIMATED,
                Probe.WORLD);
        s.add(
                "pointer/cubic-scale",
                "A cubic pointer to /nodes/0/scale.",
                pointing(SCALE, CUBICSPLINE, 0, 0, 0, 1, 1, 1, 2, 0, 0, 0, 4, 0, 2, 3, 4, 0, 0, 0),
                times(0.25, 0.5));
        s.add(
                "pointer/weights",
                "A pointer to /nodes/0/weights.",
                pointing(WEIGHTS, LINEAR, 0, 1, 1, 0.5),
                times(0.25));
        ModelBuilder mixed = new ModelBuilder().using(POINTER, false);
        NodeBuilder node =
                mixed.node("Node").showing(mixed.mesh().flat(TRIANGLE).set("material", mixed.material(1, 1, 1)));
        mixed.clip("Clip")
                .add(node, WEIGHTS, LINEAR, times(0, 1), 0, 1)
                .throughPointer("/materials/0/pbrMetallicRoughness/roughnessFactor")
                .linear(node, TRANSLATION, times(0, 1), alongX(0, 4));
        s.add(
                "pointer/beside-a-material",
                "A pointer to a material does not disturb the core channel after it.",
                mixed,
                times(0.5),
                Probe.LOCAL);
    }

    private static void meshopt(GltfSheet s) {
        s.rule(
                "meshopt",
                REQUIRED,
                "A meshopt-compressed view is decoded, and its filter applied, before any accessor reads it.",
                "EXT_meshopt_compression, KHR_meshopt_compression",
                "Rotations use the quaternion filter and translations the exponential one; the fallback buffer has no content.");
        for (String extension : List.of("ext", "khr")) {
            s.catalog.ifAvailable(
                    "meshopt/" + extension,
                    () -> s.catalog.workshop().checkedIn("gltf/packed/character-" + extension + ".glb"),
                    input -> {
                        double[] when = times(0, 0.25, 0.40625);
                        s.add(
                                "meshopt/" + extension + "/animation",
                                "The project's character, packed by gltfpack, walks.",
                                input,
                                s.request(input, 1, when, Probe.ANIMATED));
                        s.add(
                                "meshopt/" + extension + "/vertices",
                                "Its vertices, which are compressed and quantised.",
                                input,
                                s.request(input, 1, when, Probe.POSITIONS));
                    });
        }
    }
}
