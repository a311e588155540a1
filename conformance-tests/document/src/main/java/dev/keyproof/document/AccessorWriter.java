package dev.keyproof.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns {@link Data} into a document's accessors and views. */
final class AccessorWriter {
    /** As a float, four of these bytes are about 49: wrong enough to show, and finite. */
    private static final byte JUNK = 0x42;

    private static final int ARRAY_BUFFER = 34962;

    private AccessorWriter() {}

    static int add(GltfFile file, Data data) {
        ObjectNode accessor = describe(file, data);
        if (data.hasView) {
            accessor.put("bufferView", viewOf(file, data, data.byteOffset, data.byteStride));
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
                    .put("bufferView", viewOf(file, indices, data.sparseOffset, 0))
                    .put("byteOffset", data.sparseOffset)
                    .put("componentType", data.sparseIndexType.code);
            sparse.putObject("values")
                    .put("bufferView", viewOf(file, values, data.sparseOffset, 0))
                    .put("byteOffset", data.sparseOffset);
        }
        return file.json().path("accessors").size() - 1;
    }

    static int[] addShared(GltfFile file, boolean interleaved, Data... all) {
        int stride = Arrays.stream(all).mapToInt(Data::elementBytes).sum();
        byte[] view = junk(Arrays.stream(all)
                .mapToInt(data -> data.count() * data.elementBytes())
                .sum());
        int start = 0;
        for (Data data : all) {
            data.writeTo(view, start, interleaved ? stride : data.elementBytes());
            describe(file, data)
                    .put("bufferView", file.json().path("bufferViews").size())
                    .put("byteOffset", start);
            start += interleaved ? data.elementBytes() : data.count() * data.elementBytes();
        }
        append(file, view, interleaved ? stride : 0);
        return IntStream.range(
                        file.json().path("accessors").size() - all.length,
                        file.json().path("accessors").size())
                .toArray();
    }

    private static ObjectNode describe(GltfFile file, Data data) {
        ObjectNode accessor = file.json()
                .withArray("accessors")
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

    private static int viewOf(GltfFile file, Data data, int offset, int byteStride) {
        return append(file, laidOut(data, offset, byteStride), byteStride);
    }

    /** The bytes of a view of this data, with junk in every gap. */
    static byte[] laidOut(Data data, int offset, int byteStride) {
        int stride = Math.max(byteStride, data.elementBytes());
        byte[] view = junk(offset + stride * data.count());
        data.writeTo(view, offset, stride);
        return view;
    }

    static byte[] junk(int bytes) {
        byte[] junk = new byte[bytes];
        Arrays.fill(junk, JUNK);
        return junk;
    }

    /** Only vertex data has a stride. */
    private static int append(GltfFile file, byte[] content, int byteStride) {
        int view = file.addView(content, byteStride);
        if (byteStride > 0) {
            ((ObjectNode) file.json().path("bufferViews").get(view)).put("target", ARRAY_BUFFER);
        }
        return view;
    }
}
