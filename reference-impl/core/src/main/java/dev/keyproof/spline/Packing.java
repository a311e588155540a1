package dev.keyproof.spline;

import dev.keyproof.curve.Vec;
import java.util.Arrays;

/** The rounding of a packed spline: values to half precision, and times to bytes. */
public final class Packing {
    private static final double LARGEST_HALF = 65504;
    private static final int HALF_FRACTION_BITS = 10;
    private static final int HALF_MIN_EXPONENT = -14;

    private Packing() {}

    /** The spline that is really evaluated: rounded if it is packed, else as it is. */
    public static Spline apply(Spline spline) {
        if (!spline.packed()) {
            return spline;
        }
        return new Spline(
                spline.mode(),
                spline.loop(),
                spline.rotation(),
                false,
                spline.keys().stream()
                        .map(key -> new SplineKey(
                                keyTime(key.time()), half(key.value()), handle(key.in()), handle(key.out())))
                        .toList(),
                spline.constant(),
                spline.waveform()
                        .map(wave -> new Waveform(
                                wave.shape(),
                                half(wave.amplitude()),
                                half(wave.frequency()),
                                wave.multiply(),
                                wave.seed())));
    }

    /** Byte 0 means 0 and byte b means (b + 1) / 256, so there is no 1 / 256. Ties go up. */
    static double keyTime(double time) {
        double steps = time * 256;
        return steps < 1 ? 0 : Math.max(2, Math.floor(steps + 0.5)) / 256;
    }

    /** Byte b means b / 255. Ties go up. */
    private static SplineKey.Offset handle(SplineKey.Offset handle) {
        return new SplineKey.Offset(Math.min(Math.floor(handle.time() * 255 + 0.5), 255) / 255, half(handle.value()));
    }

    private static Vec half(Vec value) {
        return Vec.of(Arrays.stream(value.toArray()).map(Packing::half).toArray());
    }

    /** The nearest IEEE half-precision number; a tie goes to the even one, as IEEE has it. */
    static double half(double value) {
        double spacing = Math.scalb(1.0, Math.max(Math.getExponent(value), HALF_MIN_EXPONENT) - HALF_FRACTION_BITS);
        double rounded = Math.rint(value / spacing) * spacing;
        if (Math.abs(rounded) > LARGEST_HALF) {
            throw new IllegalArgumentException(value + " is too large to pack; half precision ends at 65504");
        }
        return rounded;
    }
}
