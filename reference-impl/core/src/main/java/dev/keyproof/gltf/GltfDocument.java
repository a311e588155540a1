package dev.keyproof.gltf;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.javagl.jgltf.model.io.RawGltfData;
import de.javagl.jgltf.model.io.RawGltfDataReader;
import dev.keyproof.io.InputException;
import dev.keyproof.io.InputFiles;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A glTF file taken out of its container, with nothing decoded yet.
 *
 * @param file where it came from; relative URIs start at its folder
 * @param json the JSON, whose numbers keep double precision
 * @param binaryChunk the BIN chunk of a .glb file, if there is one
 * @param warnings what parsing forgave; {@link GltfReader#decode} passes them on
 */
public record GltfDocument(Path file, JsonPlace json, Optional<ByteBuffer> binaryChunk, List<String> warnings) {
    private static final byte[] GLB_MAGIC = "glTF".getBytes(UTF_8);
    private static final int GLB_HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BIN_CHUNK = 0x004E4942;

    /** Requires glTF 2. */
    public GltfDocument {
        checkVersion(json.get("asset"));
    }

    /** A document that gave no warning. */
    public GltfDocument(Path file, JsonPlace json, Optional<ByteBuffer> binaryChunk) {
        this(file, json, binaryChunk, List.of());
    }

    /** Opens a .gltf or .glb file. */
    public static GltfDocument read(Path file) {
        return of(file, InputFiles.read(file));
    }

    /** Like {@link #read}, for a file whose bytes are at hand. It may write to them. */
    public static GltfDocument of(Path file, byte[] bytes) {
        return isBinary(bytes)
                ? unpack(file, bytes)
                : parse(file, InputFiles.decode(bytes, file.toString()), Optional.empty());
    }

    private static GltfDocument parse(Path file, String text, Optional<ByteBuffer> binaryChunk) {
        List<String> warnings = new ArrayList<>();
        JsonPlace json = Json.parseWithRepeats(text, file.toString(), warnings::add);
        return new GltfDocument(file, json, binaryChunk, List.copyOf(warnings));
    }

    /** Whether these bytes start as a .glb file does. */
    public static boolean isBinary(byte[] bytes) {
        return InputFiles.startsWith(bytes, GLB_MAGIC);
    }

    private static GltfDocument unpack(Path file, byte[] bytes) {
        String name = file.toString();
        int length = knownChunksEnd(name, ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
        // JglTF refuses the unknown chunks that a reader must ignore, so it is shown the file without them.
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(8, length);
        try {
            RawGltfData chunks = RawGltfDataReader.read(new ByteArrayInputStream(bytes, 0, length));
            byte[] json = new byte[chunks.getJsonData().remaining()];
            chunks.getJsonData().get(json);
            // Some exporters pad with zeros where the specification asks for spaces.
            String text = InputFiles.decode(json, name).trim();
            return parse(file, text, Optional.ofNullable(chunks.getBinaryData()));
        } catch (IOException e) {
            throw InputException.cannot("unpack", file, e);
        }
    }

    /** Checks the lengths that JglTF trusts, and returns where the JSON and BIN chunks end. */
    private static int knownChunksEnd(String name, ByteBuffer glb) {
        if (glb.limit() < GLB_HEADER_BYTES + CHUNK_HEADER_BYTES) {
            throw new InputException(
                    name, "GLB header", "the file is truncated: it has only " + glb.limit() + " bytes");
        }
        if (glb.getInt(4) != 2) {
            throw new InputException(
                    name,
                    "GLB header",
                    "this is binary glTF " + Integer.toUnsignedString(glb.getInt(4)) + ".0; only glTF 2.0 is read");
        }
        long declared = Integer.toUnsignedLong(glb.getInt(8));
        if (declared > glb.limit()) {
            throw new InputException(
                    name, "GLB header", "the file is truncated: it has " + glb.limit() + " of " + declared + " bytes");
        }
        if (glb.getInt(GLB_HEADER_BYTES + 4) != JSON_CHUNK) {
            throw new InputException(name, "byte " + GLB_HEADER_BYTES, "the first chunk is not JSON");
        }
        int end = chunkEnd(name, glb, GLB_HEADER_BYTES);
        boolean hasBinary = end + CHUNK_HEADER_BYTES <= glb.limit() && glb.getInt(end + 4) == BIN_CHUNK;
        return hasBinary ? chunkEnd(name, glb, end) : end;
    }

    private static int chunkEnd(String name, ByteBuffer glb, int start) {
        long end = Integer.toUnsignedLong(glb.getInt(start)) + start + CHUNK_HEADER_BYTES;
        if (end > glb.limit()) {
            throw new InputException(
                    name, "byte " + start, "the chunk runs past the end of the file, which may be truncated");
        }
        return (int) end;
    }

    private static void checkVersion(JsonPlace asset) {
        JsonPlace version = asset.get("version");
        if (!version.isPresent()) {
            throw version.error("missing, so this is not a glTF 2.0 file");
        }
        String number = version.node().asText();
        if (!number.matches("2(\\.\\d+)*")) {
            throw number.startsWith("1")
                    ? version.error("this is glTF 1.0; only glTF 2.0 is read")
                    : version.expected("\"2.0\"");
        }
        if (!asset.get("minVersion").textOr("2.0").equals("2.0")) {
            throw asset.get("minVersion").expected("\"2.0\", the only version that is read");
        }
    }
}
