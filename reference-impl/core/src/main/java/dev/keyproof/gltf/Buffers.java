package dev.keyproof.gltf;

import dev.keyproof.io.InputException;
import dev.keyproof.io.InputFiles;
import dev.keyproof.io.JsonPlace;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Loads a document's buffers on first use, from its BIN chunk, data URIs, and files that it is allowed to reach. */
final class Buffers {
    private static final Pattern SCHEME_OR_HOST = Pattern.compile("^([a-zA-Z][a-zA-Z0-9+.-]*:|[/\\\\]{2})");

    private final GltfDocument document;
    private final List<JsonPlace> buffers;
    private final @Nullable Path widerRoot;
    private final Map<Integer, ByteBuffer> loaded = new HashMap<>();
    private final Map<Path, byte[]> files = new HashMap<>();

    Buffers(GltfDocument document, @Nullable Path widerRoot) {
        this.document = document;
        this.buffers = document.json().get("buffers").items();
        this.widerRoot = widerRoot;
    }

    /** The bytes that an object with {@code buffer}, {@code byteOffset} and {@code byteLength} members spans. */
    ByteBuffer range(JsonPlace view) {
        int index = view.get("buffer").index(buffers.size(), "buffers");
        ByteBuffer buffer = loaded.computeIfAbsent(index, this::load);
        int offset = view.get("byteOffset").countOr(0);
        int length = view.get("byteLength").count();
        if ((long) offset + length > buffer.limit()) {
            throw view.error("the view ends at byte " + ((long) offset + length) + ", but buffer " + index + " has "
                    + buffer.limit());
        }
        return buffer.slice(offset, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer load(int index) {
        JsonPlace buffer = buffers.get(index);
        JsonPlace uri = buffer.get("uri");
        ByteBuffer bytes = uri.isPresent()
                ? ByteBuffer.wrap(fetch(uri))
                : document.binaryChunk()
                        .filter(chunk -> index == 0)
                        .orElseThrow(
                                () -> buffer.error("the buffer has no uri, and is not the BIN chunk of a .glb file"));
        int declared = buffer.get("byteLength").count();
        if (bytes.remaining() < declared) {
            throw buffer.error("the buffer is truncated: it has " + bytes.remaining() + " of " + declared + " bytes");
        }
        return bytes.slice(bytes.position(), declared);
    }

    private byte[] fetch(JsonPlace uri) {
        if (uri.text().regionMatches(true, 0, "data:", 0, 5)) {
            return decodeDataUri(uri);
        }
        Path file = resolve(uri);
        try {
            return files.computeIfAbsent(file, InputFiles::read);
        } catch (InputException e) {
            throw uri.error(String.valueOf(e.getMessage()));
        }
    }

    private static byte[] decodeDataUri(JsonPlace uri) {
        String text = uri.text();
        int comma = text.indexOf(',');
        if (!text.regionMatches(true, comma - 7, ";base64", 0, 7)) {
            throw uri.error("a data URI must be base64");
        }
        try {
            return Base64.getDecoder().decode(InputFiles.percentDecoded(text.substring(comma + 1)));
        } catch (IllegalArgumentException e) {
            throw uri.error("the data URI is not valid base64");
        }
    }

    private Path resolve(JsonPlace uri) {
        String text = uri.text();
        if (SCHEME_OR_HOST.matcher(text).find()) {
            throw uri.error(
                    "'" + text + "' is not a relative path; only files beside the model and data URIs are read");
        }
        try {
            Path folder = Objects.requireNonNull(
                            document.file().toAbsolutePath().getParent())
                    .toRealPath();
            Path file = InputFiles.resolve(
                            folder, InputFiles.percentDecoded(text).replace('\\', '/'))
                    .normalize();
            // Links are followed before the check, so that one cannot lead out of the folder.
            Path real = Files.exists(file) ? file.toRealPath() : file;
            if (!real.startsWith(folder) && (widerRoot == null || !real.startsWith(widerRoot.toRealPath()))) {
                throw uri.error("'" + text + "' is outside the model's folder; name a wider root (--root) to allow it");
            }
            if (!Files.exists(real)) {
                throw uri.error("the buffer '" + text + "' is missing: there is no file " + file);
            }
            return real;
        } catch (IllegalArgumentException e) {
            throw uri.error("'" + text + "' cannot be the name of a file");
        } catch (IOException e) {
            throw InputException.cannot("find the buffers of", document.file(), e);
        }
    }
}
