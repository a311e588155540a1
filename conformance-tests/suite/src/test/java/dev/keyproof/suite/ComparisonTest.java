package dev.keyproof.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Comparison;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.Target;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final Target A = new Target.Curve("a");
    private static final Target B = new Target.Curve("b");
    private static final Golden GOLDEN = new Golden(
            false,
            List.of(0.0, 1.0),
            Map.of(),
            List.of(
                    check(0, A, 1, null),
                    check(1, A, 2, null),
                    check(0, B, 3, WeightConvention.NORMALIZE),
                    check(0, B, 30, WeightConvention.FILL_REST)));

    private static Check check(int sample, Target target, double expected, WeightConvention convention) {
        return new Check(sample, target, Check.WHOLE, Metric.DISTANCE, Value.of(expected), 0.5, convention);
    }

    private static Observation answer(double firstA, double secondA, double b) {
        return new Observation.Samples(
                List.of(Map.of(A, Value.of(firstA), B, Value.of(b)), Map.of(A, Value.of(secondA))));
    }

    private static Comparison compare(Golden golden, Observation observation) {
        return Comparison.of(golden, WeightConvention.NORMALIZE, observation);
    }

    @Test
    void anErrorOfExactlyTheTolerancePasses() {
        assertThat(compare(GOLDEN, answer(1.5, 2, 3)).passes()).isTrue();
        assertThat(compare(GOLDEN, answer(1.25, 2, 3)).usage()).isEqualTo(0.5);
        assertThat(compare(GOLDEN, answer(1.5, 2, 3)).headline()).isEmpty();
        assertThat(compare(GOLDEN, answer(1.5001, 2, 3)).passes()).isFalse();
    }

    @Test
    void anExactMatchUsesNoneOfAToleranceOfZero() {
        assertThat(new Measurement(new Check(0, A, Check.WHOLE, Metric.EXACT, null, 0, null), null, 0).usage())
                .isZero();
    }

    @Test
    void eachConventionHasItsOwnGolden() {
        assertThat(compare(GOLDEN, answer(1, 2, 30)).passes()).isFalse();
        assertThat(Comparison.of(GOLDEN, WeightConvention.FILL_REST, answer(1, 2, 30))
                        .passes())
                .isTrue();
    }

    @Test
    void theHeadlineIsTheWorstMomentOfTheFirstSubjectThatFails() {
        assertThat(compare(GOLDEN, answer(2, 5, 100)).headline().orElseThrow().check())
                .isEqualTo(GOLDEN.checks().get(1));
        assertThat(compare(GOLDEN, answer(1, 2, 100)).headline().orElseThrow().error())
                .isEqualTo(97);
    }

    @Test
    void tooFewOrTooManySamplesFail() {
        Map<Target, Value> first = Map.of(A, Value.of(1), B, Value.of(3));
        assertThat(compare(GOLDEN, new Observation.Samples(List.of(first))).objection())
                .contains("expected 2 samples, and the engine gave 1");
        Comparison extra = compare(GOLDEN, new Observation.Samples(List.of(first, Map.of(A, Value.of(2)), first)));
        assertThat(extra.passes()).isFalse();
        assertThat(extra.usage()).isInfinite();
    }

    @Test
    void onlyARefusalPassesACaseThatMustBeRefused() {
        assertThat(compare(Golden.REFUSAL, new Observation.Refused("no")).passes())
                .isTrue();
        assertThat(compare(Golden.REFUSAL, new Observation.Broken("crash")).passes())
                .isFalse();
        assertThat(compare(Golden.REFUSAL, new Observation.Samples(List.of())).passes())
                .isFalse();
        assertThat(compare(GOLDEN, new Observation.Refused("no")).passes()).isFalse();
    }
}
