package dev.keyproof.document;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** The content of one accessor and how it is stored. Integers are given as stored, before any normalising. */
public final class Data {
    /** glTF's component types. */
    public enum Component {
        BYTE(5120, 1, 127),
        UNSIGNED_BYTE(5121, 1, 255),
        SHORT(5122, 2, 32767),
        UNSIGNED_SHORT(5123, 2, 65535),
        UNSIGNED_INT(5125, 4, 4294967295.0),
        FLOAT(5126, 4, 1);

        final int code;
        final int bytes;

        /** What a normalised 1 is stored as. */
        public final double largest;

        Component(int code, int bytes, double largest) {
            this.largest = largest;
            this.code = code;
            this.bytes = bytes;
        }

        /** The type of an accessor, or of sparse indices. */
        public static Component of(JsonNode holder) {
            int code = holder.path("componentType").asInt();
            for (Component type : values()) {
                if (type.code == code) {
                    return type;
                }
            }
            throw new IllegalArgumentException("there is no component type " + code);
        }

        double get(ByteBuffer buffer, int offset) {
            return switch (this) {
                case BYTE -> buffer.get(offset);
                case UNSIGNED_BYTE -> Byte.toUnsignedInt(buffer.get(offset));
                case SHORT -> buffer.getShort(offset);
                case UNSIGNED_SHORT -> Short.toUnsignedInt(buffer.getShort(offset));
                case UNSIGNED_INT -> (double) Integer.toUnsignedLong(buffer.getInt(offset));
                case FLOAT -> buffer.getFloat(offset);
            };
        }

        void put(ByteBuffer buffer, int offset, double number) {
            switch (this) {
                case BYTE, UNSIGNED_BYTE -> buffer.put(offset, (byte) (int) number);
                case SHORT, UNSIGNED_SHORT -> buffer.putShort(offset, (short) (int) number);
                case UNSIGNED_INT -> buffer.putInt(offset, (int) number);
                case FLOAT -> buffer.putFloat(offset, (float) number);
            }
        }
    }

    final int width;
    final double[] numbers;
    Component component = Component.FLOAT;
    boolean normalized;
    boolean hasView = true;
    int byteStride;
    int byteOffset;
    Component sparseIndexType = Component.UNSIGNED_SHORT;
    int sparseOffset;
    final Map<Integer, double[]> replacements = new TreeMap<>();

    private Data(int width, double[] numbers) {
        this.width = width;
        this.numbers = numbers;
    }

    /** Floats, in elements of 1 to 4 components or of 16. */
    public static Data of(int width, double... numbers) {
        if (numbers.length == 0 || numbers.length % width != 0) {
            throw new IllegalArgumentException(numbers.length + " numbers do not make elements of " + width);
        }
        return new Data(width, numbers);
    }

    /** An accessor without a buffer view. */
    public static Data zeros(int width, int count) {
        Data data = of(width, new double[width * count]);
        data.hasView = false;
        return data;
    }

    public Data as(Component type) {
        component = type;
        return this;
    }

    public Data normalized(Component type) {
        normalized = true;
        return as(type);
    }

    /** The gaps are filled with junk, which shows when it is read. */
    public Data strided(int bytes) {
        byteStride = bytes;
        return this;
    }

    /** Starts this far into its view, after junk. */
    public Data offset(int bytes) {
        byteOffset = bytes;
        return this;
    }

    /** Replaces one element sparsely. */
    public Data replacing(int index, double... element) {
        replacements.put(index, element);
        return this;
    }

    /** Stores sparse indices as this type, and both them and the values this far into their views. */
    public Data sparseStorage(Component indexType, int offset) {
        sparseIndexType = indexType;
        sparseOffset = offset;
        return this;
    }

    int count() {
        return numbers.length / width;
    }

    int elementBytes() {
        return width * component.bytes;
    }

    /** The least or the greatest stored value of each component, after sparse replacement. */
    double[] bounds(DoubleBinaryOperator pick) {
        return IntStream.range(0, width)
                .mapToDouble(i -> IntStream.range(0, count())
                        .mapToDouble(element -> {
                            double[] replaced = replacements.get(element);
                            return (float) (replaced == null ? numbers[element * width + i] : replaced[i]);
                        })
                        .reduce(pick)
                        .orElseThrow())
                .toArray();
    }

    void writeTo(byte[] bytes, int start, int stride) {
        ByteBuffer view = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < numbers.length; i++) {
            component.put(view, start + i / width * stride + i % width * component.bytes, numbers[i]);
        }
    }
}
