package dev.keyproof.adapter;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Something that an engine computed. */
public sealed interface Value {
    /** A scalar, vector, quaternion or colour; or a transform, as its translation, rotation and scale in a row. */
    static Value of(double... numbers) {
        return new Numbers(numbers.clone());
    }

    /** A boolean. */
    static Value of(boolean value) {
        return new Bool(value);
    }

    /** A string. */
    static Value of(String value) {
        return new Text(value);
    }

    /** Numbers, which nobody changes afterwards. */
    record Numbers(double[] numbers) implements Value {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Numbers that && Arrays.equals(numbers, that.numbers);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(numbers);
        }

        @Override
        public String toString() {
            return Arrays.toString(numbers);
        }
    }

    /** A boolean. */
    record Bool(boolean value) implements Value {}

    /** A string. */
    record Text(String value) implements Value {}

    /** A picture. */
    record Image(BufferedImage pixels) implements Value {}
}
