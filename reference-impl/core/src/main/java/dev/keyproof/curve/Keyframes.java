package dev.keyproof.curve;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Keys and the way to get from each to the next: glTF's three interpolation modes. */
public sealed interface Keyframes {
    /** When each key is. */
    KeyTimes times();

    /** One value for each key. */
    VecArray values();

    /** The same keys with {@code change} applied to every value and tangent. */
    Keyframes map(UnaryOperator<double[]> change);

    /** The same keys for one component alone. */
    default Keyframes component(int index) {
        UnaryOperator<VecArray> column = all -> VecArray.of(
                1,
                IntStream.range(0, all.count())
                        .mapToDouble(key -> all.get(key, index))
                        .toArray());
        if (this instanceof CubicSpline spline) {
            return new CubicSpline(
                    times(),
                    column.apply(spline.inTangents()),
                    column.apply(values()),
                    column.apply(spline.outTangents()));
        }
        return this instanceof Step
                ? new Step(times(), column.apply(values()))
                : new Linear(times(), column.apply(values()));
    }

    /** Each value holds until the next key. */
    record Step(KeyTimes times, VecArray values) implements Keyframes {
        /** Requires one value for each key. */
        public Step {
            requireOneEach(times, values);
        }

        @Override
        public Step map(UnaryOperator<double[]> change) {
            return new Step(times, values.map(change));
        }
    }

    /** A straight line between keys, or the short arc for rotations. */
    record Linear(KeyTimes times, VecArray values) implements Keyframes {
        /** Requires one value for each key. */
        public Linear {
            requireOneEach(times, values);
        }

        @Override
        public Linear map(UnaryOperator<double[]> change) {
            return new Linear(times, values.map(change));
        }
    }

    /** A Hermite spline. A key is an in-tangent, a value and an out-tangent; tangents are per second. */
    record CubicSpline(KeyTimes times, VecArray inTangents, VecArray values, VecArray outTangents)
            implements Keyframes {
        /** Requires one value and two tangents, all of one width, for each key. */
        public CubicSpline {
            requireOneEach(times, inTangents);
            requireOneEach(times, values);
            requireOneEach(times, outTangents);
            if (inTangents.width() != values.width() || outTangents.width() != values.width()) {
                throw new IllegalArgumentException("tangents must have the width of the values");
            }
        }

        @Override
        public CubicSpline map(UnaryOperator<double[]> change) {
            return new CubicSpline(times, inTangents.map(change), values.map(change), outTangents.map(change));
        }
    }

    private static void requireOneEach(KeyTimes times, VecArray vectors) {
        if (times.count() != vectors.count()) {
            throw new IllegalArgumentException(times.count() + " keys cannot have " + vectors.count() + " values");
        }
    }
}
