package dev.keyproof.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.keyproof.adapter.Value;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.request.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistanceTest {
    private static Value numbers(String text) {
        return Value.of(
                Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "DISTANCE, 1 2 3, 4 6 3, 5",
        "LENGTH, 0 3 4, 0 0 2, 3",
        "LENGTH, 0 0 2, 0 3 4, 3",
        "DIRECTION, 2 0 0, 3 3 0, 45",
        "DIRECTION, 1 0 0, -5 0 0, 180",
        "ROTATION, 0 0 0 1, 0 0 1 1, 90",
        "ROTATION, 0 0 0 1, 0 0 -2 -2, 90",
        "ROTATION, 1 2 3 4, -1 -2 -3 -4, 0",
        "ROTATION, 0 0 0 1, 1e-9 0 0 1, 1.14591559e-7",
        "MATRIX, 1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1, 1 0 0 0 0 1 0 0 0 0 4 0 4 0 0 1, 5",
        "MATRIX, 1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1, 1 0 0 0 2 1 0 0 0 0 1 0 1 0 0 1, 3",
        "MATRIX, 1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1, 0 0 0 0 -1 1 0 0 -1 0 1 0 1 0 0 1, 1",
        "EXACT, 1, 1, 0",
        "EXACT, 1, 2, 1"
    })
    void measuresWhatItsMetricSays(Metric metric, String expected, String actual, double error) {
        assertThat(Distance.between(metric, numbers(expected), numbers(actual))).isCloseTo(error, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource({
        "DISTANCE, 1 2, 1 2 0",
        "DISTANCE, 1, NaN",
        "DISTANCE, 1, Infinity",
        "ROTATION, 0 0 0 1, 0 0 0 0",
        "ROTATION, 0 0 0 1, NaN 0 0 1",
        "DIRECTION, 1 0 0, 0 0 0",
        "IMAGE, 1, 1",
        "MATRIX, 1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1, 1 0 0 0 0 NaN 0 0 0 0 1 0 0 0 0 1"
    })
    void nonsenseFailsAnyTolerance(Metric metric, String expected, String actual) {
        Measurement measured = Measurement.of(
                new Check(0, new Target.Curve("x"), Check.WHOLE, metric, numbers(expected), 1e300, null),
                List.of(Map.of(new Target.Curve("x"), numbers(actual))));
        assertThat(measured.passes()).isFalse();
        assertThat(measured.usage()).isInfinite();
    }

    @Test
    void aMissingOrMistypedValueIsInfinitelyFar() {
        assertThat(Distance.between(Metric.DISTANCE, Value.of(1), null)).isInfinite();
        assertThat(Distance.between(Metric.DISTANCE, Value.of(1), Value.of("1")))
                .isInfinite();
        assertThat(Distance.between(Metric.EXACT, null, Value.of(false))).isEqualTo(1);
    }
}
