package dev.keyproof.gltf;

import de.javagl.jgltf.model.ElementType;
import dev.keyproof.curve.VecArray;
import dev.keyproof.io.JsonPlace;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decodes accessors to doubles: strided, sparse, without a view, and normalised. */
final class Accessors {
    private final List<JsonPlace> accessors;
    private final BufferViews views;
    private final Map<Integer, VecArray> decoded = new HashMap<>();
    private final Map<String, Packed> packedByReference = new HashMap<>();
    private final Map<List<Object>, VecArray> unpacked = new HashMap<>();

    /**
     * Compressed data, of which an accessor gives only the type and the count.
     *
     * @param source equal for two of these only if they are the same data
     * @param elements decodes it, tightly packed
     */
    record Packed(Object source, Supplier<byte[]> elements) {}

    Accessors(JsonPlace json, BufferViews views) {
        this.accessors = json.get("accessors").items();
        this.views = views;
    }

    /** The elements of the accessor whose index is at {@code reference}, which must be of this type. */
    VecArray read(JsonPlace reference, ElementType type) {
        int index = reference.index(accessors.size(), "accessors");
        JsonPlace accessor = accessors.get(index);
        if (!accessor.get("type").text().equals(type.name())) {
            throw accessor.get("type").expected(type.name() + " for " + reference.path());
        }
        Packed packed = packedByReference.get(reference.path());
        int width = type.getNumComponents();
        return packed == null
                ? decoded.computeIfAbsent(index, unused -> decode(accessor, width, null))
                : unpacked.computeIfAbsent(List.of(index, packed.source()), unused -> decode(accessor, width, packed));
    }

    /** The accessor whose index is at {@code reference}. */
    JsonPlace at(JsonPlace reference) {
        return accessors.get(reference.index(accessors.size(), "accessors"));
    }

    /** Has this one reference read compressed data. Others to the same accessor keep their own. */
    void supply(JsonPlace reference, Packed packed) {
        packedByReference.put(reference.path(), packed);
    }

    /** Like {@link #read}, for elements that must be whole numbers from 0 up. */
    VecArray readIndices(JsonPlace reference, ElementType type) {
        VecArray indices = read(reference, type);
        for (double index : indices.toArray()) {
            if (index < 0 || index != Math.rint(index)) {
                throw reference.error("the accessor holds " + index + ", which cannot be an index");
            }
        }
        return indices;
    }

    /** Accounts for numbers that a caller is about to derive from accessors, which a file can reuse without end. */
    void reserve(long numbers, JsonPlace place) {
        views.budget().spend(numbers * Double.BYTES, place);
    }

    /** Whether the accessor whose index is at {@code reference} reads a view that has a stride. */
    boolean isStrided(JsonPlace reference) {
        JsonPlace view = at(reference).get("bufferView");
        return view.isPresent() && views.byteStride(view).isPresent();
    }

    private VecArray decode(JsonPlace accessor, int width, @Nullable Packed packed) {
        ComponentType type = ComponentType.at(accessor.get("componentType"));
        int count = accessor.get("count").count();
        if (count == 0) {
            throw accessor.get("count").expected("at least 1");
        }
        JsonPlace view = accessor.get("bufferView");
        double[] numbers = view.isPresent() && packed == null
                ? elements(accessor, type, count, width, views.byteStride(view).countOr(0))
                : zeros(accessor, (long) count * width);
        if (packed != null) {
            ByteBuffer bytes = ByteBuffer.wrap(packed.elements().get()).order(ByteOrder.LITTLE_ENDIAN);
            Arrays.setAll(numbers, i -> type.read(bytes, i * type.bytes));
        }
        if (accessor.get("sparse").isPresent()) {
            replaceSparse(accessor.get("sparse"), type, width, numbers);
        }
        boolean normalized = accessor.get("normalized").flagOr(false);
        for (int i = 0; i < numbers.length; i++) {
            if (!Double.isFinite(numbers[i])) {
                throw accessor.error("element " + i / width + " holds " + numbers[i] + "; numbers must be finite");
            }
            numbers[i] = normalized ? type.normalize(numbers[i]) : numbers[i];
        }
        return VecArray.of(width, numbers);
    }

    private double[] zeros(JsonPlace place, long size) {
        reserve(size, place);
        return new double[(int) size];
    }

    /** Reads from the {@code bufferView} and {@code byteOffset} of {@code source}. A stride of 0 means tightly packed. */
    private double[] elements(JsonPlace source, ComponentType type, int count, int width, int byteStride) {
        ByteBuffer bytes = views.bytes(source.get("bufferView"));
        int offset = source.get("byteOffset").countOr(0);
        int size = width * type.bytes;
        int stride = byteStride == 0 ? size : byteStride;
        if (stride < size) {
            throw source.error("its view's stride of " + stride + " bytes is less than an element's " + size);
        }
        long end = offset + (count - 1L) * stride + size;
        if (end > bytes.limit()) {
            throw source.error("the accessor is larger than its buffer view: " + count + " elements need " + end
                    + " bytes, and the view has " + bytes.limit());
        }
        double[] numbers = zeros(source, (long) count * width);
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = type.read(bytes, offset + i / width * stride + i % width * type.bytes);
        }
        return numbers;
    }

    private void replaceSparse(JsonPlace sparse, ComponentType type, int width, double[] numbers) {
        int count = sparse.get("count").count();
        JsonPlace indexSource = sparse.get("indices");
        double[] indices = elements(indexSource, ComponentType.at(indexSource.get("componentType")), count, 1, 0);
        double[] values = elements(sparse.get("values"), type, count, width, 0);
        int elementCount = numbers.length / width;
        for (int i = 0; i < count; i++) {
            if (!(indices[i] >= 0 && indices[i] < elementCount)) {
                throw indexSource.error(
                        "index " + (long) indices[i] + " is out of range; the number of elements is " + elementCount);
            }
            System.arraycopy(values, i * width, numbers, ((int) indices[i]) * width, width);
        }
    }
}
