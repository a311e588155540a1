package dev.keyproof.diagnosis.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class MinimaTest {
    @Test
    void eachRootOfAPeriodicGapIsFoundInOrder() {
        assertThat(Minima.of(number -> Math.abs(Math.sin(Math.PI * (number - 0.3))), 0, 1.7)
                        .toArray())
                .containsExactly(new double[] {0.3, 1.3}, within(1e-6));
    }

    @Test
    void aLevelFunctionHasNone() {
        assertThat(Minima.of(number -> 1, 0, 2)).isEmpty();
    }
}
