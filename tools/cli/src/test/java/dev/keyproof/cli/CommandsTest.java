package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.suite.cases.Asset;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.compare.ImageDifference;
import dev.keyproof.suite.request.Png;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.SuiteRun;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final String STORED =
            "{\"duration\":1000,\"tracks\":[{\"animatableId\":\"x\",\"points\":[{\"stamp\":0,\"value\":0},{\"stamp\":1,\"value\":8}]}]}";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    static Stream<Arguments> curveFiles() {
        return Stream.of(
                Arguments.of(STORED, "x"),
                Arguments.of(
                        "{\"type\":\"spline\",\"interpolation\":\"linear\",\"keys\":[{\"time\":0,\"value\":0},{\"time\":1,\"value\":8}]}",
                        "value"),
                Arguments.of(
                        "{\"type\":\"tangent-curves\",\"tokens\":{\"x\":{\"keys\":[{\"time\":0,\"value\":0},{\"time\":1,\"value\":8}]}}}",
                        "x"));
    }

    @ParameterizedTest
    @MethodSource("curveFiles")
    void sampleAndPlotTellCurveFilesApartByContent(String text, String target) throws Exception {
        Path file = Files.writeString(folder.resolve("my curve.TXT"), text, StandardCharsets.UTF_16);
        assertThat(Cli.run("sample", file, "--time", 0.5, "--json")
                        .json()
                        .at("/samples/0/values/" + target)
                        .asDouble())
                .isCloseTo(4, within(1e-9));
        Cli.run("plot", file, "--out", folder.resolve("plot.svg")).exits(0);
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(folder.resolve("plot.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains(target);
        assertThat(folder.resolve("plot.svg"))
                .content()
                .as("the curve reaches the right edge")
                .containsPattern("L620 [\\d.]+\"");
    }

    @Test
    void sampleGivesNodesAndVerticesInTheFixedShape() {
        JsonNode samples = Cli.run(
                        "sample",
                        Cli.CHARACTER,
                        "--time",
                        0,
                        "--time",
                        0.25,
                        "--animation",
                        "Run",
                        "--vertices",
                        "--json")
                .json()
                .get("samples");
        assertThat(samples.size()).isEqualTo(2);
        assertThat(samples.at("/1/nodes/0").fieldNames())
                .toIterable()
                .contains("index", "name", "translation", "rotation", "scale", "weights", "world");
        assertThat(samples.at("/1/primitives/0").fieldNames())
                .toIterable()
                .contains("node", "primitive", "positions", "normals");
        assertThat(samples.at("/1/primitives/0/positions").toString())
                .isNotEqualTo(samples.at("/0/primitives/0/positions").toString());
    }

    @Test
    void bakePrintsTheExport() throws IOException {
        JsonNode baked = Cli.run("bake", file("a.json", STORED), "--rate", 2).json();
        assertThat(baked.findValues("data")).extracting(JsonNode::asDouble).containsExactly(0.0, 4.0, 8.0);
        assertThat(Schemas.violations("baked", baked.toString())).isEmpty();
    }

    @Test
    void listAndShowDescribeCases() {
        assertThat(Cli.run("list", "--only", "gltf/step/sc*", "--json").json().findValuesAsText("id"))
                .containsExactly("gltf/step/scale");
        assertThat(Cli.run("show", "spline/keys/constant-member").exits(0).out())
                .contains("spline/few-keys", "2.5");
        assertThat(Cli.run("--version").exits(0).out()).contains(SuiteRun.suiteVersion());
    }

    @Test
    void renderWritesAContactSheet() throws IOException {
        Cli.needGl();
        Cli.run(
                        "render",
                        Cli.CHARACTER,
                        "--frames",
                        2,
                        "--size",
                        32,
                        "--coloring",
                        "normal",
                        "--out",
                        folder.resolve("a.png"))
                .exits(0);
        BufferedImage sheet = Png.decode(Files.readAllBytes(folder.resolve("a.png")));
        assertThat(sheet.getWidth()).isEqualTo(64);
        assertThat(ImageDifference.coverage(sheet)).isBetween(0.05, 0.9);
    }

    @Test
    void checkNamesTheFirstWrongNodeAndTheMistake() {
        Path model = Cli.HOME.resolve("fixtures/gltf/inputs/step/translation.gltf");
        assertThat(Cli.run("check", model).exits(2).err()).contains("--engine");
        Cli.run("check", model, "--engine", "reference").exits(0);
        assertThat(Cli.run("check", model, "--engine", "jme").exits(1).out())
                .contains("first goes wrong at node 0", "STEP");
    }

    @Test
    void reportMergesShards() {
        for (int shard = 1; shard <= 2; shard++) {
            Cli.run("run", "--only", "spline/keys/*", "--shard", shard + "/2", "--out", folder.resolve("shard" + shard))
                    .exits(0);
        }
        Cli.run("report", folder.resolve("shard1/results.json"), folder.resolve("shard2/results.json"), "--out", folder)
                .exits(0);
        assertThat(Results.read(folder.resolve("results.json")).count(Status.PASS))
                .isEqualTo(3);
    }

    @Test
    void everyExportersModelLoads() {
        Corpus corpus = Corpus.bundled();
        Assets assets = Assets.standard(corpus.assets());
        List<Path> models = corpus.assets().stream()
                .map(Asset::path)
                .filter(path -> path.matches("exporters/.*\\.(gltf|glb|vrma)"))
                .flatMap(path -> assets.find(List.of(path)).stream())
                .toList();
        assumeTrue(!models.isEmpty(), "the public assets have not been fetched");
        assertThat(models)
                .allSatisfy(model -> assertThat(Cli.run("sample", model, "--time", 0.5, "--vertices", "--json")
                                .json()
                                .at("/samples/0/nodes")
                                .size())
                        .isPositive());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'' | empty",
                "version https://git-lfs.github.com/spec/v1 | Git LFS",
                "{\"asset\": | line 1",
                "{\"asset\":{\"version\":\"1.0\"}} | 1.0",
                "{\"asset\":{\"version\":\"2.0\"},\"nodes\":[{\"children\":[1]},{\"children\":[0]}]} | $.nodes",
                "{\"duration\":0,\"tracks\":[]} | $.duration"
            })
    void aBadFileGetsOneMessageWithItsNameAndTheCause(String text, String cause) throws IOException {
        Cli cli =
                Cli.run("sample", file("bad.gltf", text), "--time", 0, "--json").exits(2);
        assertThat(cli.err()).hasLineCount(1).contains("bad.gltf", cause).doesNotContain("Exception");
        assertThat(cli.out()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run --only nothing",
                "run --engine unknown",
                "run --shard 3/2",
                "run --adapter no.Such",
                "show nothing",
                "explore",
                "sample a.gltf --time NaN",
                "unknown"
            })
    void badUsageGetsOneMessage(String line) {
        assertThat(Cli.run((Object[]) line.split(" ")).exits(2).err())
                .hasLineCount(1)
                .doesNotContain("Exception", "internal error");
    }
}
