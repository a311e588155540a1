package dev.keyproof.gltf;

import dev.keyproof.io.InputException;
import dev.keyproof.io.JsonPlace;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The bytes of a document's buffer views, decompressed where they need it. */
final class BufferViews {
    private final List<JsonPlace> views;
    private final Buffers buffers;
    private final @Nullable MeshoptDecoder meshopt;
    private final MemoryBudget budget = new MemoryBudget();
    private final Map<Integer, ByteBuffer> loaded = new HashMap<>();

    BufferViews(JsonPlace json, Buffers buffers, @Nullable MeshoptDecoder meshopt) {
        this.views = json.get("bufferViews").items();
        this.buffers = buffers;
        this.meshopt = meshopt;
    }

    MemoryBudget budget() {
        return budget;
    }

    /** The little-endian bytes of the view whose index is at {@code reference}. */
    ByteBuffer bytes(JsonPlace reference) {
        return loaded.computeIfAbsent(indexAt(reference), index -> load(views.get(index)));
    }

    /** The {@code byteStride} member of the view whose index is at {@code reference}. */
    JsonPlace byteStride(JsonPlace reference) {
        return views.get(indexAt(reference)).get("byteStride");
    }

    private int indexAt(JsonPlace reference) {
        return reference.index(views.size(), "buffer views");
    }

    private ByteBuffer load(JsonPlace view) {
        for (String extension : RequiredExtensions.MESHOPT) {
            JsonPlace compressed = view.get("extensions").get(extension);
            if (compressed.isPresent()) {
                return fallback(view).orElseGet(() -> decompress(compressed, extension));
            }
        }
        return buffers.range(view);
    }

    /** The same bytes uncompressed, which a file need not have, or ship. */
    private Optional<ByteBuffer> fallback(JsonPlace view) {
        try {
            return Optional.of(buffers.range(view));
        } catch (InputException absent) {
            return Optional.empty();
        }
    }

    private ByteBuffer decompress(JsonPlace compressed, String extension) {
        MeshoptDecoder decoder = meshopt;
        if (decoder == null) {
            throw compressed.error("reading " + extension + " needs the keyproof-meshopt module");
        }
        ByteBuffer range = buffers.range(compressed);
        byte[] source = new byte[range.remaining()];
        range.get(source);
        int count = compressed.get("count").count();
        int byteStride = compressed.get("byteStride").count();
        budget.spend((long) count * byteStride, compressed);
        byte[] plain = compressed.check(() -> decoder.decode(
                source,
                count,
                byteStride,
                compressed.get("mode").text(),
                compressed.get("filter").textOr("NONE")));
        return ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN);
    }
}
