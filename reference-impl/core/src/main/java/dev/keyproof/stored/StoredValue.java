package dev.keyproof.stored;

import dev.keyproof.curve.Vec;
import java.util.Arrays;

/** The value of a key, or of a track at some time. */
public sealed interface StoredValue {
    /** Which of the nine kinds this is. */
    ValueKind kind();

    /** A Scalar. */
    static StoredValue of(double number) {
        return of(ValueKind.SCALAR, number);
    }

    /** A value of a numeric kind. */
    static StoredValue of(ValueKind kind, double... components) {
        return new Numeric(kind, Vec.of(components));
    }

    /** Any kind that can be interpolated. */
    record Numeric(ValueKind kind, Vec components) implements StoredValue {
        /** Requires as many finite components as the kind has. */
        public Numeric {
            if (kind.width() == 0 || components.size() != kind.width()) {
                throw new IllegalArgumentException("a " + kind + " cannot have " + components.size() + " components");
            }
        }

        /** {@code count} components from {@code start} on. */
        public double[] part(int start, int count) {
            return Arrays.copyOfRange(components.toArray(), start, start + count);
        }
    }

    /** A Bool. */
    record Bool(boolean value) implements StoredValue {
        @Override
        public ValueKind kind() {
            return ValueKind.BOOL;
        }
    }

    /** A Text. */
    record Text(String value) implements StoredValue {
        @Override
        public ValueKind kind() {
            return ValueKind.TEXT;
        }
    }
}
