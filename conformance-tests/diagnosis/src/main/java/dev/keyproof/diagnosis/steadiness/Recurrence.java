package dev.keyproof.diagnosis.steadiness;

import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.run.Evidence;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How a miss fares when it is asked several times over. */
enum Recurrence {
    FAILS,
    /** It passes at first. An engine that then always fails has state too. */
    VANISHES,
    VARIES;

    private static final int REPEATS = 8;

    static Recurrence of(Engine instance, Evidence miss) {
        String outcomes = IntStream.range(0, REPEATS)
                .mapToObj(time -> miss.again(instance).comparison().passes() ? "p" : "f")
                .collect(Collectors.joining());
        return outcomes.contains("fp") ? VARIES : outcomes.startsWith("p") ? VANISHES : FAILS;
    }

    /** In a process of its own. */
    static Recurrence alone(Supplier<Engine> fresh, Evidence miss) {
        try (Engine instance = fresh.get()) {
            return of(instance, miss);
        }
    }
}
