package dev.keyproof.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two vertices on the x axis: one goes from 0 to 1, and the other from 1 to 0. */
class VertexPairingTest {
    private static final Target MESH = new Target.OfVertices(false, 0, 0, Target.Attribute.POSITIONS);
    private static final Golden GOLDEN =
            new Golden(false, List.of(0.0, 1.0), Map.of(), List.of(at(0, 0, 0), at(0, 1, 1), at(1, 0, 1), at(1, 1, 0)));

    private static Check at(int sample, int vertex, double x) {
        return new Check(sample, MESH, 3 * vertex, Metric.DISTANCE, Value.of(x, 0, 0), 0.125, null);
    }

    private static boolean passes(boolean whole, String first, String second) {
        List<Map<Target, Value>> samples = Stream.of(first, second)
                .map(xs -> Map.of(
                        MESH,
                        Value.of(Arrays.stream(xs.split(" "))
                                .flatMapToDouble(x -> DoubleStream.of(Double.parseDouble(x), 0, 0))
                                .toArray())))
                .toList();
        return new Expectation(GOLDEN, true, whole ? Set.of(MESH) : Set.of(), 0, true)
                .compare(WeightConvention.NORMALIZE, new Observation.Samples(samples))
                .passes();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "in order, 0 1, 1 0, true",
        "swapped, 1 0, 0 1, true",
        "split, 1 0 1, 0 1 0, true",
        "standing still, 0 1, 0 1, false",
        "one lost, 0, 1, false",
        "a copy left behind, 0 1 0, 1 0 0, false",
        "not a number, 0 1 NaN, 1 0 NaN, false"
    })
    void aVertexKeepsOnePartnerForTheWholeCase(String name, String first, String second, boolean right) {
        assertThat(passes(true, first, second)).as(name).isEqualTo(right);
    }

    @Test
    void otherVerticesAreExpectedWhereOnlySomeAreChecked() {
        assertThat(passes(false, "5 1 0", "6 0 1")).isTrue();
    }

    @Test
    void aWrongAttributeIsShownOnTheVertexThatIsInPlace() {
        Target normals = new Target.OfVertices(false, 0, 0, Target.Attribute.NORMALS);
        Golden golden = new Golden(
                false,
                List.of(0.0),
                Map.of(),
                List.of(at(0, 0, 0), new Check(0, normals, 0, Metric.DISTANCE, Value.of(0, 0, 1), 0.01, null)));
        // The first vertex is elsewhere, with a normal that is less wrong.
        Observation answer = new Observation.Samples(
                List.of(Map.of(MESH, Value.of(1, 0, 0, 0, 0, 0), normals, Value.of(0, 1, 0, 0, 0, -1))));

        Measurement shown = new Expectation(golden, true, Set.of(), 0, true)
                .compare(WeightConvention.NORMALIZE, answer)
                .headline()
                .orElseThrow();

        assertThat(shown.check().target()).isEqualTo(normals);
        assertThat(shown.actual()).isEqualTo(Value.of(0, 0, -1));
    }

    /** The x of the vertex that a check of the file's second vertex, at x = 4 within 1, is held against. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "its own place if that passes, 4 4.5 4, 4.5",
        "its own place at the very tolerance, 4 5, 5",
        "else the nearest that passes, 9 9 4.75 4.25, 4.25",
        "one at the very tolerance, 9 9 5 7, 5",
        "else the nearest, 9 8 7 -4 6 6.5, 6"
    })
    void aPartnerIsChosenInAFixedOrder(String name, String xs, double shown) {
        Golden golden = new Golden(
                false,
                List.of(0.0),
                Map.of(),
                List.of(new Check(0, MESH, 3, Metric.DISTANCE, Value.of(4, 0, 0), 1, null)));
        double[] positions = Arrays.stream(xs.split(" "))
                .flatMapToDouble(x -> DoubleStream.of(Double.parseDouble(x), 0, 0))
                .toArray();
        Observation answer = new Observation.Samples(List.of(Map.of(MESH, Value.of(positions))));

        assertThat(new Expectation(golden, true, Set.of(), 0, true)
                        .compare(WeightConvention.NORMALIZE, answer)
                        .measurements()
                        .get(0)
                        .actual())
                .as(name)
                .isEqualTo(Value.of(shown, 0, 0));
    }

    /** The nearest vertex has the wrong normal, and one that is a little further has the right one. */
    @Test
    void aPartnerNeedNotBeTheNearest() {
        Target normals = new Target.OfVertices(false, 0, 0, Target.Attribute.NORMALS);
        Golden golden = new Golden(
                false,
                List.of(0.0),
                Map.of(),
                List.of(at(0, 0, 0), new Check(0, normals, 0, Metric.DIRECTION, Value.of(0, 0, 1), 0.01, null)));
        Observation answer = new Observation.Samples(
                List.of(Map.of(MESH, Value.of(0, 0, 0, 0.12, 0, 0), normals, Value.of(0, 0.1, 1, 0, 0, 1))));

        assertThat(new Expectation(golden, true, Set.of(), 0, true)
                        .compare(WeightConvention.NORMALIZE, answer)
                        .passes())
                .isTrue();
    }
}
