package dev.keyproof.spline;

import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.Looping;
import java.util.Arrays;

/** Smoothed random numbers that repeat every unit of time. */
final class Noise {
    private static final int SIZE = 8192;
    private static final int SMOOTHING_PASSES = 3;

    private final double[] table;

    Noise(long seed, double frequency) {
        double[] values = draw((int) seed);
        int window = (int) Math.max(1, SIZE / Math.max(1, frequency));
        for (int pass = 0; pass < SMOOTHING_PASSES; pass++) {
            values = movingMean(values, window);
        }
        table = values;
    }

    /** The linear congruential generator of Microsoft's C library. Overflow of an int is its mod 2³². */
    private static double[] draw(int seed) {
        double[] values = new double[SIZE];
        int state = seed;
        for (int i = 0; i < SIZE; i++) {
            state = 214013 * state + 2531011;
            values[i] = ((state >>> 16) % 32768) / 32767.0;
        }
        return values;
    }

    private static double[] movingMean(double[] values, int window) {
        double[] means = new double[SIZE];
        double sum = Arrays.stream(values, 0, window).reduce(0, Double::sum);
        for (int i = 0; i < SIZE; i++) {
            means[i] = sum / window;
            sum += values[(i + window) % SIZE] - values[i];
        }
        return means;
    }

    double at(double time) {
        double position = SIZE * Looping.repeat(time, 1);
        int index = (int) position;
        return 2 * Interpolation.lerp(table[index], table[(index + 1) % SIZE], position - index) - 1;
    }
}
