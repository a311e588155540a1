package dev.keyproof.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterpolationTest {
    @Test
    void theHermiteBasisAtAQuarter() {
        assertThat(Interpolation.hermite(64, 0, 0, 0, 0.25)).isEqualTo(54);
        assertThat(Interpolation.hermite(0, 64, 0, 0, 0.25)).isEqualTo(9);
        assertThat(Interpolation.hermite(0, 0, 64, 0, 0.25)).isEqualTo(10);
        assertThat(Interpolation.hermite(0, 0, 0, 64, 0.25)).isEqualTo(-3);
    }

    @Test
    void theBezierBasisAtAQuarter() {
        assertThat(Interpolation.bezier(64, 640, 6400, 64000, 0.25)).isEqualTo(27 + 270 + 900 + 1000);
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 0.5, 0.5, 0.5",
        "2, 0, 2, 2",
        "2.5, 0.5, 1.5, 2",
        "4, 0, 0, 2",
        "10.5, 0.5, 1.5, 2",
        "-0.5, 1.5, 0.5, 0",
        "-4, 0, 0, 0"
    })
    void loopsFoldTimeIntoAClipOfTwoSeconds(double time, double repeat, double pingPong, double once) {
        assertThat(new double[] {Looping.repeat(time, 2), Looping.pingPong(time, 2), Looping.once(time, 2)})
                .containsExactly(repeat, pingPong, once);
    }

    @Test
    void foldingStaysInRangeAtItsEdges() {
        assertThat(Looping.repeat(-1e-20, 1)).isLessThan(1).isGreaterThan(0.99);
        assertThat(Looping.repeat(3, 0)).isZero();
        assertThat(Looping.pingPong(3, 0)).isZero();
    }

    @Property(seed = "1")
    void theSolverInvertsTheTimeAxis(
            @ForAll @DoubleRange(min = 0, max = 1) double x1,
            @ForAll @DoubleRange(min = 0, max = 1) double x2,
            @ForAll @DoubleRange(min = 0, max = 1) @Scale(6) double x) {
        assertThat(Interpolation.bezier(0, x1, x2, 1, BezierSolver.solve(x1, x2, x)))
                .isCloseTo(x, within(1e-14));
    }

    /** These three curves are cubes about the point where time stands still, so the exact answers are cube roots. */
    @Property(seed = "1")
    void theSolverIsAccurateWhereTheCurveIsVertical(@ForAll @IntRange(min = 2, max = 53) int bits) {
        double tiny = Math.scalb(1.0, -bits);
        assertThat(BezierSolver.solve(1, 0, 0.5 + tiny)).isCloseTo(0.5 + Math.cbrt(tiny / 4), within(1e-13));
        assertThat(BezierSolver.solve(1, 0, 0.5 - tiny)).isCloseTo(0.5 - Math.cbrt(tiny / 4), within(1e-13));
        assertThat(BezierSolver.solve(0, 0, tiny)).isCloseTo(Math.cbrt(tiny), within(1e-13));
        assertThat(BezierSolver.solve(1, 1, 1 - tiny)).isCloseTo(1 - Math.cbrt(tiny), within(1e-13));
    }

    @Test
    void theSolverIsExactAtTheEndsAndTheMiddle() {
        assertThat(DoubleStream.of(-1, 0, 0.5, 1, 2)
                        .map(x -> BezierSolver.solve(1, 0, x))
                        .toArray())
                .containsExactly(0, 0, 0.5, 1, 1);
    }
}
