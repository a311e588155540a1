package dev.keyproof.spline;

/** The encodings of a packed spline: values in half precision, and times in bytes. */
public final class Packing {
    private static final double LARGEST_HALF = 65504;
    private static final int HALF_FRACTION_BITS = 10;
    private static final int HALF_MIN_EXPONENT = -14;

    private static final int HALF_SIGN = 0x8000;

    private Packing() {}

    /** The spline that is really evaluated: with {@link PackedKeys} if it is packed, else as it is. */
    public static Spline apply(Spline spline) {
        if (!spline.packed()) {
            return spline;
        }
        return new Spline(
                spline.mode(),
                spline.loop(),
                spline.rotation(),
                false,
                new PackedKeys(spline.keys()),
                spline.constant(),
                spline.waveform()
                        .map(wave -> new Waveform(
                                wave.shape(),
                                half(halfBits(wave.amplitude())),
                                half(halfBits(wave.frequency())),
                                wave.multiply(),
                                wave.seed())));
    }

    /** Byte 0 means 0 and byte b means (b + 1) / 256, so there is no 1 / 256. Ties go up. */
    static byte keyByte(double time) {
        double steps = time * 256;
        return (byte) (steps < 1 ? 0 : (int) Math.max(2, Math.floor(steps + 0.5)) - 1);
    }

    static double keyTime(byte stored) {
        return stored == 0 ? 0 : (Byte.toUnsignedInt(stored) + 1) / 256.0;
    }

    /** Byte b means b / 255. Ties go up. */
    static byte handleByte(double time) {
        return (byte) (int) Math.min(Math.floor(time * 255 + 0.5), 255);
    }

    static double handleTime(byte stored) {
        return Byte.toUnsignedInt(stored) / 255.0;
    }

    /** The bits of the nearest IEEE half-precision number; a tie goes to the even one, as IEEE has it. */
    static short halfBits(double value) {
        int exponent = Math.max(Math.getExponent(value), HALF_MIN_EXPONENT);
        double steps = Math.rint(Math.scalb(Math.abs(value), HALF_FRACTION_BITS - exponent));
        if (Math.scalb(steps, exponent - HALF_FRACTION_BITS) > LARGEST_HALF) {
            throw new IllegalArgumentException(value + " is too large to pack; half precision ends at 65504");
        }
        // The leading 1 of a normal number carries into the exponent's field.
        int magnitude = ((exponent - HALF_MIN_EXPONENT) << HALF_FRACTION_BITS) + (int) steps;
        return (short) (value < 0 ? HALF_SIGN | magnitude : magnitude);
    }

    static double half(short bits) {
        int magnitude = bits & (HALF_SIGN - 1);
        int doublings = Math.max((magnitude >> HALF_FRACTION_BITS) - 1, 0);
        double size = Math.scalb(
                (double) (magnitude - (doublings << HALF_FRACTION_BITS)),
                doublings + HALF_MIN_EXPONENT - HALF_FRACTION_BITS);
        return bits < 0 ? -size : size;
    }
}
