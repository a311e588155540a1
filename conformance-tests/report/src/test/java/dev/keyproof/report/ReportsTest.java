package dev.keyproof.report;

import static dev.keyproof.report.FlatRuns.OTHER;
import static dev.keyproof.report.FlatRuns.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.Allowance;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.results.ResultFiles;
import dev.keyproof.suite.results.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ReportsTest {
    private static final String HOSTILE = "<script>x</script>\"'&]]>|[a](b)\u001b[31m\0";

    @TempDir
    Path folder;

    private Path write(String name, Results results) {
        ResultsFolder.forRun(folder.resolve(name)).writeRun(results);
        return folder.resolve(name).resolve("results.json");
    }

    @Test
    void whatAnEngineSaysStaysText() throws Exception {
        Results results = FlatRuns.run(
                FlatRuns.flat(HOSTILE, () -> {
                    throw new IOException(HOSTILE);
                }),
                ZERO);
        ResultsFolder.forRun(folder).writeRun(results);
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("&lt;script&gt;x")
                .doesNotContain("<script>x");
        assertThat(Files.readString(folder.resolve("summary.md"))).doesNotContain("<script>", "[a](b)", "\u001b");
        assertThat(TerminalReport.verdict(results, false) + TerminalReport.findings(results, folder, "show", false))
                .contains("<script>x")
                .doesNotContain("\u001b", "\0");
        for (String xml : List.of("junit.xml", "badge.svg")) {
            Document document = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(folder.resolve(xml).toFile());
            assertThat(document.getElementsByTagName("script").getLength()).isZero();
            assertThat(document.getElementsByTagName("error").getLength()).isEqualTo(xml.equals("junit.xml") ? 1 : 0);
        }
    }

    @Test
    void resultsOpenAsTheyWereWritten() {
        Results results = FlatRuns.run(FlatRuns.flat("Flat", () -> Double.NaN), ZERO, OTHER, "gltf/step/scale");
        assertThat(Results.read(write("run", results)).toText()).isEqualTo(results.toText());
    }

    @Test
    void shardsMergeAndEnginesStayApart() {
        List<Results> merged = ResultFiles.runs(List.of(
                write("1", FlatRuns.zero(ZERO)),
                write("other", FlatRuns.run(FlatRuns.flat("High", () -> 2.5), OTHER)),
                write("2", FlatRuns.zero(OTHER))));
        assertThat(merged)
                .extracting(results ->
                        results.engine().name() + " " + results.cases().size() + " " + results.isOk())
                .containsExactly("Flat 2 false", "High 1 true");
    }

    @Test
    void eachClaimedProfileHasABadgeThatShowsWhatWentUntested() {
        write("run", FlatRuns.zero(ZERO, OTHER, "gltf/step/scale"));
        long required = FlatRuns.CORPUS.cases().stream()
                .filter(each -> each.profile().equals("spline") && each.level() == Level.REQUIRED)
                .count();

        assertThat(folder.resolve("run/badge-spline.svg"))
                .content()
                .contains("keyproof spline: 1 / 2 required, " + (required - 2) + " untested");
        assertThat(folder.resolve("run/badge.svg")).hasSameTextualContentAs(folder.resolve("run/badge-spline.svg"));
        assertThat(folder.resolve("run/badge-gltf.svg")).doesNotExist();
    }

    @Test
    void theSummaryLeadsWithFindingsAndTheXmlHasTimes() throws Exception {
        write("run", FlatRuns.zero(OTHER, "gltf/step/scale"));

        assertThat(folder.resolve("run/summary.md"))
                .content()
                .containsSubsequence("FAILED", "1. **Not traced", "| profile", "not tested: gltf (1 case");
        assertThat(folder.resolve("run/junit.xml"))
                .content()
                .containsPattern("<testsuite [^>]*time=\"\\d+\\.\\d{3}\"")
                .containsPattern("<testcase [^>]*time=");
    }

    @Test
    void everyModelRuleHasATopicAndEverySectionOfGltfALink() {
        assertThat(FlatRuns.CORPUS.cases())
                .filteredOn(each -> List.of("gltf", "mixer").contains(each.profile()))
                .noneMatch(each -> Topics.of(each.profile(), each.rule()).endsWith(" profile"));
        assertThat(FlatRuns.CORPUS.rules())
                .filteredOn(rule -> rule.source().matches("(glTF 2.0|KHR_|EXT_).*"))
                .isNotEmpty()
                .allMatch(rule -> Sources.linkOf(rule).isPresent());
    }

    @Test
    void aLogGetsALineOfProgressOnlyNowAndThen() {
        List<String> lines = new ArrayList<>();
        new ProgressLines(lines::add, Duration.ofDays(1)).show("Running", 1, 3);
        new ProgressLines(lines::add, Duration.ZERO).show("Running", 2, 3);

        assertThat(lines).containsExactly("keyproof: running, 2 of 3");
    }

    @Test
    void everyFormNamesTheAllowances() {
        write(
                "run",
                FlatRuns.run(
                        FlatRuns.flat("Flat", () -> 0.0).allowing(Allowances.NONE.with(Allowance.KEY_BITS, 11)), ZERO));

        assertThat(List.of("report.html", "summary.md", "badge.svg", "junit.xml", "results.json"))
                .allSatisfy(name -> assertThat(folder.resolve("run").resolve(name))
                        .content()
                        .contains("keyBits"));
    }
}
