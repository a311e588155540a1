package dev.keyproof.oracle.slack;

import dev.keyproof.adapter.Allowance;
import dev.keyproof.adapter.Allowances;
import java.util.OptionalDouble;

/**
 * The ways in which an engine may differ from the reference, beyond float32 rounding.
 *
 * @param approximatesSlerp it may use nlerp, a corrected nlerp or a normalised sum, and may mix them with slerp
 * @param splitsMatrices it may recover local values from its matrices, which leaves them open under a mirror
 *
 */
public record Freedoms(boolean approximatesSlerp, boolean splitsMatrices, Allowances allowances) {
    /** The spacing of signed fractions of so many bits, if the engine stores them; else 0. */
    double step(Allowance bits) {
        OptionalDouble count = allowances.amount(bits);
        return count.isPresent() ? signedStep((int) count.getAsDouble()) : 0;
    }

    static double signedStep(int bits) {
        return 1.0 / ((1 << (bits - 1)) - 1);
    }

    /** The spacing of fractions from 0 to 1 of so many bits, if the engine stores them; else 0. */
    double unsignedStep(Allowance bits) {
        OptionalDouble count = allowances.amount(bits);
        return count.isPresent() ? 1.0 / ((1 << (int) count.getAsDouble()) - 1) : 0;
    }
}
