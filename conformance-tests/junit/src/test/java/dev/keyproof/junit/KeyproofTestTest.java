package dev.keyproof.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.Curves;
import dev.keyproof.adapter.SplineAdapter;
import dev.keyproof.adapter.Value;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.oracle.reference.ReferenceAdapter;
import dev.keyproof.suite.results.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Event;
import org.junit.platform.testkit.engine.Events;

class KeyproofTestTest {
    private static final String OWN = "target/own-files";

    @TempDir
    Path folder;

    /** Every spline is 0, which is right only for spline/keys/none. */
    static class Flat implements SplineAdapter {
        @Override
        public String name() {
            return "Flat";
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

    static class Users {
        @KeyproofTest(adapter = Flat.class, corpus = OWN + "/goldens", models = OWN + "/curves")
        void own(ConformanceCase each) {
            each.verify();
        }

        @KeyproofTest(
                adapter = Flat.class,
                only = {"gltf/step/scale", "spline/keys/none", "spline/keys/one"})
        void conforms(ConformanceCase each) {
            each.verify();
        }

        @KeyproofTest(adapter = Flat.class, only = "spline/keys/none")
        void forgets(ConformanceCase each) {
            assertThat(each.id()).isNotEmpty();
        }
    }

    /** An engine that notes each question, and whether a test was being run. */
    static final class Watched extends Flat {
        static final List<String> ASKED = new CopyOnWriteArrayList<>();
        static volatile String test = "none";

        @Override
        public Curves loadSpline(Path file) {
            ASKED.add(file.getFileName() + " in " + test);
            return super.loadSpline(file);
        }
    }

    static class WithFixtures {
        @RegisterExtension
        static final ExecutionCondition UNLESS_DISABLED = context -> context.getConfigurationParameter("disabled")
                        .filter(context.getDisplayName()::equals)
                        .isPresent()
                ? ConditionEvaluationResult.disabled("")
                : ConditionEvaluationResult.enabled("");

        @BeforeEach
        void enter(TestInfo info) {
            Watched.test = info.getDisplayName();
        }

        @AfterEach
        void leave() {
            Watched.test = "none";
        }

        @KeyproofTest(
                adapter = Watched.class,
                only = {"spline/keys/one", "spline/keys/constant-member", "spline/linear/vector"})
        void conforms(ConformanceCase each) {
            each.verify();
        }
    }

    private Events runWithFixtures(String disabled) {
        Watched.ASKED.clear();
        return EngineTestKit.engine("junit-jupiter")
                .selectors(DiscoverySelectors.selectClass(WithFixtures.class))
                .configurationParameter("keyproof.out", folder.toString())
                .configurationParameter("disabled", disabled)
                .execute()
                .testEvents();
    }

    @Test
    void eachCaseIsAskedInItsOwnTestAndADisabledOneNever() {
        Events events = runWithFixtures("spline/keys/constant-member");

        assertThat(outcomes(events)).containsExactly("spline/linear/vector FAILED", "spline/keys/one FAILED");
        assertThat(Watched.ASKED)
                .contains("one.json in spline/keys/one", "vector.json in spline/linear/vector")
                .doesNotContain("one.json in spline/linear/vector")
                .noneMatch(asked -> asked.endsWith(" in none") || asked.startsWith("constant-member"));
        assertThat(events.failed().list())
                .allSatisfy(event -> assertThat(result(event).getThrowable().orElseThrow())
                        .hasMessageStartingWith("Differs from Keyproof's spline profile"));
        Results results = Results.read(folder.resolve("results.json"));
        assertThat(results.findings().get(0).repro()).isPresent();
        assertThat(results.warnings()).anyMatch(warning -> warning.startsWith("1 of the 3 selected cases"));
    }

    @Test
    void ifTheLastTestIsDisabledTheEngineIsAskedNoMore() {
        runWithFixtures("spline/keys/one");

        assertThat(Watched.ASKED)
                .isNotEmpty()
                .noneMatch(asked -> asked.endsWith(" in none") || asked.startsWith("one"));
        assertThat(Results.read(folder.resolve("results.json")).warnings())
                .anyMatch(warning -> warning.startsWith("no experiments were made"));
    }

    private Events run(String method, Map<String, String> properties) {
        return execute(method, properties).testEvents();
    }

    private EngineExecutionResults execute(String method, Map<String, String> properties) {
        return EngineTestKit.engine("junit-jupiter")
                .selectors(DiscoverySelectors.selectMethod(Users.class, method, ConformanceCase.class))
                .configurationParameter("keyproof.out", folder.toString())
                .configurationParameters(properties)
                .execute();
    }

    private static List<String> outcomes(Events events) {
        return events.finished()
                .map(event -> event.getTestDescriptor().getDisplayName() + " "
                        + result(event).getStatus())
                .toList();
    }

    private static TestExecutionResult result(Event event) {
        return event.getRequiredPayload(TestExecutionResult.class);
    }

    @Test
    void eachCaseIsOneTestNamedByItsId() {
        Events events = run("conforms", Map.of());
        assertThat(outcomes(events))
                .containsExactly("gltf/step/scale ABORTED", "spline/keys/none SUCCESSFUL", "spline/keys/one FAILED");
        assertThat(result(events.failed().list().get(0)).getThrowable().orElseThrow())
                .hasMessageContaining("-Dkeyproof.only=spline/keys/one");
        assertThat(folder.resolve("report.html")).isNotEmptyFile();
    }

    @Test
    void aFailureStartsWithItsFindingEndsWithTheReportAndHasNoStack() {
        Throwable failure = result(run("conforms", Map.of()).failed().list().get(0))
                .getThrowable()
                .orElseThrow();

        assertThat(failure)
                .hasMessageStartingWith("Differs from Keyproof's spline profile, which is no standard: The member keys")
                .hasMessageEndingWith("Report: " + folder.resolve("report.html"));
        assertThat(failure.getStackTrace()).isEmpty();
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("keyproof"));
    }

