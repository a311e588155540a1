package dev.keyproof.oracle.slack;

import dev.keyproof.adapter.Value;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.request.Values;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

/** What a correct engine may lose by computing in single precision. docs/tolerances.md has the reasoning. */
public final class Float32 {
    /** The spacing of floats at 1. */
    public static final double EPSILON = 0x1p-23;

    /** The relative error allowed for one stage: an interpolation, or one level of a hierarchy. */
    public static final double STAGE = 16 * EPSILON;

    /** The relative error allowed in a time. */
    public static final double CLOCK = 4 * EPSILON;

    /** One stage's error in a unit quaternion, as an angle: a rotation turns twice as far as its quaternion. */
    public static final double ROTATION_DEGREES = Math.toDegrees(2 * STAGE);

    private static final MathContext VALUE_DIGITS = new MathContext(10);
    private static final MathContext TOLERANCE_DIGITS = new MathContext(2, RoundingMode.UP);
    private static final double NOISE = 1e-13;

    private Float32() {}

    /** The nearest number that a float holds exactly. */
    public static double round(double number) {
        return (float) number;
    }

    /** One stage's error in a value computed from numbers up to {@code size}, which counts as at least 1. */
    public static double stage(double size) {
        return STAGE * Math.max(1, size);
    }

    /** A check as goldens hold it: ten digits of the value, and two of the tolerance, rounded up. */
    public static Check tidy(Check check, double tolerance) {
        Value expected = check.expected();
        return check.expecting(expected == null ? null : tidy(expected), roundedUp(tolerance))
                .orElse(check.alternatives().stream().map(Float32::tidy).toList());
    }

    private static Value tidy(Value value) {
        if (!(value instanceof Value.Numbers all)) {
            return value;
        }
        double[] numbers = all.numbers().clone();
        Arrays.setAll(
                numbers, index -> Math.abs(numbers[index]) < NOISE ? 0 : Values.round(numbers[index], VALUE_DIGITS));
        return Value.of(numbers);
    }

    /** A tolerance to two digits. */
    public static double roundedUp(double tolerance) {
        return Values.round(tolerance, TOLERANCE_DIGITS);
    }
}
