package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.Curves;
import dev.keyproof.adapter.GltfAdapter;
import dev.keyproof.adapter.GltfScene;
import dev.keyproof.adapter.SplineAdapter;
import dev.keyproof.faults.Alteration;
import dev.keyproof.faults.Faults;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.oracle.reference.ReferenceCurves;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.report.ResultsFolder;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Repro;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the commands are for a POSIX shell")
class FindingCommandsTest {
    @TempDir
    Path folder;

    /** Keeps the first file that the JVM ever loads. */
    static final class SharedCache implements SplineAdapter {
        private static final Map<String, Curves> CACHE = new HashMap<>();

        @Override
        public String name() {
            return "SharedCache";
        }

        @Override
        public Set<Capability> capabilities() {
            return Set.of(Capability.SPLINE);
        }

        @Override
        public Curves loadSpline(Path file) {
            return CACHE.computeIfAbsent("spline", unused -> ReferenceCurves.REFERENCE.loadSpline(file));
        }
    }

    private Results results(String name) {
        return Results.read(folder.resolve(name).resolve("results.json"));
    }

    private Cli jme(String name, String only) {
        return Cli.run("run", "--engine", "jme", "--only", only, "--out", folder.resolve(name))
                .exits(1);
    }

    /** For a test that needs misses, and not their causes. */
    private void jmeWithoutExperiments(String name, String only) {
        Cli.run("run", "--engine", "jme", "--only", only, "--experiments", 0, "--out", folder.resolve(name))
                .exits(1);
    }

    @Test
    void aStaticCacheIsReportedAsStateWithTheCasesThatShowIt() {
        Cli.run(
                        "run",
                        "--adapter",
                        SharedCache.class.getName(),
                        "--only",
                        "spline/keys/*",
                        "--out",
                        folder.resolve("state"))
                .exits(1);

        assertThat(results("state").findings()).singleElement().satisfies(finding -> {
            assertThat(finding.kind()).isEqualTo(Finding.Kind.STATE);
            assertThat(finding.notes())
                    .anyMatch(note -> note.matches("(?s).*--only spline/keys/[\\w-]+,spline/keys/[\\w-]+"));
        });
    }