    @Test
    void aFindingsFolderIsReplayed() {
        run("conforms", Map.of());
        Path corpus = folder.resolve(Results.read(folder.resolve("results.json"))
                .findings()
                .get(0)
                .repro()
                .orElseThrow()
                .folder());

        assertThat(outcomes(run("conforms", Map.of("keyproof.corpus", corpus.toString()))))
                .containsExactly("spline/finding FAILED");
    }

    @Test
    void propertiesPickTheCasesAndTheAdapter() {
        assertThat(outcomes(run(
                        "conforms",
                        Map.of(
                                "keyproof.only",
                                "spline/keys/one",
                                "keyproof.adapter",
                                ReferenceAdapter.class.getName()))))
                .containsExactly("spline/keys/one SUCCESSFUL");
    }

    @Test
    void oneFlagWritesTheKnownFailures() {
        String file = folder.resolve("known.json").toString();
        run("conforms", Map.of("keyproof.knownFailures", file, "keyproof.writeKnownFailures", "true"));
        assertThat(outcomes(run("conforms", Map.of("keyproof.knownFailures", file))))
                .contains("spline/keys/one ABORTED");
    }

    @Test
    void againstABaselineAnOldMissIsSkipped() {
        run("conforms", Map.of());

        assertThat(outcomes(run("conforms", Map.of("keyproof.baseline", folder.toString()))))
                .contains("spline/keys/none SUCCESSFUL", "spline/keys/one ABORTED");
    }

    @Test
    void aTestThatNeverVerifiesFails() {
        assertThat(outcomes(run("forgets", Map.of()))).containsExactly("spline/keys/none FAILED");
    }

    @Test
    void aRunThatTestsNothingFailsUnlessItIsAShard() {
        assertThat(execute("conforms", Map.of("keyproof.only", "gltf/step/*"))
                        .containerEvents()
                        .failed()
                        .count())
                .isOne();
        assertThat(execute("conforms", Map.of("keyproof.only", "gltf/step/*", "keyproof.shard", "1/2"))
                        .allEvents()
                        .failed()
                        .count())
                .isZero();
    }

    @Test
    void aSnapshotIsMadeRunAndKeptUpToDateFromJUnit() throws IOException {
        Path curve = Path.of(OWN, "curves", "flat.json");
        String spline =
                "{\"type\": \"spline\", \"interpolation\": \"linear\", \"keys\": [{\"time\": 0, \"value\": 0}]}";
        Files.deleteIfExists(curve.resolveSibling("new.json"));
        AtomicFiles.write(curve, spline);
        run("own", Map.of("keyproof.snapshot", "true"))
                .assertStatistics(count -> count.succeeded(1).failed(0));
        run("own", Map.of()).assertStatistics(count -> count.succeeded(1).failed(0));

        AtomicFiles.write(curve, spline + " ");
        AtomicFiles.write(curve.resolveSibling("new.json"), spline);
        assertThat(run("own", Map.of()).failed().list().toString())
                .contains("flat.json has changed since its snapshot", "new.json is not in the snapshot");
    }
}
