package dev.keyproof.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lays accessors out in a document's buffers. */
public final class BufferWriter {
    /** As a float, four of these bytes are about 49: wrong enough to show, and finite. */
    private static final byte JUNK = 0x42;

    private static final int ARRAY_BUFFER = 34962;

    private final ObjectNode json;
    private final List<ByteArrayOutputStream> buffers = new ArrayList<>(List.of(new ByteArrayOutputStream()));

    BufferWriter(ObjectNode json) {
        this.json = json;
    }

    /** What follows goes into a new buffer, unless this one is still empty. */
    public void startBuffer() {
        if (buffers.get(buffers.size() - 1).size() > 0) {
            buffers.add(new ByteArrayOutputStream());
        }
    }

    /** Adds an accessor with a view of its own, and returns its index. */
    public int add(Data data) {
        ObjectNode accessor = describe(data);
        if (data.hasView) {
            accessor.put("bufferView", viewOf(data, data.byteOffset, data.byteStride));
        }
        if (data.byteOffset > 0) {
            accessor.put("byteOffset", data.byteOffset);
        }
        if (!data.replacements.isEmpty()) {
            Data indices = Data.of(
                            1,
                            data.replacements.keySet().stream()
                                    .mapToDouble(index -> index)
                                    .toArray())
                    .as(data.sparseIndexType);
            Data values = Data.of(
                            data.width, Turns.row(data.replacements.values().toArray(double[][]::new)))
                    .as(data.component);
            ObjectNode sparse = accessor.putObject("sparse").put("count", indices.count());
            sparse.putObject("indices")
                    .put("bufferView", viewOf(indices, data.sparseOffset, 0))
                    .put("byteOffset", data.sparseOffset)
                    .put("componentType", data.sparseIndexType.code);
            sparse.putObject("values")
                    .put("bufferView", viewOf(values, data.sparseOffset, 0))
                    .put("byteOffset", data.sparseOffset);
        }
        return json.path("accessors").size() - 1;
    }

    /** Adds accessors that share one view, element by element if {@code interleaved} and else one after another. */
    public int[] addShared(boolean interleaved, Data... all) {
        int stride = Arrays.stream(all).mapToInt(Data::elementBytes).sum();
        ByteBuffer view = junk(Arrays.stream(all)
                .mapToInt(data -> data.count() * data.elementBytes())
                .sum());
        int start = 0;
        for (Data data : all) {
            data.writeTo(view, start, interleaved ? stride : data.elementBytes());
            describe(data).put("bufferView", json.path("bufferViews").size()).put("byteOffset", start);
            start += interleaved ? data.elementBytes() : data.count() * data.elementBytes();
        }
        append(view, interleaved ? stride : 0);
        return IntStream.range(
                        json.path("accessors").size() - all.length,
                        json.path("accessors").size())
                .toArray();
    }

    private ObjectNode describe(Data data) {
        ObjectNode accessor = json.withArray("accessors")
                .addObject()
                .put("type", data.width == 1 ? "SCALAR" : data.width == 16 ? "MAT4" : "VEC" + data.width)
                .put("componentType", data.component.code)
                .put("count", data.count());
        if (data.normalized) {
            accessor.put("normalized", true);
        }
        // Key times and positions must have bounds.
        if (data.width == 1 || data.width == 3) {
            accessor.set("min", Json.numbers(data.bounds(Math::min)));
            accessor.set("max", Json.numbers(data.bounds(Math::max)));
        }
        return accessor;
    }

    private int viewOf(Data data, int offset, int byteStride) {
        return append(laidOut(data, offset, byteStride), byteStride);
    }

    /** The bytes of a view of this data, with junk in every gap. */
    static ByteBuffer laidOut(Data data, int offset, int byteStride) {
        int stride = Math.max(byteStride, data.elementBytes());
        ByteBuffer view = junk(offset + stride * data.count());
        data.writeTo(view, offset, stride);
        return view;
    }

    private static ByteBuffer junk(int bytes) {
        byte[] junk = new byte[bytes];
        Arrays.fill(junk, JUNK);
        return ByteBuffer.wrap(junk).order(ByteOrder.LITTLE_ENDIAN);
    }

    private int append(ByteBuffer content, int byteStride) {
        ByteArrayOutputStream buffer = buffers.get(buffers.size() - 1);
        ObjectNode view = json.withArray("bufferViews")
                .addObject()
                .put("buffer", buffers.size() - 1)
                .put("byteOffset", buffer.size())
                .put("byteLength", content.capacity());
        if (byteStride > 0) {
            view.put("byteStride", byteStride).put("target", ARRAY_BUFFER);
        }
        for (int i = 0; i < content.capacity(); i++) {
            buffer.write(content.get(i));
        }
        buffer.writeBytes(new byte[-buffer.size() & 3]);
        return json.path("bufferViews").size() - 1;
    }

    List<byte[]> contents() {
        return buffers.stream()
                .map(ByteArrayOutputStream::toByteArray)
                .filter(bytes -> bytes.length > 0)
                .toList();
    }
}
