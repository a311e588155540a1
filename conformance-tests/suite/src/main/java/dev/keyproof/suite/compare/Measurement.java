package dev.keyproof.suite.compare;

import dev.keyproof.adapter.Value;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.request.Target;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A check, what the engine gave for it, and how far that is from what was expected. */
public record Measurement(Check check, @Nullable Value actual, double error) {
    public static Measurement of(Check check, List<Map<Target, Value>> samples) {
        Value actual = check.sample() < samples.size()
                ? check.select(samples.get(check.sample()).get(check.target()))
                : null;
        return of(check, actual);
    }

    /** The error is the distance to the nearest right value. */
    static Measurement of(Check check, @Nullable Value actual) {
        double error = Distance.between(check.metric(), check.expected(), actual);
        for (Value other : check.alternatives()) {
            error = Math.min(error, Distance.between(check.metric(), other, actual));
        }
        return new Measurement(check, actual, error);
    }

    /** NaN fails. */
    public boolean passes() {
        return error <= check.tolerance();
    }

    /** The error in tolerances: at most 1 for a pass. */
    public double usage() {
        if (error == 0) {
            return 0;
        }
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error / check.tolerance();
    }
}
