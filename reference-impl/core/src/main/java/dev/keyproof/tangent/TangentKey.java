package dev.keyproof.tangent;

/**
 * A key of a {@link Token.Curve}.
 *
 * @param time seconds
 * @param value of the same shape as the curve's other keys
 * @param in how the curve arrives
 * @param out how it leaves
 */
public record TangentKey(double time, TokenValue value, Side in, Side out) {
    /** Requires a finite time, and speeds of the value's shape. */
    public TangentKey {
        if (!Double.isFinite(time)) {
            throw new IllegalArgumentException("a key's time must be finite");
        }
        if (value instanceof TokenValue.Numbers numbers) {
            requireWidth(in, numbers.components().size());
            requireWidth(out, numbers.components().size());
        }
    }

    /** A numeric key that says nothing of its sides. */
    public static TangentKey at(double time, double... value) {
        return new TangentKey(time, TokenValue.of(value), Side.Plain.NOT_GIVEN, Side.Plain.NOT_GIVEN);
    }

    /** This key with other sides. */
    public TangentKey withSides(Side newIn, Side newOut) {
        return new TangentKey(time, value, newIn, newOut);
    }

    /** The number of components; -1 for a boolean and -2 for a string. */
    int shape() {
        if (value instanceof TokenValue.Numbers numbers) {
            return numbers.components().size();
        }
        return value instanceof TokenValue.Bool ? -1 : -2;
    }

    private static void requireWidth(Side side, int width) {
        Speed speed = side instanceof Side.Handle handle ? handle.speed() : new Speed.Automatic();
        if ((speed instanceof Speed.PerSecond second && second.speed().size() != width)
                || (speed instanceof Speed.PerFrame frame && frame.speed().size() != width)) {
            throw new IllegalArgumentException("a speed must have its value's shape: " + width + " components");
        }
    }
}
