package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.Curves;
import dev.keyproof.adapter.SplineAdapter;
import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.adapter.Value;
import dev.keyproof.junit.ConformanceCase;
import dev.keyproof.junit.KeyproofTest;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Event;

/** Every released {@code keyproof.*} property is still read. No release lists them as data, so each is tried here. */
class ReleasedPropertiesTest {
    private static final String RIGHT = "spline/keys/none";
    private static final String WRONG = "spline/keys/one";
    private static final String RECOMMENDED = "spline/refuse/unknown-mode";

    @TempDir
    Path folder;

    static class Zero implements SplineAdapter {
        @Override
        public String name() {
            return "Zero";
        }

        @Override
        public Set<Capability> capabilities() {
            return Set.of(Capability.SPLINE);
        }

        @Override
        public Curves loadSpline(Path file) {
            return (target, time) -> Value.of(0);
        }
    }

    static final class Unavailable extends Zero {
        @Override
        public Curves loadSpline(Path file) {
            throw new UnavailableException("not on this machine");
        }
    }

    static class Users {
        @KeyproofTest(adapter = Zero.class, only = RIGHT)
        void conforms(ConformanceCase each) {
            each.verify();
        }
    }

    private EngineExecutionResults run(Map<String, String> properties) {
        EngineTestKit.Builder kit = EngineTestKit.engine("junit-jupiter")
                .selectors(DiscoverySelectors.selectClass(Users.class))
                .configurationParameter("keyproof.out", folder.toString());
        properties.forEach((name, value) -> kit.configurationParameter("keyproof." + name, value));
        return kit.execute();
    }

    private List<String> outcomes(Map<String, String> properties) {
        return run(properties)
                .testEvents()
                .finished()
                .map(event -> event.getTestDescriptor().getDisplayName() + " "
                        + result(event).getStatus())
                .toList();
    }

    private static TestExecutionResult result(Event event) {
        return event.getRequiredPayload(TestExecutionResult.class);
    }

    @Test
    void onlyShardAndOut() {
        assertThat(outcomes(Map.of("only", RIGHT + "," + WRONG, "shard", "1/2")))
                .containsExactly(RIGHT + " SUCCESSFUL");
        assertThat(outcomes(Map.of("only", RIGHT + "," + WRONG, "shard", "2/2")))
                .containsExactly(WRONG + " FAILED");
        assertThat(Release.read(folder.resolve("results.json"))
                        .at("/cases/0/id")
                        .asText())
                .isEqualTo(WRONG);
    }

    @Test
    void strict() {
        assertThat(outcomes(Map.of("only", RECOMMENDED))).containsExactly(RECOMMENDED + " ABORTED");
        assertThat(outcomes(Map.of("only", RECOMMENDED, "strict", ""))).containsExactly(RECOMMENDED + " FAILED");
    }

    @Test
    void adapterAndRequireAll() {
        String adapter = Unavailable.class.getName();
        assertThat(outcomes(Map.of("adapter", adapter))).containsExactly(RIGHT + " ABORTED");
        assertThat(outcomes(Map.of("adapter", adapter, "requireAll", ""))).containsExactly(RIGHT + " FAILED");
    }

    @Test
    void exec() {
        String hello = "{\"protocol\": 1, \"name\": \"Shell\", \"capabilities\": [\"local-transforms\"]}";
        assertThat(outcomes(Map.of("exec", "read -r line; echo '" + hello + "'; read -r line")))
                .containsExactly(RIGHT + " ABORTED");
        assertThat(Release.read(folder.resolve("results.json"))
                        .at("/engine/name")
                        .asText())
                .isEqualTo("Shell");
    }

    @Test
    void knownFailuresAndWriteKnownFailures() {
        String file = folder.resolve("known.json").toString();
        assertThat(outcomes(Map.of("only", WRONG, "knownFailures", file, "writeKnownFailures", "")))
                .containsExactly(WRONG + " FAILED");
        assertThat(outcomes(Map.of("only", WRONG, "knownFailures", file))).containsExactly(WRONG + " ABORTED");
    }

    /** To see these take effect needs a network or a wait. A refusal by name shows that they are read. */
    @ParameterizedTest
    @ValueSource(strings = {"fetch", "timeout", "handshakeTimeout"})
    void aBadValueIsRefusedByName(String name) {
        assertThat(run(Map.of(name, "nonsense")).containerEvents().failed().list())
                .singleElement()
                .satisfies(event -> assertThat(result(event).getThrowable().orElseThrow())
                        .hasStackTraceContaining("keyproof." + name));
    }
}
