package dev.keyproof.diagnosis.wording;

import dev.keyproof.adapter.Value;
import dev.keyproof.suite.cases.Agreement;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.results.Impact;
import dev.keyproof.suite.run.Evidence;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Measures how much misses matter. */
public final class Impacts {
    private Impacts() {}

    /** {@code shown} holds the answers whose errors count; {@code evidence} is the whole run. */
    public static Impact of(List<Evidence> misses, List<Evidence> shown, List<Evidence> evidence) {
        return new Impact(
                misses.stream().anyMatch(miss -> miss.asked().level() == Level.REQUIRED),
                shown.stream().mapToDouble(Impacts::relativeError).max().orElse(Double.NaN),
                publicModels(misses),
                publicModels(evidence).size(),
                0);
    }

    private static Set<String> publicModels(List<Evidence> some) {
        return some.stream()
                .map(Evidence::asked)
                .filter(asked ->
                        asked.input().isAsset() && !asked.rule().source().equals(Agreement.REQUIRED.source()))
                .map(asked -> asked.input().main())
                .collect(Collectors.toSet());
    }

    private static double relativeError(Evidence found) {
        if (found.comparison().objection().isPresent()) {
            return Double.POSITIVE_INFINITY;
        }
        double size = size(found);
        return found.comparison().measurements().stream()
                .filter(each -> !each.passes() && !(each.check().target() instanceof Target.OfAction))
                .mapToDouble(each -> relativeError(each, size))
                .map(error -> Double.isNaN(error) ? Double.POSITIVE_INFINITY : error)
                .max()
                .orElse(0);
    }

    /** An angle counts by how far it moves a point at the model's size from the pivot. Scales, weights and images are shares already. */
    private static double relativeError(Measurement wrong, double size) {
        Check check = wrong.check();
        return switch (check.metric()) {
            case ROTATION, DIRECTION -> 2 * Math.sin(Math.toRadians(wrong.error()) / 2);
            case DISTANCE ->
                Target.Part.SCALE.isOf(check.target()) || Target.Part.WEIGHTS.isOf(check.target())
                        ? wrong.error()
                        : wrong.error() / size;
            case MATRIX -> wrong.error() / Math.max(1, size);
            case LENGTH, EXACT, IMAGE -> wrong.error();
        };
    }

    /** The diagonal of the box around the origin and every expected place; for a curve, its largest value. 1 if that is 0. */
    private static double size(Evidence found) {
        double[] low = new double[3];
        double[] high = new double[3];
        for (Check check : found.golden().checks()) {
            boolean isPlace = !(check.target() instanceof Target.InModel)
                    || Target.Part.TRANSLATION.isOf(check.target())
                    || Target.Attribute.POSITIONS.isOf(check.target())
                    || check.metric() == Metric.MATRIX;
            if (isPlace && check.expected() instanceof Value.Numbers expected) {
                double[] place = Arrays.copyOf(
                        Arrays.copyOfRange(
                                expected.numbers(),
                                check.metric() == Metric.MATRIX ? 12 : 0,
                                expected.numbers().length),
                        3);
                Arrays.setAll(low, axis -> Math.min(low[axis], place[axis]));
                Arrays.setAll(high, axis -> Math.max(high[axis], place[axis]));
            }
        }
        double diagonal = Distance.between(Metric.DISTANCE, low, high);
        return diagonal > 0 ? diagonal : 1;
    }
}
