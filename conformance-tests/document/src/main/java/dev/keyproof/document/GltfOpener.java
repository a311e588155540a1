package dev.keyproof.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.gltf.DracoDecoder;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.gltf.MeshoptDecoder;
import dev.keyproof.io.InputException;
import dev.keyproof.io.InputFiles;
import dev.keyproof.io.Json;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Opens a file for editing. Its textures are left out and its views and primitives decompressed; all else stays as it is. */
public final class GltfOpener {
    /** What a reader may pass over, as a phrase. */
    public static final String OPTIONAL_CONTENT = "extras or optional extensions";

    private static final int GLB_HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;

    private static final String DRACO = "KHR_draco_mesh_compression";

    private final GltfDocument document;
    private final MeshoptDecoder meshoptDecoder;
    private final DracoDecoder dracoDecoder;
    private final ObjectNode json;
    private final Map<Integer, ByteBuffer> buffers = new HashMap<>();
    private boolean spareBytes;

    private GltfOpener(GltfDocument document, MeshoptDecoder meshoptDecoder, DracoDecoder dracoDecoder) {
        this.meshoptDecoder = meshoptDecoder;
        this.dracoDecoder = dracoDecoder;
        this.document = document;
        this.json = document.json().node().deepCopy();
    }

    /** Takes a file that the reference can read. None if it cannot be edited. */
    public static Optional<GltfFile> open(Path file, MeshoptDecoder meshopt, DracoDecoder draco) {
        byte[] bytes = InputFiles.read(file);
        try {
            return new GltfOpener(GltfDocument.of(file, bytes.clone()), meshopt, draco).open(bytes);
        } catch (InputException | IllegalArgumentException | IndexOutOfBoundsException | UnavailableException unread) {
            // The reference reads only the buffers that it needs, so another may be missing or damaged.
            return Optional.empty();
        }
    }

