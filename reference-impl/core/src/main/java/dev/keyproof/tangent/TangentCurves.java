package dev.keyproof.tangent;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/**
 * A map from token to a fixed value or a curve. Immutable: each edit gives a new map.
 *
 * @param frameRate frames a second, which only speeds per frame need
 * @param tokens in the document's order
 */
public record TangentCurves(OptionalDouble frameRate, Map<String, Token> tokens) {
    /** No tokens and no frame rate. */
    public static final TangentCurves EMPTY = new TangentCurves(OptionalDouble.empty(), Map.of());

    /** Requires a frame rate above 0, if there is one. */
    public TangentCurves {
        if (!(frameRate.orElse(1) > 0)) {
            throw new IllegalArgumentException("the frame rate must be above 0");
        }
        tokens = Collections.unmodifiableMap(new LinkedHashMap<>(tokens));
    }

    /** With {@code token} added or replaced. */
    public TangentCurves with(String name, Token token) {
        Map<String, Token> changed = new LinkedHashMap<>(tokens);
        changed.put(name, token);
        return new TangentCurves(frameRate, changed);
    }

    /** For each token, its value as a function of seconds. Build these once; each then samples in O(log keys). */
    public Map<String, DoubleFunction<TokenValue>> samplers() {
        Map<String, DoubleFunction<TokenValue>> samplers = new LinkedHashMap<>();
        tokens.forEach((name, token) -> samplers.put(
                name,
                token instanceof Token.Curve curve
                        ? new TangentSampler(curve, frameRate)::sample
                        : time -> ((Token.Fixed) token).value()));
        return samplers;
    }
}
