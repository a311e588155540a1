package dev.keyproof.features.specimen;

import java.util.Arrays;
import java.util.stream.Stream;

/** One key of a channel. Its tangents are zeros unless the channel is a cubic spline. */
public record Key(double time, double[] in, double[] value, double[] out) {
    /** A key with no tangents. */
    public static Key of(double time, double[] value) {
        return new Key(time, new double[value.length], value, new double[value.length]);
    }

    public Key at(double otherTime) {
        return new Key(otherTime, in, value, out);
    }

    public Key with(double[] otherValue) {
        return new Key(time, in, otherValue, out);
    }

    public boolean hasTangents() {
        return Stream.of(in, out).flatMapToDouble(Arrays::stream).anyMatch(number -> number != 0);
    }
}
