package dev.keyproof.draco;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import de.javagl.jgltf.model.GltfConstants;
import dev.keyproof.io.Json;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.stream.IntStream;

/** A glTF file whose one primitive holds Draco data. Unless that is asked for its positions, vertex n is at (n, 0, 0). */
final class Carrier {
    private static final int POSITION_BYTES = 12;

    private final ObjectNode json = Json.object();
    private final ObjectNode primitive;
    private final ObjectNode compression;
    private final int vertexCount;

    Carrier(byte[] compressed, int vertexCount) {
        this.vertexCount = vertexCount;
        json.putObject("asset").put("version", "2.0");
        json.put("scene", 0).putArray("scenes").addObject().putArray("nodes").add(0);
        json.putArray("nodes").addObject().put("mesh", 0);
        json.putArray("extensionsUsed").add("KHR_draco_mesh_compression");
        primitive = json.putArray("meshes").addObject().putArray("primitives").addObject();
        compression = primitive
                .putObject("extensions")
                .putObject("KHR_draco_mesh_compression")
                .put("bufferView", view(compressed));
        compression.putObject("attributes");
    }

    void addCompressed(String attribute, int id, String type, int componentType) {
        compression.withObject("/attributes").put(attribute, id);
        primitive.withObject("/attributes").put(attribute, accessor(type, componentType, vertexCount));
    }

    void addIndices(int count) {
        primitive.put("indices", accessor("SCALAR", GltfConstants.GL_UNSIGNED_INT, count));
    }

    byte[] toBytes() {
        if (!primitive.path("attributes").has("POSITION")) {
            ByteBuffer numbers =
                    ByteBuffer.allocate(POSITION_BYTES * vertexCount).order(ByteOrder.LITTLE_ENDIAN);
            IntStream.range(0, vertexCount).forEach(vertex -> numbers.putFloat(POSITION_BYTES * vertex, vertex));
            int positions = accessor("VEC3", GltfConstants.GL_FLOAT, vertexCount);
            ((ObjectNode) json.path("accessors").get(positions)).put("bufferView", view(numbers.array()));
            primitive.withObject("/attributes").put("POSITION", positions);
        }
        return json.toString().getBytes(UTF_8);
    }

    private int accessor(String type, int componentType, int count) {
        json.withArray("accessors")
                .addObject()
                .put("type", type)
                .put("componentType", componentType)
                .put("count", count);
        return json.path("accessors").size() - 1;
    }

    private int view(byte[] bytes) {
        int index = json.path("buffers").size();
        json.withArray("buffers")
                .addObject()
                .put("byteLength", bytes.length)
                .put(
                        "uri",
                        "data:application/octet-stream;base64,"
                                + Base64.getEncoder().encodeToString(bytes));
        json.withArray("bufferViews").addObject().put("buffer", index).put("byteLength", bytes.length);
        return index;
    }
}
