package dev.keyproof.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** Builds one glTF document. Every root node goes into the default scene, unless scenes are given. */
public final class ModelBuilder {
    private static final int GLB_HEADERS = 28;

    private final ObjectNode json = Json.object();
    private final BufferWriter buffers = new BufferWriter(json);

    public ModelBuilder() {
        json.putObject("asset").put("version", "2.0").put("generator", "Keyproof");
    }

    /** The document so far, for whatever has no method here. */
    public ObjectNode json() {
        return json;
    }

    public BufferWriter buffers() {
        return buffers;
    }

    /** A new root node; an empty name leaves it unnamed. */
    public NodeBuilder node(String name) {
        return new NodeBuilder(named("nodes", name), json.path("nodes").size() - 1);
    }

    public MeshBuilder mesh() {
        return new MeshBuilder(buffers, named("meshes", ""), json.path("meshes").size() - 1);
    }

    public ClipBuilder clip(String name) {
        return new ClipBuilder(buffers, named("animations", name));
    }

    /** Adds a double-sided material of this linear colour, and returns its index. */
    public int material(double red, double green, double blue) {
        named("materials", "")
                .put("doubleSided", true)
                .putObject("pbrMetallicRoughness")
                .put("metallicFactor", 0)
                .set("baseColorFactor", Json.numbers(red, green, blue, 1));
        return json.path("materials").size() - 1;
    }

    /** Adds a skin, and returns its index. Null leaves the inverse bind matrices out. */
    public int skin(@Nullable Data inverseBindMatrices, List<NodeBuilder> joints) {
        ObjectNode skin = named("skins", "");
        joints.stream().map(NodeBuilder::index).forEach(skin.putArray("joints")::add);
        if (inverseBindMatrices != null) {
            skin.put("inverseBindMatrices", buffers.add(inverseBindMatrices));
        }
        return json.path("skins").size() - 1;
    }

    /** Adds a skin whose inverse bind matrices are there, and are all the identity. Returns its index. */
    public int skinAtOrigin(List<NodeBuilder> joints) {
        return skin(
                Data.of(
                        16,
                        Turns.row(Collections.nCopies(joints.size(), new Matrix4d().get(new double[16]))
                                .toArray(double[][]::new))),
                joints);
    }

    /** Adds a skin that is bound in the joints' rest pose, and returns its index. */
    public int skinAtRest(List<NodeBuilder> joints) {
        return skin(
                Data.of(
                        16,
                        Turns.row(joints.stream()
                                .map(joint -> joint.restWorld().invertAffine().get(new double[16]))
                                .toArray(double[][]::new))),
                joints);
    }

    /** Gives the file these scenes, each as the indices of its roots, and names the one to show. */
    @SafeVarargs
    public final ModelBuilder scenes(int shown, List<Integer>... roots) {
        ArrayNode scenes = json.put("scene", shown).putArray("scenes");
        for (List<Integer> scene : roots) {
            scene.forEach(scenes.addObject().putArray("nodes")::add);
        }
        return this;
    }

    /** Declares an extension. */
    public ModelBuilder using(String extension, boolean required) {
        json.withArray("extensionsUsed").add(extension);
        if (required) {
            json.withArray("extensionsRequired").add(extension);
        }
        return this;
    }

    private ObjectNode named(String array, String name) {
        ObjectNode added = json.withArray(array).addObject();
        return name.isEmpty() ? added : added.put("name", name);
    }

    /** A .gltf file with its buffers embedded. */
    public byte[] toGltf() {
        return JsonWriter.pretty(finished(bytes -> "data:application/octet-stream;base64,"
                        + Base64.getEncoder().encodeToString(bytes)))
                .getBytes(UTF_8);
    }

    /** A .gltf file whose one buffer, {@link #binary()}, is at {@code uri}. */
    public byte[] toGltf(String uri) {
        return JsonWriter.pretty(finished(bytes -> uri)).getBytes(UTF_8);
    }

    /** The first buffer. */
    public byte[] binary() {
        return binary(0);
    }

    public byte[] binary(int buffer) {
        return buffers.contents().get(buffer);
    }

    /** A .glb file with the first buffer as its chunk, and the second at {@code uri}. */
    public byte[] toGlb(String uri) {
        return glb(finished(bytes -> Arrays.equals(bytes, binary()) ? "" : uri), binary(), new byte[0]);
    }

    /** A .glb file with the first buffer as its chunk and the others embedded, and {@code extraChunks} after its own. */
    public byte[] toGlb(byte... extraChunks) {
        return glb(
                finished(bytes -> Arrays.equals(bytes, binary())
                        ? ""
                        : Container.EMBEDDED + Base64.getEncoder().encodeToString(bytes)),
                binary(),
                extraChunks);
    }

    /** The container around a document and a buffer whose length is a multiple of 4. */
    static byte[] glb(JsonNode document, byte[] binary, byte[] extraChunks) {
        byte[] line = JsonWriter.line(document).getBytes(UTF_8);
        byte[] padding = " ".repeat(-line.length & 3).getBytes(UTF_8);

        byte[] glb = new byte[GLB_HEADERS + line.length + padding.length + binary.length + extraChunks.length];
        ByteBuffer.wrap(glb)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("glTF".getBytes(UTF_8))
                .putInt(2)
                .putInt(glb.length)
                .putInt(line.length + padding.length)
                .put("JSON".getBytes(UTF_8))
                .put(line)
                .put(padding)
                .putInt(binary.length)
                .put("BIN\0".getBytes(UTF_8))
                .put(binary)
                .put(extraChunks);
        return glb;
    }

    private ObjectNode finished(Function<byte[], String> uriOf) {
        ObjectNode whole = json.deepCopy();
        if (!whole.has("scenes")) {
            Set<Integer> children = json.path("nodes").findValues("children").stream()
                    .flatMap(Json::values)
                    .map(JsonNode::asInt)
                    .collect(Collectors.toSet());
            ArrayNode roots =
                    whole.put("scene", 0).putArray("scenes").addObject().putArray("nodes");
            IntStream.range(0, json.path("nodes").size())
                    .filter(node -> !children.contains(node))
                    .forEach(roots::add);
        }
        for (byte[] bytes : buffers.contents()) {
            ObjectNode buffer = whole.withArray("buffers").addObject().put("byteLength", bytes.length);
            Optional.of(uriOf.apply(bytes)).filter(uri -> !uri.isEmpty()).ifPresent(uri -> buffer.put("uri", uri));
        }
        // Storage is the least interesting part, so it goes last.
        for (String member : List.of("accessors", "bufferViews", "buffers")) {
            Optional.ofNullable(whole.remove(member)).ifPresent(value -> whole.set(member, value));
        }
        return whole;
    }
}
