package dev.keyproof.suite;

import static dev.keyproof.suite.Runs.OTHER;
import static dev.keyproof.suite.Runs.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyproof.io.InputException;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.engine.ProcessEngine;
import dev.keyproof.suite.engine.Timeouts;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.Policy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the adapters here are shell scripts")
class ProcessEngineTest {
    private static final String HELLO =
            "read hello; echo '{\"protocol\":1,\"name\":\"sh\",\"capabilities\":[\"spline\"]}'; ";
    private static final String HANG = "sleep 600";

    /** An adapter that answers 0 to everything but its first request, for which it runs {@code first}. */
    private static Engine firstDoing(String first) {
        return new ProcessEngine(
                HELLO + "while read -r line; do seq=${line#*:}; seq=${seq%%,*}; if [ $seq = 1 ]; then " + first
                        + "; else echo '{\"seq\":'$seq',\"samples\":[{\"value\":0}]}'; fi; done",
                first.equals(HANG) ? Runs.briefAtFirst(1, () -> {}) : Runs.PATIENT);
    }

    static Stream<Arguments> breakdowns() {
        return Stream.of(
                Arguments.of("echo dying words >&2; exit 3", "dying words"),
                Arguments.of(HANG, "0.05 s"),
                Arguments.of("echo '{\"seq\":7,\"samples\":[]}'", "wrong sequence number"),
                Arguments.of("echo '{\"seq\":1,\"samples\":['", "malformed reply"),
                Arguments.of("echo '{\"seq\":1}'", "exactly one of"),
                Arguments.of("echo '{\"seq\":1,\"error\":\"out of luck\"}'", "out of luck"),
                Arguments.of("head -c 70000000 /dev/zero | tr '\\0' x", "MiB"));
    }

    @ParameterizedTest
    @MethodSource("breakdowns")
    void aBreakdownCostsOneCase(String first, String message) {
        Results results = Runs.run(firstDoing(first), Policy.DEFAULT, OTHER, ZERO);
        assertThat(results.cases()).extracting(CaseResult::status).containsExactly(Status.ERROR, Status.PASS);
        assertThat(results.cases().get(0).facts()).asString().contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[\"NaN\"]", "[null]", "[NaN]", "null"})
    void notANumberNeverPasses(String value) {
        assertThat(Runs.run(
                                firstDoing("echo '{\"seq\":1,\"samples\":[{\"value\":" + value + "}]}'"),
                                Policy.DEFAULT,
                                ZERO)
                        .count(Status.FAIL))
                .isEqualTo(1);
    }

    @Test
    void strayLinesGetOneWarning() {
        Results results = Runs.run(
                firstDoing("echo loading; echo '{\"log\":1}'; echo '{\"seq\":1,\"samples\":[{\"value\":0}]}'"),
                Policy.DEFAULT,
                ZERO);
        assertThat(results.count(Status.PASS)).isEqualTo(1);
        assertThat(results.warnings()).singleElement().asString().contains("loading");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "echo no module named engine >&2; exit 1 | no module named engine",
                HANG + " | 0.05 s",
                "read a; echo '{\"protocol\":2}' | protocol version 1"
            })
    void aFailedHandshakeIsOneDiagnosis(String command, String message) {
        assertThatThrownBy(() ->
                        new ProcessEngine(command, command.equals(HANG) ? Timeouts.ofSeconds(0.05, 1) : Runs.PATIENT))
                .isInstanceOf(InputException.class)
                .satisfies(e -> assertThat(e.getMessage().replaceFirst("(?s).*handshake failed", ""))
                        .contains(message));
    }

    @Test
    void anyNumberOfCrashesCostsOnlyTheirOwnCases() {
        try (Engine engine = new ProcessEngine(
                HELLO + "read -r line; case $line in '{\"seq\": 16,'*) echo '{\"seq\":16,\"samples\":[]}';; esac",
                Runs.PATIENT)) {
            for (int crash = 0; crash < 15; crash++) {
                assertThat(askZero(engine).describe()).contains("exited");
            }
            assertThat(askZero(engine)).isInstanceOf(Observation.Samples.class);
        }
    }

    @Test
    void aProcessThatNoLongerStartsIsGivenUp(@TempDir Path folder) throws IOException {
        Path starts = folder.resolve("starts");
        try (Engine engine = new ProcessEngine(
                "echo >> '" + starts + "'; [ $(wc -l < '" + starts + "') -gt 1 ] && exit; " + HELLO + "read line",
                Runs.PATIENT)) {
            askZero(engine);
            for (int i = 0; i < 6; i++) {
                assertThat(askZero(engine))
                        .isInstanceOfSatisfying(
                                Observation.Broken.class,
                                broken -> assertThat(broken.undecided()).isTrue());
            }
        }
        assertThat(Files.readAllLines(starts)).hasSize(4);
    }

    private static Observation askZero(Engine engine) {
        return engine.observe(Path.of("unread"), Runs.CORPUS.get(ZERO).request());
    }

    @Test
    void aTimeoutFailsTheRunAndDecidesNothing() {
        Results results = Runs.run(firstDoing(HANG), Policy.DEFAULT, OTHER, ZERO);
        assertThat(results.isOk()).isFalse();
        assertThat(results.rows())
                .singleElement()
                .extracting(Results.Row::verdict)
                .isEqualTo("undecided");
    }

    @Test
    void noChildOutlivesTheRun(@TempDir Path folder) throws Exception {
        Path pid = folder.resolve("pid");
        Engine engine = new ProcessEngine("sleep 600 & echo $! > '" + pid + "'; " + HELLO + "read line", Runs.PATIENT);
        ProcessHandle grandchild =
                ProcessHandle.of(Long.parseLong(Files.readString(pid).strip())).orElseThrow();
        engine.close();
        // A killed process that nobody has reaped yet still exists, without a command.
        for (int wait = 0; wait < 5000 && grandchild.info().command().isPresent(); wait++) {
            Thread.sleep(100);
        }
        assertThat(grandchild.info().command()).isEmpty();
    }
}
