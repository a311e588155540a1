package dev.keyproof.scene;

import static dev.keyproof.Expect.aboutZ;
import static dev.keyproof.Expect.near;
import static dev.keyproof.Expect.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.VecArray;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class TrackSamplerTest {
    private static final KeyTimes TIMES = KeyTimes.of(1, 3, 4);
    private static final VecArray VALUES = VecArray.of(1, 2, 10, 4);

    private static double[] weights(Keyframes keys, double... times) {
        TrackSampler sampler = new TrackSampler(new Track(0, NodeProperty.WEIGHTS, keys));
        double[] out = new double[1];
        return Arrays.stream(times)
                .map(time -> {
                    sampler.sample(time, out);
                    return out[0];
                })
                .toArray();
    }

    @Test
    void stepSwitchesExactlyOnTheKey() {
        near(weights(new Keyframes.Step(TIMES, VALUES), 0, 2.99, 3, 4, 9), 2, 2, 10, 4, 4);
    }

    @Test
    void linearClampsOutsideItsKeys() {
        near(weights(new Keyframes.Linear(TIMES, VALUES), 0, 1.5, 3, 3.5, 9), 2, 4, 10, 7, 4);
    }

    @Test
    void cubicTangentsAreScaledByTheirOwnInterval() {
        // Halfway the value is the mean of the keys, plus interval / 8 times (out-tangent - in-tangent).
        Keyframes spline =
                new Keyframes.CubicSpline(TIMES, VecArray.of(1, 99, 4, 8), VALUES, VecArray.of(1, 12, 16, 99));
        near(weights(spline, 0, 2, 3, 3.5, 9), 2, 6 + 2, 10, 7 + 1, 4);
    }

    @Test
    void linearRotationsAreNormalisedAndSlerped() {
        Track track =
                Rigs.linear(0, NodeProperty.ROTATION, new double[] {0, 1, 2}, 0, 0, 0, 1, 0, 0, 0, 2, 0, 0, -3, -3);
        near(TrackSampler.sample(track, 1), aboutZ(0));
        near(TrackSampler.sample(track, 1.25), aboutZ(22.5));
    }

    @Test
    void cubicRotationsKeepTheirSignsAndAreNormalised() {
        VecArray flat = VecArray.of(4, new double[8]);
        Track track = new Track(
                0,
                NodeProperty.ROTATION,
                new Keyframes.CubicSpline(KeyTimes.of(0, 1), flat, VecArray.of(4, row(aboutZ(0), aboutZ(240))), flat));
        near(TrackSampler.sample(track, 0.5), aboutZ(120));
    }

    @Test
    void aTrackMustHaveItsPropertysWidth() {
        assertThatThrownBy(() -> new Track(0, NodeProperty.SCALE, new Keyframes.Step(TIMES, VALUES)))
                .hasMessage("a scale cannot have 1 components");
    }

    @Property(seed = "1")
    void samplingOrderDoesNotMatter(@ForAll List<@DoubleRange(min = 0, max = 5) Double> times) {
        Keyframes keys = new Keyframes.Linear(TIMES, VALUES);
        assertThat(weights(keys, times.stream().mapToDouble(time -> time).toArray()))
                .containsExactly(times.stream()
                        .mapToDouble(time -> weights(keys, time)[0])
                        .toArray());
    }

    @Test
    void eachMorphWeightHasItsOwnLine() {
        assertThat(TrackSampler.sample(
                        Rigs.linear(0, NodeProperty.WEIGHTS, new double[] {0, 1, 2}, 0, 0, 1, 2, 5, 10), 1.25))
                .containsExactly(2, 4);
    }

    @Test
    void keysNeedOneValueAndTwoTangentsEach() {
        KeyTimes times = KeyTimes.of(0);
        VecArray one = VecArray.of(1, 0);
        VecArray two = VecArray.of(1, 0, 0);
        assertThat(List.<Supplier<Keyframes>>of(
                        () -> new Keyframes.Step(times, two),
                        () -> new Keyframes.CubicSpline(times, two, one, one),
                        () -> new Keyframes.CubicSpline(times, one, two, one),
                        () -> new Keyframes.CubicSpline(times, one, one, two)))
                .allSatisfy(keys -> assertThatThrownBy(keys::get).hasMessageContaining("2 values"));
    }
}
