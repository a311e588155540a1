package dev.keyproof.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.Allowances;
import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Fingerprints;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.KnownFailures;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.SuiteRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** gltf/joints/scaled-joint is newer than 0.1.0, gltf/step/weights has changed since, and gltf/step/scale has not. */
class UpgradeTest {
    private static final String NEW = "gltf/joints/scaled-joint";
    private static final String CHANGED = "gltf/step/weights";
    private static final String SAME = "gltf/step/scale";

    @TempDir
    Path folder;

    /** An engine that gives the golden's values in one case, or refuses it. */
    private static Engine engine(String id, boolean right) {
        Golden golden = Runs.CORPUS.golden(Runs.CORPUS.get(id));
        List<Map<Target, Value>> samples = IntStream.range(0, golden.times().size())
                .mapToObj(sample -> golden.checks().stream()
                        .filter(check -> right && check.sample() == sample)
                        .collect(Collectors.toMap(Check::target, Check::expected)))
                .toList();
        return Engine.of(
                new EngineInfo(
                        "any",
                        "1",
                        EnumSet.allOf(Capability.class),
                        WeightConvention.NORMALIZE,
                        Allowances.NONE,
                        Map.of()),
                (input, request) -> right ? new Observation.Samples(samples) : new Observation.Refused("no"));
    }

    private Path list(String entries) throws IOException {
        return Files.writeString(folder.resolve("known.json"), "{\"version\":1,\"failures\":[" + entries + "]}");
    }

    private static String entry(String id, String reason) {
        return "{\"case\":\"" + id + "\",\"reason\":\"" + reason + "\"}";
    }

    private static Results run(Path list, String id, boolean right) {
        return Runs.run(
                engine(id, right),
                new Policy(false, false, false, KnownFailures.read(list, Set::of), unused -> ""),
                id);
    }

    @ParameterizedTest
    @ValueSource(strings = {NEW, CHANGED})
    void aMissThatAnOldListCouldNotKnowIsReportedAndFailsOnlyOnceTheListIsWritten(String id) throws IOException {
        Path list = list("");
        Results results = run(list, id, false);
        assertThat(results.isOk()).isTrue();
        assertThat(results.count(Status.FAIL)).isOne();
        assertThat(results.warnings()).anyMatch(warning -> warning.contains(id));
        Runs.writeList(list, engine(SAME, true), SAME);
        assertThat(KnownFailures.read(list, Set::of).release()).isEqualTo(SuiteRun.suiteVersion());
        assertThat(run(list, id, false).isOk()).isFalse();
    }

    @Test
    void anEntryThatTheSuiteMendedIsReported() throws IOException {
        Results results = run(list(entry(CHANGED, "Mine.")), CHANGED, true);
        assertThat(results.isOk()).isTrue();
        assertThat(results.warnings()).anyMatch(warning -> warning.contains(CHANGED));
        assertThat(run(list(entry(SAME, "not tried: the process broke down again after 10 restarts")), SAME, true)
                        .isOk())
                .isTrue();
    }

    @Test
    void aGoldenThatHasMovedOnlyInItsLastDigitIsTheSameCase() {
        Case slerp = Runs.CORPUS.get("gltf/slerp/90-degrees");
        Fingerprints then = Runs.CORPUS.fingerprints("0.2.0").orElseThrow();

        assertThat(Fingerprints.of(Runs.CORPUS, slerp))
                .isNotEqualTo(then.byCase().get(slerp.id()));
        assertThat(then.changedIn(Runs.CORPUS)).rejects(slerp).accepts(Runs.CORPUS.get("gltf/tangent/mirrored"));
    }

    @Test
    void anOldListStillHoldsForCasesThatAreTheSame() throws IOException {
        assertThat(run(list(""), SAME, false).isOk()).isFalse();
        assertThat(run(list(entry(SAME, "Mine.")), SAME, true).isOk()).isFalse();
    }
}
