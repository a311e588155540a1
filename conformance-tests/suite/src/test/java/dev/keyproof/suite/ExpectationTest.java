package dev.keyproof.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.Value;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.request.Target;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ExpectationTest {
    private static final Target FIRST = Target.of(0, Target.Part.SCALE);
    private static final Target SECOND = Target.of(1, Target.Part.SCALE);
    private static final Golden GOLDEN =
            new Golden(false, List.of(0.0), Map.of(), List.of(of(FIRST), of(SECOND), of(SECOND)));

    private static Check of(Target target) {
        return new Check(0, target, Check.WHOLE, Metric.DISTANCE, Value.of(1, 1, 1), 0.5, null);
    }

    @Test
    void checksThatAreLeftOutAreCounted() {
        Expectation kept = new Expectation(GOLDEN, false, Set.of(), 5, true).keeping(FIRST::equals);

        assertThat(kept.golden().checks()).extracting(Check::target).containsExactly(FIRST);
        assertThat(kept.checksLeftOut()).isEqualTo(7);
        assertThat(kept.decisive()).isTrue();
        assertThat(kept.isEmpty()).isFalse();
    }

    @Test
    void withNoCheckLeftAPassMeansNothing() {
        Expectation none = Expectation.exactly(GOLDEN).keeping(target -> false);

        assertThat(none.isEmpty()).isTrue();
        assertThat(none.decisive()).isFalse();
        assertThat(Expectation.exactly(Golden.REFUSAL).isEmpty()).isFalse();
    }
}
