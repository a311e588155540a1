package dev.keyproof.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.JsonWriter;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * How a glTF file is packaged, beyond what its JSON says.
 *
 * @param extraChunks what follows the BIN chunk of a .glb file
 * @param spareBytes whether files beside it are longer than their buffers
 * @param decimalIntegers whether the JSON has its indices and counts written as 3.0
 */
public record Container(boolean binary, byte[] extraChunks, boolean spareBytes, boolean decimalIntegers) {
    /** A .gltf file and nothing else. */
    public static final Container PLAIN = new Container(false, new byte[0], false, false);

    /** The start of the usual data URI. In a {@link GltfFile}, a data URI has no content. */
    public static final String EMBEDDED = "data:application/octet-stream;base64,";

    private static final int SPARE_BYTES = 8;
    private static final int GLB_HEADERS = 28;
    private static final Pattern STRING_OR_NUMBER = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|[-+.\\deE]+");

    /** This, as a .gltf file. */
    public Container asText() {
        return new Container(false, new byte[0], spareBytes, decimalIntegers);
    }

    /** The JSON text with ".0" after each whole number that stands as a value. */
    public static byte[] withDecimalIntegers(byte[] text) {
        return STRING_OR_NUMBER
                .matcher(new String(text, UTF_8))
                .replaceAll(token -> token.group().matches("-?\\d+") ? "$0.0" : "$0")
                .getBytes(UTF_8);
    }

    /** The files, by their paths from the first, which is called {@code name} and an ending. */
    Map<String, byte[]> pack(String name, ObjectNode document, List<byte[]> buffers) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        String main = name + (binary && !buffers.isEmpty() ? ".glb" : ".gltf");
        files.put(main, new byte[0]);
        for (int index = 0; index < buffers.size(); index++) {
            ObjectNode buffer = (ObjectNode) document.path("buffers").get(index);
            byte[] bytes = buffers.get(index);
            String uri = buffer.put("byteLength", bytes.length).path("uri").asText();
            if (uri.startsWith("data:")) {
                buffer.put("uri", uri + Base64.getEncoder().encodeToString(bytes));
            } else if (!uri.isEmpty()) {
                files.put(pathOf(uri), Arrays.copyOf(bytes, bytes.length + (spareBytes ? SPARE_BYTES : 0)));
            }
        }
        files.put(main, main.endsWith(".glb") ? glb(document, buffers.get(0), extraChunks) : text(document));
        return files;
    }

    private byte[] text(ObjectNode document) {
        byte[] plain = JsonWriter.pretty(document).getBytes(UTF_8);
        return decimalIntegers ? withDecimalIntegers(plain) : plain;
    }

    static String pathOf(String uri) {
        return URLDecoder.decode(uri.replace("+", "%2B"), UTF_8);
    }

    /** The container around a document and a buffer whose length is a multiple of 4. */
    private static byte[] glb(JsonNode document, byte[] binary, byte[] extraChunks) {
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
}
