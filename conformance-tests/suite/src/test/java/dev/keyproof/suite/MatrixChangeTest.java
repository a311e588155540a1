package dev.keyproof.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.Value;
import dev.keyproof.suite.results.MatrixChange;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixChangeTest {
    private static final Value IDENTITY = Value.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1 0 0 0   0 1 0 0   0 0 1 0   2 0 -3 1 | moved by 2 along x and -3 along z
        0 1 0 0  -1 0 0 0   0 0 1 0   0 0 0 1  | turned by 90 degrees
        0 1 0 0   0 0 1 0   1 0 0 0   0 0 0 1  | turned by 120 degrees
        1 0 0 0   0 3 0 0   0 0 1 0   0 0 0 1  | stretched along its y axis from 1 to 3
        -1 0 0 0  0 1 0 0   0 0 1 0   0 1 0 1  | moved by 1 along y; mirrored
        1 0 0 0   .6 .8 0 0 0 0 1 0   0 0 0 1  | its y axis is turned by 36.9 degrees; its x and y axes are 53.1 degrees apart, not 90
        NaN 0 0 0 0 1 0 0   0 0 1 0   0 0 0 1  | ''
        """)
    void aDifferenceIsPutInWords(String columns, String words) {
        assertThat(MatrixChange.describe(
                        IDENTITY,
                        Value.of(Arrays.stream(columns.split(" +"))
                                .mapToDouble(Double::parseDouble)
                                .toArray())))
                .isEqualTo(words);
    }
}
