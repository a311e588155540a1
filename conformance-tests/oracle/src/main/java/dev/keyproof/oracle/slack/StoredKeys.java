package dev.keyproof.oracle.slack;

import dev.keyproof.adapter.Allowance;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.compare.Distance;
import java.util.Arrays;
import java.util.OptionalDouble;

/** What an engine may lose by storing keys in fewer bits. It may truncate, so each number may be a whole step off. */
final class StoredKeys {
    private static final int HALF_FLOAT_BITS = 11;
    private static final double LARGEST_HALF_FLOAT = 65504;
    private static final int LEAST_HALF_FLOAT_EXPONENT = -14;

    /**
     * In steps. Four components make 2. Keeping the smallest three, in steps √2 finer, makes √(3/2), and working the
     * largest out from them may double that.
     */
    private static final double QUATERNION_RADIUS = Math.sqrt(6);

    private final Freedoms freedoms;

    StoredKeys(Freedoms freedoms) {
        this.freedoms = freedoms;
    }

    /** How far a stored quaternion may be from a unit one. */
    double quaternionRadius() {
        return QUATERNION_RADIUS * freedoms.step(Allowance.ROTATION_BITS);
    }

    /** For a key with exactly this value. */
    Slack of(NodeProperty property, double[] value) {
        return of(property, value, true);
    }

    /** For a key whose components may be any numbers up to these sizes. */
    Slack upTo(NodeProperty property, double[] sizes) {
        return of(property, sizes, false);
    }

    private Slack of(NodeProperty property, double[] value, boolean exact) {
        if (property == NodeProperty.ROTATION) {
            return Slack.ofQuaternion(quaternionRadius());
        }
        OptionalDouble bits = freedoms.allowances().amount(Allowance.KEY_BITS);
        OptionalDouble weightBits = freedoms.allowances().amount(Allowance.MORPH_WEIGHT_BITS);
        double step = property == NodeProperty.WEIGHTS && weightBits.isPresent()
                ? 1 / (Math.pow(2, weightBits.getAsDouble()) - 1)
                : 0;
        return bits.isEmpty() && step == 0
                ? Slack.NONE
                : Slack.of(Distance.length(Arrays.stream(value)
                        .map(number -> (bits.isEmpty() ? 0 : error(number, (int) bits.getAsDouble(), exact))
                                + (number == 0 ? 0 : step))
                        .toArray()));
    }

    private static double error(double number, int bits, boolean exact) {
        boolean half = bits == HALF_FLOAT_BITS;
        if (half && Math.abs(number) > LARGEST_HALF_FLOAT) {
            return Double.POSITIVE_INFINITY;
        }
        double step = Math.scalb(
                1.0,
                Math.max(Math.getExponent(number), half ? LEAST_HALF_FLOAT_EXPONENT : Float.MIN_EXPONENT) - (bits - 1));
        return number == 0 || (exact && number % step == 0) ? 0 : step;
    }
}
