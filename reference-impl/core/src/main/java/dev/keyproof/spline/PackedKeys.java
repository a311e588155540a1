package dev.keyproof.spline;

import dev.keyproof.curve.Vec;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.IntStream;

/**
 * Keys as a packed spline holds them: three bytes of times for each, and 16 bits for each component of its value and
 * handles. A key is unpacked when it is asked for. Immutable.
 */
public final class PackedKeys extends AbstractList<SplineKey> implements RandomAccess {
    /** The key itself, its in-handle and its out-handle. */
    private static final int PARTS = 3;

    private final int width;
    private final byte[] times;
    private final short[] values;

    /**
     * Packs keys of one width.
     *
     * @throws IllegalArgumentException if a value is too large for half precision
     */
    public PackedKeys(List<SplineKey> keys) {
        width = keys.isEmpty() ? 0 : keys.get(0).value().size();
        times = new byte[PARTS * keys.size()];
        values = new short[width * times.length];
        for (int index = 0; index < keys.size(); index++) {
            SplineKey key = keys.get(index);
            store(PARTS * index, Packing.keyByte(key.time()), key.value());
            store(
                    PARTS * index + 1,
                    Packing.handleByte(key.in().time()),
                    key.in().value());
            store(
                    PARTS * index + 2,
                    Packing.handleByte(key.out().time()),
                    key.out().value());
        }
    }

    private void store(int part, byte time, Vec value) {
        times[part] = time;
        for (int i = 0; i < width; i++) {
            values[width * part + i] = Packing.halfBits(value.get(i));
        }
    }

    @Override
    public SplineKey get(int index) {
        return new SplineKey(
                Packing.keyTime(times[PARTS * index]),
                value(PARTS * index),
                handle(PARTS * index + 1),
                handle(PARTS * index + 2));
    }

    private SplineKey.Offset handle(int part) {
        return new SplineKey.Offset(Packing.handleTime(times[part]), value(part));
    }

    private Vec value(int part) {
        return Vec.of(IntStream.range(0, width)
                .mapToDouble(i -> Packing.half(values[width * part + i]))
                .toArray());
    }

    @Override
    public int size() {
        return times.length / PARTS;
    }

    /** The byte that holds a key's time, from 0 to 255. */
    public int timeByte(int index) {
        return Byte.toUnsignedInt(times[PARTS * index]);
    }

    /** The IEEE half-precision bits of one component of a key's value. */
    public short valueBits(int index, int component) {
        return values[width * PARTS * index + Objects.checkIndex(component, width)];
    }
}
