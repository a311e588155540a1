package dev.keyproof.diagnosis.steadiness;

import dev.keyproof.io.InputException;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.run.Evidence;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one experiment from spoiling the next. An engine that has thrown may be left unable to answer anything, so after each
 * answer without values it is given a case that it passed, and is started anew if it now misses that.
 */
public final class WatchedEngine implements Engine {
    private static final int PATIENCE = 25;

    /** It is asked about often. */
    private static final int CANARY_BYTES = 16_000;

    private static final Duration BEFORE_A_HANG = Duration.ofSeconds(4);
    private static final Duration AFTER_A_HANG = Duration.ofMillis(300);

    private final Engine first;
    private final Optional<Evidence> canary;
    private @Nullable Engine replacement;

    public WatchedEngine(Engine first, List<Evidence> evidence) {
        this.first = first;
        this.canary = evidence.stream()
                .filter(found -> found.comparison().passes()
                        && !found.golden().refused()
                        && found.asked().isolatesItsRule()
                        && found.input().toFile().length() <= CANARY_BYTES)
                .max(Comparator.comparingInt(found -> found.asked().needs().size()));
    }

    @Override
    public EngineInfo info() {
        return first.info();
    }

    @Override
    public Observation observe(Path input, Request request) {
        return observe(input, request, Engine.PATIENT);
    }

    /**
     * This engine for inputs that are known to be small, so that a hang need not be waited out. It is given far longer than an answer
     * takes; once it has hung, less, since tracing that takes many more hangs.
     */
    public Engine forSmallInputs() {
        long start = System.nanoTime();
        isSound();
        Duration usual = Duration.ofNanos(System.nanoTime() - start).multipliedBy(PATIENCE);
        AtomicBoolean hasHung = new AtomicBoolean();
        return Engine.of(info(), (input, request) -> {
            Observation answer = observe(
                    input, request, Collections.max(List.of(usual, hasHung.get() ? AFTER_A_HANG : BEFORE_A_HANG)));
            hasHung.compareAndSet(false, answer instanceof Observation.Broken broken && broken.undecided());
            return answer;
        });
    }

    private Observation observe(Path input, Request request, Duration patience) {
        Observation answer = current().waitingAtMost(patience).observe(input, request);
        if (answer instanceof Observation.Samples || isSound()) {
            return answer;
        }
        try {
            close();
            replacement = first.another().orElse(null);
            if (replacement == null || !isSound()) {
                close();
                replacement = first.fresh(Engine.PATIENT);
            }
            return replacement.waitingAtMost(patience).observe(input, request);
        } catch (InputException e) {
            return new Observation.Unavailable(String.valueOf(e.getMessage()));
        }
    }

    private boolean isSound() {
        return canary.map(passed -> passed.again(current()).comparison().passes())
                .orElse(true);
    }

    private Engine current() {
        return replacement == null ? first : replacement;
    }

    @Override
    public List<String> warnings() {
        return canary
                .filter(passed -> replacement != null)
                .map(passed -> "after some experiments on which it threw, the engine no longer passed "
                        + passed.asked().id() + " until it was started anew")
                .stream()
                .toList();
    }

    @Override
    public void close() {
        if (replacement != null) {
            replacement.close();
        }
    }
}
