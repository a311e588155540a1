package dev.keyproof.tangent;

import dev.keyproof.curve.Vec;

/** What a token is worth. */
public sealed interface TokenValue {
    /** A number, or a vector of them. */
    static TokenValue of(double... components) {
        return new Numbers(Vec.of(components));
    }

    /** One or more numbers, interpolated component by component. */
    record Numbers(Vec components) implements TokenValue {}

    /** A boolean; the nearest key gives it. */
    record Bool(boolean value) implements TokenValue {}

    /** A string; the nearest key gives it. */
    record Text(String value) implements TokenValue {}
}
