package dev.keyproof.generator.gltf;

import static dev.keyproof.document.ClipBuilder.Mode.LINEAR;
import static dev.keyproof.document.Data.Component.BYTE;
import static dev.keyproof.document.Data.Component.SHORT;
import static dev.keyproof.document.Data.Component.UNSIGNED_BYTE;
import static dev.keyproof.generator.gltf.Models.TRIANGLE;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.suite.cases.Level.REQUIRED;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.Container;
import dev.keyproof.document.Data;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.suite.cases.Input;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** The extensions that make files smaller. */
final class CompressionCases {
    private static final String QUANTIZATION = "KHR_mesh_quantization";
    private static final String MESHOPT = "EXT_meshopt_compression";
    private static final int SEQUENCE_HEADER = 0xd1;
    private static final int SEQUENCE_TAIL_BYTES = 4;

    private CompressionCases() {}

    static void declare(GltfSheet s) {
        quantization(s);
        meshopt(s);
        indexSequences(s);
        draco(s);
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
                                .attribute("NORMAL", Models.normals(3))
                                .boundTo(0, 1, 1)),
                times(1),
                Probe.POSITIONS);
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

    /** The INDICES mode is for indices that make no triangles. Here it holds those of a sparse accessor. */
    private static void indexSequences(GltfSheet s) {
        int[] replaced = {1, 2, 70, 199};
        Data keys = Data.of(3, new double[3 * 200]);
        Arrays.stream(replaced).forEach(key -> keys.replacing(key, key, 1, 0));
        ModelBuilder model = Models.visible(
                        Models.oneChannel(TRANSLATION, LINEAR, Data.of(1, Models.numbers(200, key -> key)), keys))
                .using(MESHOPT, true);
        ObjectNode document = (ObjectNode) Json.parse(model.toGltf(), "model").node();
        byte[] sequence = indexSequence(replaced);
        document.withArrayProperty("buffers")
                .addObject()
                .put("byteLength", sequence.length)
                .put("uri", Container.EMBEDDED + Base64.getEncoder().encodeToString(sequence));
        document.withArrayProperty("buffers")
                .addObject()
                .put("byteLength", 2 * replaced.length)
                .putObject("extensions")
                .putObject(MESHOPT)
                .put("fallback", true);
        ((ObjectNode) document.path("bufferViews")
                        .get(model.json()
                                .at("/accessors/1/sparse/indices/bufferView")
                                .asInt()))
                .put("buffer", 2)
                .put("byteOffset", 0)
                .putObject("extensions")
                .putObject(MESHOPT)
                .put("buffer", 1)
                .put("byteLength", sequence.length)
                .put("byteStride", 2)
                .put("count", replaced.length)
                .put("mode", "INDICES");
        Input input = s.catalog.fixture(
                "meshopt/indices-mode.gltf", JsonWriter.pretty(document).getBytes(UTF_8));
        s.catalog.ifAvailable(
                "meshopt/indices-mode",
                () -> input,
                same -> s.add(
                        "meshopt/indices-mode",
                        "The indices of a sparse output are compressed in the INDICES mode.",
                        input,
                        times(1, 2.5, 69.5, 70, 198.75),
                        Probe.ANIMATED));
    }

    /** Rising indices, each as four times its step from the last, seven bits to a byte. */
    private static byte[] indexSequence(int... indices) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(SEQUENCE_HEADER);
        for (int place = 0; place < indices.length; place++) {
            int code = 4 * (indices[place] - (place == 0 ? 0 : indices[place - 1]));
            for (; code >= 128; code >>= 7) {
                bytes.write(code | 128);
            }
            bytes.write(code);
        }
        bytes.writeBytes(new byte[SEQUENCE_TAIL_BYTES]);
        return bytes.toByteArray();
    }

    private static void draco(GltfSheet s) {
        s.rule(
                "draco",
                REQUIRED,
                "A Draco-compressed primitive gives its attributes by their ids, with its vertices in the order that is decoded.",
                "KHR_draco_mesh_compression",
                "Look attributes up by the extension's ids, and keep the vertices' order: morph targets lie outside the compressed data.");
        Map<String, String> packed = new TreeMap<>(Map.of(
                "skinned",
                "A skinned tube, compressed by glTF-Transform.",
                "morphed",
                "A tube whose morph targets lie beside its compressed vertices."));
        packed.forEach((name, description) -> s.catalog.ifAvailable(
                "draco/" + name,
                () -> s.catalog.workshop().checkedIn("gltf/packed/draco-" + name + ".glb"),
                input -> s.add("draco/" + name, description, input, times(1), Probe.POSITIONS)));
    }
}
