package dev.keyproof.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.keyproof.report.FindingText;
import dev.keyproof.report.ResultsFolder;
import dev.keyproof.report.TerminalReport;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Repro;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Standing;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Breaks of glTF and differences from a profile, in every form of the results. */
class StandingTest {
    private static final String RED = "\u001b[31m";

    private final PlantedBugs planted = new PlantedBugs();

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        planted.close();
    }

    @Test
    void breaksComeFirstAndTheCommonerBeforeTheRarer() {
        Results results = PlantedBugs.run(
                planted.with("mixer/mask-ignored", "gltf/least-integer-not-clamped", "gltf/child-times-parent"),
                "mixer/mask/*",
                "gltf/normalised/*",
                "gltf/hierarchy/*");
        ResultsFolder.forRun(folder).writeRun(results);

        assertThat(results.findings())
                .extracting(finding -> finding.cause().orElseThrow().fault(), Finding::standing)
                .containsExactly(
                        tuple("gltf/child-times-parent", Standing.BREAK),
                        tuple("gltf/least-integer-not-clamped", Standing.BREAK),
                        tuple("mixer/mask-ignored", Standing.DIFFERENCE));
        assertThat(List.of(TerminalReport.findings(results, folder, "show", false), TerminalReport.summary(results)))
                .allSatisfy(text ->
                        assertThat(text).containsSubsequence("Breaks of glTF", "\n2. ", "Differences from", "\n3. "));
        assertThat(List.of("summary.md", "report.html"))
                .allSatisfy(name -> assertThat(folder.resolve(name))
                        .content()
                        .containsSubsequence("Breaks of glTF", "Differences from", "mask() has no effect"));
    }

    @Test
    void aDifferenceFailsTheRunAndIsNeitherRedNorCalledWrong() {
        Results results = ResultsFolder.forRun(folder)
                .writeRun(PlantedBugs.run(planted.with("mixer/mask-ignored"), "mixer/mask/*"));
        Finding finding = results.findings().get(0);

        assertThat(results.isOk()).isFalse();
        assertThat(finding.weight()).startsWith("differs from the mixer profile");
        assertThat(finding.fact(Repro.EXAMPLE).orElseThrow())
                .containsSubsequence("mask(", "altered reference gives", "the mixer profile gives");
        assertThat(TerminalReport.findings(results, folder, "show", true)).doesNotContain(RED);
        assertThat(FindingText.ofFailure(results, results.misses().get(0), folder))
                .startsWith("Differs from Keyproof's mixer profile");
        assertThat(folder.resolve("junit.xml")).content().contains("message=\"Differs from Keyproof's mixer profile");
        assertThat(folder.resolve("badge-mixer.svg")).content().doesNotContain("#b3261e");
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("<td class=\"other\"")
                .doesNotContain("<td class=\"broken\"", "class=\"fail\"", "finding required");
    }

    @Test
    void aBreakOfGltfThatOnlyAScriptShowedIsStillOne() {
        Results results = PlantedBugs.run(planted.with("gltf/step-played-as-linear"), "mixer/repeat/step-keys");

        assertThat(results.findings()).extracting(Finding::standing).containsExactly(Standing.BREAK);
        assertThat(TerminalReport.findings(results, folder, "show", true)).contains(RED);
    }

    @Test
    void aBugReportGivesKeysAsNumbersAndAScriptAsCalls() {
        Results results = ResultsFolder.forRun(folder)
                .writeRun(PlantedBugs.run(planted.with("mixer/play-rewinds"), "mixer/play/*"));

        assertThat(folder.resolve(
                                results.findings().get(0).repro().orElseThrow().folder())
                        .resolve("bug-report.md"))
                .content()
                .containsPattern("LINEAR keys of /nodes/0/translation: \\(0, 0, 0\\) at 0 s")
                .containsPattern("play\\(\\)\nupdate\\([\\d.]+\\)\nplay\\(\\)\n");
        assertThat(folder.resolve("report.html")).content().contains("<b>The smallest input</b>, against time");
    }
}
