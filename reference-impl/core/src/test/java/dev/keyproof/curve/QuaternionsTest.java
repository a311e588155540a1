package dev.keyproof.curve;

import static dev.keyproof.Expect.aboutZ;
import static dev.keyproof.Expect.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.keyproof.Expect;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.joml.Quaterniond;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuaternionsTest {
    private final double[] out = new double[4];

    @Provide
    Arbitrary<double[]> rotations() {
        return Arbitraries.doubles()
                .between(-1, 1)
                .ofScale(4)
                .array(double[].class)
                .ofSize(4)
                .map(Quaternions::normalize);
    }

    @ParameterizedTest
    @CsvSource({
        "90, 0.25, 22.5",
        "179.9, 0.5, 89.95",
        "270, 0.25, -22.5",
        "0.000001, 0.5, 0.0000005",
        "0, 0.5, 0",
        "60, 2.5, 150",
        "0, 3, 0",
        "60, -1, -60"
    })
    void slerpTurnsAtConstantSpeedAlongTheShortArc(double degrees, double u, double expected) {
        Quaternions.slerp(aboutZ(0), aboutZ(degrees), u, out);
        near(out, aboutZ(expected));
        SeriesSlerp.slerp(aboutZ(0), aboutZ(degrees), u, out);
        near(out, aboutZ(expected));
    }

    @Property(seed = "1", tries = 2000)
    void slerpAgreesWithJoml(
            @ForAll("rotations") double[] a,
            @ForAll("rotations") double[] b,
            @ForAll @DoubleRange(min = 0, max = 1) @Scale(4) double u) {
        double dot = a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
        double angle = Math.acos(Math.min(Math.abs(dot), 1));
        // JOML lerps between close keys.
        net.jqwik.api.Assume.that(angle > 0.01 && Math.abs(dot) > 1e-12);
        Quaterniond joml = new Quaterniond(a[0], a[1], a[2], a[3]).slerp(new Quaterniond(b[0], b[1], b[2], b[3]), u);
        Quaternions.slerp(a, b, u, out);
        assertThat(out).containsExactly(new double[] {joml.x, joml.y, joml.z, joml.w}, within(1e-9));
        assertThat(Quaternions.dot(out, out)).isCloseTo(1, within(1e-14));
    }

    @Property(seed = "1", tries = 2000)
    void theSeriesIsWithinABillionthOfTheFormula(
            @ForAll("rotations") double[] a,
            @ForAll("rotations") double[] b,
            @ForAll @DoubleRange(min = -1, max = 2) @Scale(4) double u) {
        double[] formula = new double[4];
        Quaternions.slerp(a, b, u, formula);
        SeriesSlerp.slerp(a, b, u, out);

        assertThat(out).containsExactly(formula, within(1e-10));
        assertThat(Quaternions.dot(out, out)).isCloseTo(1, within(1e-14));
    }

    @Test
    void nlerpNormalisesAStraightLine() {
        Quaternions.nlerp(new double[] {0, 0, 0, 1}, new double[] {0, 0, -0.96, -0.28}, 0.5, out);
        near(out, 0, 0, 0.6, 0.8);
    }

    @Test
    void zeroNormalisesToTheIdentity() {
        near(Quaternions.normalize(new double[4]), 0, 0, 0, 1);
        near(Quaternions.normalize(new double[] {1, 2, 2, 4}), 0.2, 0.4, 0.4, 0.8);
    }

    @Property(seed = "1")
    void productsAgreeWithJoml(@ForAll("rotations") double[] a, @ForAll("rotations") double[] b) {
        Quaterniond product = new Quaterniond(a[0], a[1], a[2], a[3]).mul(b[0], b[1], b[2], b[3]);
        Quaternions.multiply(a, b, out);
        near(out, product.x, product.y, product.z, product.w);
        Quaternions.between(a, out, out);
        Expect.sameRotation(out, b, 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"40, 2, 70", "400, 2, 70", "400, -1, -20", "10, 3, 10", "170, 9, 1450"})
    void slerpCarriesOnAlongTheShortArc(double to, double u, double expected) {
        Quaternions.slerp(aboutZ(10), aboutZ(to), u, out);
        near(out, aboutZ(expected));
    }
}