    private static int exitOf(String command) throws Exception {
        return new ProcessBuilder("sh", "-c", command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
    }

    @Test
    void aRerunWorksAsPrintedAndLeavesTheReportAlone() throws Exception {
        jmeWithoutExperiments("run", "gltf/step/*");
        Results whole = results("run");

        assertThat(exitOf(whole.misses().get(0).rerun())).isOne();
        assertThat(results("run").cases()).hasSameSizeAs(whole.cases());
        assertThat(results("run/rerun").cases()).hasSize(1);
    }

    @Test
    void aBaselineExcusesOldMissesAndIsKeptIfItWouldBeReplaced() {
        jmeWithoutExperiments("run", "gltf/step/scale,gltf/linear/scale");

        assertThat(Cli.run(
                                "run",
                                "--engine",
                                "jme",
                                "--only",
                                "gltf/step/scale,gltf/linear/scale",
                                "--experiments",
                                0,
                                "--baseline",
                                folder.resolve("run"),
                                "--out",
                                folder.resolve("run"))
                        .exits(0)
                        .out())
                .contains("nothing has changed", "baseline.json");
        assertThat(Results.read(folder.resolve("run/baseline.json")).isOk()).isFalse();
    }

    @Test
    void reportShowsWhatChangedBetweenTwoRuns() throws IOException {
        jmeWithoutExperiments("today", "gltf/step/scale,gltf/linear/scale");
        Results today = results("today");
        ResultsFolder.forRun(folder.resolve("yesterday"))
                .writeRun(today.with(List.<Finding>of())
                        .withCases(today.cases().stream()
                                .map(result -> CaseResult.of(result.id(), result.rule(), Status.PASS)
                                        .build())
                                .toList()));

        assertThat(Cli.run(
                                "report",
                                folder.resolve("yesterday"),
                                folder.resolve("today"),
                                "--out",
                                folder.resolve("out"))
                        .exits(1)
                        .out())
                .containsSubsequence("1 broke", "Broke:", "STEP is interpolated linearly");
        assertThat(Files.readString(folder.resolve("out/report.html"))).contains("1 broke");
        assertThat(Cli.run(
                                "report",
                                folder.resolve("today"),
                                folder.resolve("yesterday"),
                                "--out",
                                folder.resolve("out"))
                        .exits(0)
                        .out())
                .containsSubsequence("1 mended", "Mended:", "1 case passes now");
    }

    @Test
    void aFilesOwnTextStaysTextInThePage() throws IOException {
        String hostile = "</textarea>'><script>x</script>```";
        Cli.run("run", "--engine", "jme", "--only", "gltf/step/scale", "--out", folder.resolve("run"))
                .exits(1);
        Path corpus = folder.resolve("run")
                .resolve(results("run").findings().get(0).repro().orElseThrow().folder());
        Path model = corpus.resolve("fixtures/gltf/inputs/model.gltf");
        Files.writeString(model, Files.readString(model).replace("\"Keyproof\"", "\"" + hostile + "\""));
        Path results = folder.resolve("run/results.json");
        Files.writeString(results, Files.readString(results).replace("[\"Node\"]", "[\"" + hostile + "\"]"));
        Cli.run("report", results, "--out", folder.resolve("out")).exits(1);

        assertThat(Files.readString(folder.resolve("out/report.html")))
                .doesNotContain("<script>x")
                .contains("[\"&lt;/textarea&gt;&#39;&gt;", "````json");
    }

    @Test
    @Tag("exhaustive")
    void runCheckAndShowGiveOneFindingAndItsReplayFails() throws Exception {
        String title = "1. Refuses files with CUBICSPLINE samplers";
        assertThat(jme("run", "gltf/cubic/*").out()).contains(title);
        Repro repro = results("run").findings().get(0).repro().orElseThrow();
        Path written = folder.resolve("run").resolve(repro.folder());

        assertThat(Cli.run("show", 1, "--results", folder.resolve("run"))
                        .exits(0)
                        .out())
                .startsWith(title)
                .contains("gltf/cubic/on-keys", "replay", "passes");
        assertThat(Cli.run("show", 2, "--results", folder.resolve("run"))
                        .exits(2)
                        .err())
                .contains("there is no finding 2; it has 1");
        assertThat(Cli.run("check", written.resolve(repro.input()), "--engine", "jme", "--out", folder.resolve("check"))
                        .exits(1)
                        .out())
                .contains(title);
        assertThat(exitOf(repro.facts().get("replay"))).isOne();
        assertThat(written.resolve("bug-report.md"))
                .content()
                .contains("Load model.gltf", "glTF-2.0.html#", "CUBICSPLINE\"")
                .doesNotContain(folder.toString());
        Cli.run("run", "--corpus", written, "--out", folder.resolve("reference"))
                .exits(0);
    }

    @Test
    void shardsJoinTheirFindingsAndKeepTheirFiles() {
        jme("first", "gltf/cubic/on-keys");
        jme("second", "gltf/cubic/components");
        Cli.run(
                        "report",
                        folder.resolve("first/results.json"),
                        folder.resolve("second/results.json"),
                        "--out",
                        folder.resolve("both"))
                .exits(1);

        assertThat(results("both").findings()).singleElement().satisfies(finding -> {
            assertThat(finding.cases()).hasSize(2);
            assertThat(finding.repro().orElseThrow().files())
                    .containsKey(finding.repro().orElseThrow().input());
        });
    }

    @Test
    void reachCountsAMissThatIsListedUnderAnotherCause() throws IOException {
        Path list = Files.writeString(folder.resolve("known.json"), """
                {"failures": [{"case": "gltf/cubic/on-keys", "reason": "other"}, {"case": "gltf/cubic/*", "reason": "cubic"}]}""");
        Cli.run(
                        "run",
                        "--engine",
                        "jme",
                        "--only",
                        "gltf/cubic/on-keys,gltf/cubic/components,gltf/cubic/holds-outside-keys",
                        "--known-failures",
                        list,
                        "--out",
                        folder)
                .exits(0);

        assertThat(Cli.run("reach", folder.resolve("results.json")).exits(1).out())
                .contains("| all | 3 | 3 | 2 | 2 | 1 |");
    }

    /** Lerps rotations without regard to their signs, so it misses a required rule and a recommended one. */
    static final class LongWay implements GltfAdapter {
        @Override
        public String name() {
            return "LongWay";
        }

        @Override
        public Set<Capability> capabilities() {
            return Set.of(Capability.LOCAL_TRANSFORMS);
        }

        @Override
        public GltfScene load(Path file) {
            Alteration fault = Faults.all().stream()
                    .filter(each -> each.id().equals("gltf/nlerp-without-flip"))
                    .findFirst()
                    .orElseThrow()
                    .alteration();
            return fault.modelStages()
                    .apply(ReferenceModels.drawnBy(new Painter()))
                    .load(file);
        }
    }

    @Test
    void aRequiredBugIsNotJoinedWithAllowedBehaviour() {
        Cli.run(
                        "run",
                        "--adapter",
                        LongWay.class.getName(),
                        "--only",
                        "gltf/rotation/second-key-negated,gltf/slerp/90-degrees",
                        "--out",
                        folder.resolve("run"))
                .exits(1);

        assertThat(results("run").findings().get(0).title())
                .contains("the keys' signs")
                .doesNotContain("exact slerp");
        assertThat(results("run").findings().get(0).cases()).containsExactly("gltf/rotation/second-key-negated");
    }
}
