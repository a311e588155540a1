package dev.keyproof.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One accessor of a {@link GltfFile}. Each change alters one thing about how it is stored, and keeps the rest. */
public record Accessor(GltfFile file, ObjectNode json) {
    private static final Map<String, Integer> WIDTHS =
            Map.of("SCALAR", 1, "VEC2", 2, "VEC3", 3, "VEC4", 4, "MAT2", 4, "MAT3", 9, "MAT4", 16);

    static boolean needsQuantization(String attribute, Accessor accessor) {
        return accessor.component() != Data.Component.FLOAT && attribute.matches("POSITION|NORMAL|TANGENT|TEXCOORD_.*");
    }

    public Data.Component component() {
        return Data.Component.of(json);
    }

    public boolean isNormalized() {
        return json.path("normalized").asBoolean();
    }

    public int count() {
        return json.path("count").asInt();
    }

    public int width() {
        return WIDTHS.getOrDefault(json.path("type").asText(), 1);
    }

    public int offset() {
        return json.path("byteOffset").asInt();
    }

    /** The view's stride; 0 if it has none. */
    public int stride() {
        return json.has("bufferView")
                ? file.json()
                        .path("bufferViews")
                        .path(json.path("bufferView").asInt())
                        .path("byteStride")
                        .asInt()
                : 0;
    }

    /** The index of its view; -1 if it has none. */
    public int view() {
        return json.path("bufferView").asInt(-1);
    }

    public int elementBytes() {
        return width() * component().bytes;
    }

    /** The bytes from one element to the next. */
    public int step() {
        return Math.max(stride(), elementBytes());
    }

    /** Where its last element ends in its view. */
    public int end() {
        return offset() + (count() - 1) * step() + elementBytes();
    }

    /** The least stride that a vertex attribute of this type can have. */
    public int leastStride() {
        return (width() * component().bytes + 3) & ~3;
    }

    /** The numbers as they are stored, after sparse replacement. */
    public double[] stored() {
        double[] numbers = base();
        JsonNode sparse = json.path("sparse");
        if (sparse.isObject()) {
            double[] indices = sparseIndices();
            double[] values = read(sparse.path("values"), component(), indices.length, width(), 0);
            for (int i = 0; i < indices.length; i++) {
                System.arraycopy(values, i * width(), numbers, ((int) indices[i]) * width(), width());
            }
        }
        return numbers;
    }

    /** The numbers as they are meant. */
    public double[] values() {
        double largest = component().largest;
        return isNormalized()
                ? Arrays.stream(stored())
                        .map(number -> Math.max(number / largest, -1))
                        .toArray()
                : stored();
    }

    /** The values, one element to a row. */
    public List<double[]> rows() {
        return rows(values(), width());
    }

    public static List<double[]> rows(double[] numbers, int width) {
        return IntStream.range(0, numbers.length / width)
                .mapToObj(row -> Arrays.copyOfRange(numbers, row * width, (row + 1) * width))
                .toList();
    }

    /** Adds a dense accessor of these values, stored like this one if they fit its type, and returns its index. */
    public int withValues(double[] values) {
        double scale = isNormalized() ? component().largest : 1;
        double least =
                component() == Data.Component.BYTE || component() == Data.Component.SHORT ? -component().largest : 0;
        double[] whole =
                Arrays.stream(values).map(value -> Math.rint(value * scale)).toArray();
        boolean fits = component() != Data.Component.FLOAT
                && IntStream.range(0, whole.length)
                        .allMatch(i -> Math.abs(whole[i] - values[i] * scale) < 1e-6
                                && whole[i] >= least
                                && whole[i] <= component().largest);
        Accessor added = new Accessor(file, json.deepCopy().without("sparse"));
        added.retype(fits ? component() : Data.Component.FLOAT, fits && isNormalized(), fits ? whole : values);
        return file.add("accessors", added.json);
    }

    /** Gives the base a view of its own with this layout. A stride of 0 means none. */
    public void layOut(int byteStride, int byteOffset) {
        write(base(), byteStride, byteOffset);
    }

    /** Writes the sparse values into the base. */
    public void makeDense() {
        double[] numbers = stored();
        json.remove("sparse");
        write(numbers, json.has("bufferView") ? stride() : 0, offset());
    }

    /** Stores the same values as another type, not normalised. Sparse data stays sparse. */
    public void storeAs(Data.Component type) {
        UnaryOperator<double[]> meant = numbers -> Arrays.stream(numbers)
                .map(number -> isNormalized() ? Math.max(number / component().largest, -1) : number)
                .toArray();
        double[] base = meant.apply(base());
        if (json.has("sparse")) {
            storeSparse(Data.Component.of(json.at("/sparse/indices")), type, meant);
        }
        retype(type, false, base);
    }

    /** Gives the sparse indices this type, and both them and the values views of their own. */
    public void storeSparse(Data.Component indexType) {
        storeSparse(indexType, component(), numbers -> numbers);
    }

    private void storeSparse(Data.Component indexType, Data.Component valueType, UnaryOperator<double[]> change) {
        double[] indices = sparseIndices();
        double[] values = change.apply(read(json.at("/sparse/values"), component(), indices.length, width(), 0));
        ObjectNode sparse = json.withObject("/sparse");
        sparse.putObject("indices")
                .put("bufferView", view(Data.of(1, indices).as(indexType), 0, 0))
                .put("componentType", indexType.code);
        sparse.putObject("values")
                .put("bufferView", view(Data.of(width(), values).as(valueType), 0, 0));
    }

    private void retype(Data.Component type, boolean normalized, double[] base) {
        int padding = stride() == 0 ? -1 : stride() - leastStride();
        int offset = (offset() + 3) & ~3;
        json.put("componentType", type.code).remove("normalized");
        if (normalized) {
            json.put("normalized", true);
        }
        write(base, padding < 0 ? 0 : leastStride() + padding, offset);
    }

    private void write(double[] base, int byteStride, int byteOffset) {
        json.put("count", base.length / width())
                .put("bufferView", view(Data.of(width(), base).as(component()), byteStride, byteOffset))
                .remove("byteOffset");
        if (byteOffset > 0) {
            json.put("byteOffset", byteOffset);
        }
        if (json.has("min")) {
            Data all = Data.of(width(), stored());
            json.set("min", Json.numbers(all.bounds(Math::min)));
            json.set("max", Json.numbers(all.bounds(Math::max)));
        }
    }

    private int view(Data data, int byteStride, int byteOffset) {
        return file.addView(AccessorWriter.laidOut(data, byteOffset, byteStride), byteStride);
    }

    double[] base() {
        return json.has("bufferView")
                ? read(json, component(), count(), width(), stride())
                : new double[count() * width()];
    }

    /** The elements that sparse data replaces. Only for an accessor that has any. */
    public double[] sparseIndices() {
        JsonNode indices = json.at("/sparse/indices");
        return read(
                indices, Data.Component.of(indices), json.at("/sparse/count").asInt(), 1, 0);
    }

    private double[] read(JsonNode source, Data.Component type, int count, int width, int byteStride) {
        ByteBuffer bytes = file.view(source.path("bufferView"));
        int start = source.path("byteOffset").asInt();
        int step = Math.max(byteStride, width * type.bytes);
        double[] numbers = new double[count * width];
        Arrays.setAll(numbers, i -> type.get(bytes, start + i / width * step + i % width * type.bytes));
        return numbers;
    }
}