    /** What opening this file takes out of it, as a phrase; empty if nothing. */
    private static String leftOut(JsonNode json) {
        String meshopt = needsMeshopt(json)
                ? "meshopt compression"
                : json.path("extensionsUsed").toString().contains("meshopt") ? OPTIONAL_CONTENT : "";
        return Stream.of(
                        meshopt,
                        json.path("extensionsUsed").toString().contains(DRACO) ? "Draco compression" : "",
                        json.has("images") && !pointsAtMaterials(json) ? "textures" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" or "));
    }

    private static boolean pointsAtMaterials(JsonNode json) {
        return json.findValuesAsText("pointer").stream().anyMatch(pointer -> pointer.startsWith("/materials/"));
    }

    private static boolean needsMeshopt(JsonNode json) {
        return json.path("extensionsRequired").toString().contains("meshopt");
    }

    private Optional<GltfFile> open(byte[] bytes) {

        if (pointsAtMaterials(json)
                && !Json.values(json.path("images"))
                        .allMatch(image -> image.path("uri").asText().startsWith("data:"))) {
            return Optional.empty();
        }
        List<byte[]> views = Json.values(json.path("bufferViews"))
                .map(view -> content((ObjectNode) view))
                .toList();
        for (JsonNode buffer : json.path("buffers")) {
            String uri = ((ObjectNode) buffer).without("extensions").path("uri").asText();
            if (uri.startsWith("data:")) {
                ((ObjectNode) buffer).put("uri", uri.substring(0, uri.indexOf(',') + 1));
            }
        }
        // A pointer may lead into a texture.
        if (json.has("images") && !pointsAtMaterials(json)) {
            json.remove(List.of("images", "textures", "samplers"));
            json.path("materials").forEach(material -> ((ObjectNode) material).retain("name", "doubleSided"));
        }
        boolean binary = GltfDocument.isBinary(bytes);
        GltfFile opened = new GltfFile(
                json,
                views,
                new Container(
                        binary,
                        binary ? extraChunks(bytes) : new byte[0],
                        spareBytes,
                        !binary
                                && json.findValues("componentType").stream()
                                        .anyMatch(JsonNode::isFloatingPointNumber)));
        opened.primitives()
                .filter(primitive -> primitive.path("extensions").has(DRACO))
                .forEach(primitive -> decompress(opened, primitive));
        opened.tidy();
        opened.setLostInOpening(leftOut(document.json().node()));
        return Optional.of(opened);
    }

    private void decompress(GltfFile file, ObjectNode primitive) {
        JsonNode draco = primitive.remove("extensions").path(DRACO);
        byte[] compressed = file.view(draco.path("bufferView")).array();
        int vertices = file.accessor(primitive.at("/attributes/POSITION")).count();
        Json.forEachMember(draco.path("attributes"), (name, id) -> {
            // Primitives may share an accessor and not its data, so each gets a copy.
            ObjectNode attributes = primitive.withObject("/attributes");
            attributes.put(
                    name,
                    file.add(
                            "accessors",
                            file.accessor(attributes.path(name)).json().deepCopy()));
            Accessor accessor = file.accessor(attributes.path(name));
            accessor.json()
                    .put(
                            "bufferView",
                            file.addView(
                                    dracoDecoder.attribute(
                                            compressed,
                                            id.asInt(),
                                            accessor.json().path("type").asText(),
                                            accessor.component().code,
                                            vertices),
                                    0))
                    .remove("byteOffset");
            accessor.layOut(
                    accessor.leastStride() == accessor.width() * accessor.component().bytes
                            ? 0
                            : accessor.leastStride(),
                    0);
        });
        if (primitive.has("indices")) {
            Accessor indices = file.accessor(primitive.path("indices"));
            primitive.put(
                    "indices",
                    indices.withValues(Arrays.stream(dracoDecoder.indices(compressed, vertices, indices.count()))
                            .asDoubleStream()
                            .toArray()));
        }
    }

    private byte[] extraChunks(byte[] glb) {
        ByteBuffer chunks = ByteBuffer.wrap(glb).order(ByteOrder.LITTLE_ENDIAN);
        int end = GLB_HEADER_BYTES;
        for (int known = document.binaryChunk().isPresent() ? 2 : 1; known > 0; known--) {
            end += CHUNK_HEADER_BYTES + chunks.getInt(end);
        }
        return Arrays.copyOfRange(glb, end, Math.max(end, chunks.getInt(8)));
    }

    private byte[] content(ObjectNode view) {
        Optional<JsonNode> packed = Json.values(view.path("extensions"))
                .filter(extension -> extension.has("mode") && needsMeshopt(json))
                .findFirst();
        view.remove("extensions");
        if (packed.isEmpty()) {
            return range(view);
        }
        JsonNode meshopt = packed.get();
        view.set("buffer", meshopt.path("buffer"));
        return meshoptDecoder.decode(
                range(meshopt),
                meshopt.path("count").asInt(),
                meshopt.path("byteStride").asInt(),
                meshopt.path("mode").asText(),
                meshopt.path("filter").asText("NONE"));
    }

    private byte[] range(JsonNode view) {
        ByteBuffer part = buffers.computeIfAbsent(view.path("buffer").asInt(), this::load)
                .slice(view.path("byteOffset").asInt(), view.path("byteLength").asInt());
        byte[] bytes = new byte[part.remaining()];
        part.get(bytes);
        return bytes;
    }

    private ByteBuffer load(int index) {
        JsonNode buffer = json.path("buffers").path(index);
        String uri = buffer.path("uri").asText();
        if (uri.isEmpty()) {
            return document.binaryChunk()
                    .orElseThrow(() -> new IllegalArgumentException("a buffer has no content"))
                    .slice();
        }
        if (uri.startsWith("data:")) {
            return ByteBuffer.wrap(Base64.getDecoder().decode(uri.substring(uri.indexOf(',') + 1)));
        }
        Path beside = Path.of(Container.pathOf(uri)).normalize();
        if (beside.isAbsolute()
                || beside.startsWith("..")
                || Files.isSymbolicLink(document.file().resolveSibling(beside))) {
            throw new IllegalArgumentException("a buffer is outside the model's folder");
        }
        byte[] bytes = InputFiles.read(document.file().resolveSibling(beside));
        spareBytes |= bytes.length > buffer.path("byteLength").asInt();
        return ByteBuffer.wrap(bytes);
    }
}
