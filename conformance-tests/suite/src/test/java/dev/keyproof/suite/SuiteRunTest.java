package dev.keyproof.suite;

import static dev.keyproof.suite.Runs.OTHER;
import static dev.keyproof.suite.Runs.RECOMMENDED;
import static dev.keyproof.suite.Runs.ZERO;
import static dev.keyproof.suite.Runs.zero;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.KnownFailures;
import dev.keyproof.suite.run.Policy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuiteRunTest {
    @TempDir
    Path folder;

    private static Policy knowing(Path file) {
        return new Policy(false, false, false, KnownFailures.read(file, Set::of), id -> "");
    }

    private Path listing(String id) throws IOException {
        return Files.writeString(
                folder.resolve("known.json"),
                "{\"version\":1,\"failures\":[{\"case\":\"" + id + "\",\"reason\":\"Mine.\"}]}");
    }

    @Test
    void everyCaseGetsOneStatusAndASkipIsNoPass() {
        Results results = zero(Policy.DEFAULT, ZERO, OTHER, "gltf/step/scale");
        assertThat(results.cases())
                .extracting(CaseResult::status)
                .containsExactly(Status.PASS, Status.FAIL, Status.UNSUPPORTED);
        assertThat(results.isOk()).isFalse();
    }

    @Test
    void aFailureSaysWhatToActOn() {
        CaseResult result = zero(new Policy(false, false, false, KnownFailures.NONE, id -> "again " + id), OTHER)
                .cases()
                .get(0);
        assertThat(result.facts())
                .asString()
                .contains("spline/few-keys", "2.5", "tolerance", result.rule().hint(), "again " + OTHER);
    }

    @Test
    void aRecommendedMissFailsOnlyAStrictRun() {
        assertThat(zero(Policy.DEFAULT, ZERO, RECOMMENDED).isOk()).isTrue();
        assertThat(zero(new Policy(true, false, false, KnownFailures.NONE, id -> ""), ZERO, RECOMMENDED)
                        .isOk())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCaseThatCannotRunFailsOnlyARunThatRequiresAll(boolean requireAll) {
        AtomicInteger calls = new AtomicInteger();
        Engine engine = Runs.flat("Flat", () -> {
            if (calls.incrementAndGet() > 1) {
                throw new UnavailableException("no GPU");
            }
            return 0.0;
        });
        Results results =
                Runs.run(engine, new Policy(false, requireAll, false, KnownFailures.NONE, id -> ""), ZERO, OTHER);
        assertThat(results.count(Status.NOT_RUN)).isEqualTo(1);
        assertThat(results.isOk()).isEqualTo(!requireAll);
    }

    @ParameterizedTest
    @ValueSource(strings = {"throws", "overflows"})
    void anAdapterThatBreaksCostsThatCaseOnly(String how) {
        AtomicInteger calls = new AtomicInteger();
        Engine engine = Runs.flat("Flat", () -> {
            if (calls.incrementAndGet() == 1) {
                if (how.equals("throws")) {
                    throw new IOException("broken");
                }
                throw new StackOverflowError();
            }
            return 0.0;
        });
        assertThat(Runs.run(engine, Policy.DEFAULT, OTHER, ZERO).cases())
                .extracting(CaseResult::status)
                .containsExactly(Status.ERROR, Status.PASS);
    }

    @Test
    void aKnownFailureStillRunsAndCannotGoStale() throws IOException {
        Results known = zero(knowing(listing(OTHER)), ZERO, OTHER);
        assertThat(known.count(Status.KNOWN_FAILURE)).isEqualTo(1);
        assertThat(known.isOk()).isTrue();
        assertThat(zero(knowing(listing(ZERO)), ZERO).isOk())
                .as("an unexpected pass")
                .isFalse();
        assertThat(zero(knowing(listing("spline/gone")), ZERO).isOk())
                .as("an entry that matches nothing")
                .isFalse();
    }

    @Test
    void writingKnownFailuresKeepsReasonsAndTheEntriesOfOtherCases() throws IOException {
        Path file = listing("gltf/step/scale");
        assertThat(Runs.writeList(file, Runs.flat("Flat", () -> 0.0), ZERO, OTHER))
                .isEqualTo(2);
        assertThat(KnownFailures.read(file, Set::of).reasonFor("gltf/step/scale"))
                .contains("Mine.");
        assertThat(zero(knowing(file), ZERO, OTHER).isOk()).isTrue();
    }

    @Test
    void aRunThatTestsNothingFailsUnlessItIsAShard() {
        assertThat(zero(Policy.DEFAULT, "gltf/step/scale").isOk()).isFalse();
        assertThat(zero(new Policy(false, false, true, KnownFailures.NONE, id -> ""), "gltf/step/scale")
                        .isOk())
                .isTrue();
    }

    @Test
    void afterATimeoutCallsStillComeFromTheSameThread() {
        List<Thread> callers = new CopyOnWriteArrayList<>();
        Semaphore called = new Semaphore(0);
        Engine engine = Runs.flat("Flat", Runs.briefAtFirst(1, called::acquireUninterruptibly), () -> {
            callers.add(Thread.currentThread());
            called.release();
            new CountDownLatch(callers.size() == 1 ? 1 : 0).await();
            return 0.0;
        });
        Results results = Runs.run(engine, Policy.DEFAULT, OTHER, ZERO);

        assertThat(results.cases()).extracting(CaseResult::status).containsExactly(Status.ERROR, Status.PASS);
        assertThat(results.warnings()).isEmpty();
        assertThat(callers).hasSize(2).containsOnly(callers.get(0));
    }

    @Test
    void aThreadThatNeverReturnsIsReplacedWithAWarning() {
        Semaphore never = new Semaphore(0);
        AtomicInteger calls = new AtomicInteger();
        Semaphore called = new Semaphore(0);
        Engine engine = Runs.flat("Flat", Runs.briefAtFirst(2, called::acquireUninterruptibly), () -> {
            called.release();
            never.acquireUninterruptibly(calls.incrementAndGet() == 1 ? 1 : 0);
            return 0.0;
        });
        Results results = Runs.run(engine, Policy.DEFAULT, OTHER, ZERO);
        never.release();
        assertThat(results.cases()).extracting(CaseResult::status).containsExactly(Status.ERROR, Status.PASS);
        assertThat(results.warnings()).singleElement().asString().contains("new thread");
    }
}
