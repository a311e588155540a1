package dev.keyproof.document;

import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Ways to store accessors together. None changes a value. */
public final class Layouts {
    private Layouts() {}

    /** Has an accessor read another's bytes, from the element {@code first} on. What differs must then be {@link #patch}ed. */
    public static void alias(Accessor accessor, Accessor holder, int first) {
        accessor.json().put("bufferView", holder.view()).put("byteOffset", holder.offset() + first * holder.step());
    }

    /** Gives an accessor the sparse data that turns its base into these stored numbers, if they differ. */
    public static void patch(Accessor accessor, double[] stored, Data.Component indexType, int offset) {
        List<double[]> wanted = Accessor.rows(stored, accessor.width());
        List<double[]> base = Accessor.rows(accessor.base(), accessor.width());
        int[] differing = IntStream.range(0, wanted.size())
                .filter(row -> !Arrays.equals(wanted.get(row), base.get(row)))
                .toArray();
        if (differing.length == 0) {
            return;
        }
        Data indices =
                Data.of(1, Arrays.stream(differing).asDoubleStream().toArray()).as(indexType);
        Data values = Data.of(
                        accessor.width(),
                        Arrays.stream(differing)
                                .mapToObj(wanted::get)
                                .flatMapToDouble(Arrays::stream)
                                .toArray())
                .as(accessor.component());
        ObjectNode sparse = accessor.json().putObject("sparse").put("count", differing.length);
        sparse.set("indices", placed(accessor.file(), indices, offset).put("componentType", indexType.code));
        sparse.set("values", placed(accessor.file(), values, offset));
    }

    private static ObjectNode placed(GltfFile file, Data data, int offset) {
        ObjectNode place = Json.object().put("bufferView", file.addView(AccessorWriter.laidOut(data, offset, 0), 0));
        return offset == 0 ? place : place.put("byteOffset", offset);
    }

    /** Puts vertex attributes of one length into one view, element by element. */
    public static void interleave(List<Accessor> attributes) {
        int stride = attributes.stream().mapToInt(Accessor::leastStride).sum();
        byte[] bytes = AccessorWriter.junk(stride * attributes.get(0).count());
        int[] starts = new int[attributes.size() + 1];
        for (int place = 0; place < attributes.size(); place++) {
            Accessor each = attributes.get(place);
            Data.of(each.width(), each.base()).as(each.component()).writeTo(bytes, starts[place], stride);
            starts[place + 1] = starts[place] + each.leastStride();
        }
        int view = attributes.get(0).file().addView(bytes, stride);
        IntStream.range(0, attributes.size())
                .forEach(place ->
                        attributes.get(place).json().put("bufferView", view).put("byteOffset", starts[place]));
    }

    /** Moves a view's bytes to the end of another of the same stride. Tidying then removes it. */
    public static void append(GltfFile file, int view, int onto) {
        byte[] head = file.view(IntNode.valueOf(onto)).array();
        byte[] tail = file.view(IntNode.valueOf(view)).array();
        int start = (head.length + 3) & ~3;
        byte[] joined = Arrays.copyOf(head, start + tail.length);
        System.arraycopy(tail, 0, joined, start, tail.length);
        file.setView(onto, joined);
        file.referencesTo("bufferViews")
                .filter(use -> use.index().asInt() == view)
                .map(GltfFile.Use::holder)
                .toList()
                .forEach(holder -> holder.put("bufferView", onto)
                        .put("byteOffset", start + holder.path("byteOffset").asInt()));
    }

    /** Cuts a view short, or makes it longer with zeros. It must still hold all that is read from it. */
    public static void resize(GltfFile file, int view, int length) {
        file.setView(view, Arrays.copyOf(file.view(IntNode.valueOf(view)).array(), length));
    }
}
