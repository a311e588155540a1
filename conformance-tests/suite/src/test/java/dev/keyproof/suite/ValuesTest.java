package dev.keyproof.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.suite.request.Values;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class ValuesTest {
    @Property(seed = "1", tries = 5000)
    void roundingGivesWhatDecimalArithmeticDoes(
            @ForAll @LongRange(min = -99_999_999_999L, max = 99_999_999_999L) long digits,
            @ForAll @IntRange(min = -30, max = 8) int exponent,
            @ForAll @IntRange(min = 1, max = 12) int precision,
            @ForAll boolean up) {
        double number = Double.parseDouble(digits + "e" + exponent);
        MathContext context = new MathContext(precision, up ? RoundingMode.UP : RoundingMode.HALF_UP);
        assertThat(Values.round(number, context))
                .isEqualTo(new BigDecimal(number).round(context).doubleValue());
    }
}
