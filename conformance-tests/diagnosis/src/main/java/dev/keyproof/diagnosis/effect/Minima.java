package dev.keyproof.diagnosis.effect;

import dev.keyproof.curve.Interpolation;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds where a function of one number is least. */
final class Minima {
    private static final int INTERVALS = 32;
    private static final int MOST = 3;

    /** Each leaves two thirds of the interval, and together they leave less than a float can tell. */
    private static final int NARROWINGS = 36;

    private Minima() {}

    /** The first few local minima between two numbers. A level stretch has none. */
    static DoubleStream of(DoubleUnaryOperator function, double least, double most) {
        IntToDoubleFunction place =
                step -> Interpolation.lerp(least, most, Math.max(0, Math.min(1, (double) step / INTERVALS)));
        double[] values = IntStream.rangeClosed(0, INTERVALS)
                .mapToDouble(place)
                .map(function)
                .toArray();
        return IntStream.rangeClosed(0, INTERVALS)
                .filter(step -> step == 0
                        ? values[0] < values[1]
                        : values[step] < values[step - 1] && (step == INTERVALS || values[step] <= values[step + 1]))
                .limit(MOST)
                .mapToDouble(step -> narrow(function, place.applyAsDouble(step - 1), place.applyAsDouble(step + 1)));
    }

    private static double narrow(DoubleUnaryOperator function, double from, double to) {
        double low = from;
        double high = to;
        for (int round = 0; round < NARROWINGS; round++) {
            double third = (high - low) / 3;
            if (function.applyAsDouble(low + third) <= function.applyAsDouble(high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return (low + high) / 2;
    }
}
