package dev.keyproof.spline;

import dev.keyproof.curve.Looping;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/**
 * An oscillation on top of a {@link Spline}.
 *
 * @param shape the wave, from −1 to 1
 * @param amplitude what the wave is scaled by
 * @param frequency cycles in a unit of time; for noise, how fine it is
 * @param multiply whether the wave multiplies the value, or is added to it
 * @param seed the start of the noise generator, of which 32 bits count
 */
public record Waveform(Shape shape, double amplitude, double frequency, boolean multiply, long seed) {
    /** The waves. {@link #toString()} gives the name that files use. */
    public enum Shape {
        SINE,
        SQUARE,
        SAWTOOTH,
        TRIANGLE,
        NOISE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The wave as a function of time, before any looping of that time. Build it once: noise fills a table. */
    public DoubleUnaryOperator wave() {
        return switch (shape) {
            case SINE -> time -> StrictMath.sin(2 * Math.PI * Looping.repeat(time * frequency, 1));
            case SQUARE -> time -> Looping.repeat(time * frequency, 1) < 0.5 ? 1 : -1;
            case SAWTOOTH -> time -> 2 * Looping.repeat(time * frequency, 1) - 1;
            case TRIANGLE -> time -> 2 * Looping.pingPong(time * frequency, 1) - 1;
            case NOISE -> new Noise(seed, frequency)::at;
        };
    }

    /** Combines one component of a spline's value with the wave's height. */
    public double apply(double value, double height) {
        return multiply ? value * amplitude * height : value + amplitude * height;
    }
}
