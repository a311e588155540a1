package dev.keyproof.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyTimesTest {
    private final KeyTimes times = KeyTimes.of(1, 2, 2, 6);

    @ParameterizedTest
    @CsvSource({"0.5, -1", "1, 0", "1.5, 0", "2, 2", "5, 2", "6, 3", "9, 3"})
    void findsTheLastKeyAtOrBeforeATime(double time, int key) {
        assertThat(times.keyAt(time)).isEqualTo(key);
    }

    @Test
    void progressIsMeasuredWithinTheSegment() {
        assertThat(times.interval(2)).isEqualTo(4);
        assertThat(times.progress(2, 3)).isEqualTo(0.25);
        assertThat(times.last()).isEqualTo(6);
    }

    @Test
    void timesMustExistBeFiniteAndNotDecrease() {
        assertThatThrownBy(KeyTimes::of).hasMessageContaining("at least one key");
        assertThatThrownBy(() -> KeyTimes.of(0, Double.NaN)).hasMessageContaining("key 1 is NaN");
        assertThatThrownBy(() -> KeyTimes.of(1, 0.5))
                .hasMessage("key times decrease: key 1 is at 0.5, after a key at 1.0");
    }

    @Property(seed = "1", tries = 1000)
    void anyCachedIndexGivesWhatALinearScanGives(
            @ForAll @Size(min = 1, max = 8) List<@IntRange(min = 0, max = 9) Integer> keys,
            @ForAll @IntRange(min = -2, max = 20) int halves,
            @ForAll @IntRange(min = -2, max = 9) int cached) {
        KeyTimes sorted =
                KeyTimes.of(keys.stream().sorted().mapToDouble(key -> key).toArray());
        assertThat(sorted.keyAt(halves / 2.0, cached))
                .isEqualTo(keys.stream().filter(key -> key <= halves / 2.0).count() - 1);
    }

    @Test
    void vectorsAreImmutableValues() {
        double[] source = {1, 2, 3, 4};
        VecArray vectors = VecArray.of(2, source);
        source[0] = 9;
        assertThat(vectors)
                .isEqualTo(VecArray.of(2, 1, 2, 3, 4))
                .hasSameHashCodeAs(VecArray.of(2, 1, 2, 3, 4))
                .isNotEqualTo(VecArray.of(4, 1, 2, 3, 4))
                .isNotEqualTo(VecArray.of(2, source));
        assertThat(vectors.map(vector -> new double[] {vector[1], vector[0]}).toArray())
                .containsExactly(2, 1, 4, 3);
        assertThat(Vec.of(1, 2)).isEqualTo(Vec.of(1, 2)).isNotEqualTo(Vec.of(2, 1));
        assertThat(times).isEqualTo(KeyTimes.of(1, 2, 2, 6)).isNotEqualTo(KeyTimes.of(1));
        assertThatThrownBy(() -> VecArray.of(3, source)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> new Keyframes.Linear(times, vectors)).hasMessage("4 keys cannot have 2 values");
    }
}
