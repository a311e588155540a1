package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.io.Json;
import dev.keyproof.scene.NodeProperty;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffCommandTest {
    @TempDir
    Path folder;

    private JsonNode diff(ModelBuilder first, ModelBuilder second, int exit, String... options) {
        Object[] arguments = Stream.concat(
                        Stream.of(
                                "diff",
                                Rigs.write(folder.resolve("a.glb"), first),
                                Rigs.write(folder.resolve("b.gltf"), second),
                                "--json",
                                "--out",
                                folder),
                        Arrays.stream(options))
                .toArray();
        return Json.parse(Cli.run(arguments).exits(exit).out(), "standard output")
                .node();
    }

    @Test
    void theOrderAndNamesOfNodesVerticesAndClipsDoNotMatter() {
        JsonNode found = diff(Rigs.slider(2, false, true), Rigs.slider(2, true, true), 0);
        assertThat(found.findValues("distance")).hasSize(4).allMatch(distance -> distance.asDouble() < 1e-9);
    }

    @Test
    void aDepartureHasItsSizeItsTimeAndItsFirstJoint() {
        JsonNode found = diff(Rigs.slider(2, false, true), Rigs.slider(2.5, true, true), 1);
        assertThat(found.path("size").asDouble()).isEqualTo(5);
        assertThat(found.path("tolerance").asDouble()).isEqualTo(0.0025);
        assertThat(found.at("/clips/0/surface/distance").asDouble()).isCloseTo(0.5, within(1e-9));
        assertThat(found.at("/clips/0/joints/share").asDouble()).isCloseTo(0.1, within(1e-9));
        assertThat(found.at("/clips/0/joints/time").asDouble()).isEqualTo(1);
        assertThat(found.at("/clips/0/firstJoint/subject").asText()).isEqualTo("node 1 \"Arm\"");
        assertThat(found.at("/clips/1/departs").asBoolean()).isFalse();
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("data-film", "The largest movement against time", "animation 0 &quot;Slide&quot;");
    }

    @ParameterizedTest
    @CsvSource({"0.51, 0", "0.49, 1", "10.1%, 0", "9.9%, 1"})
    void theToleranceIsADistanceOrAShare(String tolerance, int exit) {
        assertThat(diff(Rigs.slider(2, false, false), Rigs.slider(2.5, false, false), exit, "--tolerance", tolerance)
                        .path("departs")
                        .asBoolean())
                .isEqualTo(exit == 1);
    }

    @Test
    void aTurnInPlaceMovesTheVirtualVertices() {
        Function<Double, ModelBuilder> turning = degrees -> {
            ModelBuilder model = new ModelBuilder();
            model.clip("Turn")
                    .linear(
                            model.node("Tip").below(model.node("Root")).at(0, 10, 0),
                            NodeProperty.ROTATION,
                            new double[] {0, 1},
                            Turns.row(Turns.z(0), Turns.z(degrees)));
            return model;
        };
        // The shell is 2 % of 10, and the chord of 60 degrees is the radius.
        assertThat(diff(turning.apply(10.0), turning.apply(70.0), 1)
                        .at("/clips/0/joints/distance")
                        .asDouble())
                .isCloseTo(0.2, within(1e-6));
    }

    /** Two triangles that rest in one place; each target lifts one of them. */
    private static ModelBuilder lips(boolean swapped, int targets, boolean animated) {
        ModelBuilder model = new ModelBuilder();
        MeshBuilder mesh = model.mesh().flat(0, 0, 0, 3, 0, 0, 0, 4, 0, 0, 0, 0, 3, 0, 0, 0, 4, 0);
        IntStream.range(0, targets)
                .forEach(target -> mesh.target(IntStream.range(0, 18)
                        .mapToDouble(at -> at % 3 == 2 && (at / 9 == target) != swapped ? 1 + target : 0)
                        .toArray()));
        model.json()
                .withObject("/meshes/0/extras")
                .set("targetNames", Json.strings(List.of("upper", "lower").subList(0, targets)));
        NodeBuilder face = model.node("Face").showing(mesh);
        ClipBuilder clip =
                model.clip("Talk").linear(face, NodeProperty.TRANSLATION, new double[] {0, 1}, 0, 0, 0, 1, 0, 0);
        if (animated) {
            clip.linear(
                    face,
                    NodeProperty.WEIGHTS,
                    new double[] {0, 1},
                    targets == 2 ? new double[] {0, 0, 1, 0} : new double[] {0, 1});
        }
        return model;
    }

    @Test
    void verticesThatRestInOnePlaceAreToldApartByTheirMotion() {
        assertThat(diff(lips(false, 2, true), lips(true, 2, true), 0)
                        .at("/clips/0/surface/distance")
                        .asDouble())
                .isLessThan(1e-9);
    }

    @Test
    void lostClipsChannelsAndMorphTargetsAreListed() {
        assertThat(diff(Rigs.slider(2, false, true), Rigs.slider(2, false, false), 1)
                        .path("lost"))
                .extracting(JsonNode::asText)
                .containsExactly("animation 1 \"Turn\"");
        assertThat(diff(lips(false, 2, true), lips(false, 2, false), 1)
                        .at("/clips/0/changes/0")
                        .asText())
                .isEqualTo("lost channels: node 0 \"Face\" weights");
        assertThat(diff(lips(false, 2, true), lips(false, 1, true), 1)
                        .at("/lost/0")
                        .asText())
                .isEqualTo("1 of the 2 morph targets of node 0 \"Face\": lower");
    }

    @Test
    void aVertexThatIsSimplifiedAwayIsNoDepartureAndALostPartIsOne() {
        Function<double[], ModelBuilder> showing = positions -> {
            ModelBuilder model = new ModelBuilder();
            model.clip("Turn")
                    .linear(
                            model.node("Node").showing(model.mesh().flat(positions)),
                            NodeProperty.ROTATION,
                            new double[] {0, 1},
                            Turns.row(Turns.x(0), Turns.x(90)));
            return model;
        };
        double[] halves = {0, 0, 0, 2, 0, 0, 0, 3, 0, 2, 0, 0, 4, 0, 0, 0, 3, 0};
        assertThat(diff(showing.apply(halves), showing.apply(new double[] {0, 0, 0, 4, 0, 0, 0, 3, 0}), 0)
                        .at("/clips/0/surface/distance")
                        .asDouble())
                .isLessThan(1e-9);
        assertThat(diff(showing.apply(halves), showing.apply(Arrays.copyOf(halves, 9)), 1)
                        .at("/clips/0/surface/distance")
                        .asDouble())
                .isCloseTo(2, within(1e-9));
    }

    @Test
    void theCharacterPackedByAnotherToolIsWithinOnePercent() {
        Cli.run("diff", Cli.CHARACTER, Cli.HOME.resolve("fixtures/gltf/packed/character-ext.glb"), "--out", folder)
                .exits(1);
        assertThat(Cli.run(
                                "diff",
                                Cli.CHARACTER,
                                Cli.HOME.resolve("fixtures/gltf/packed/character-ext.glb"),
                                "--tolerance",
                                "1%",
                                "--out",
                                folder)
                        .out())
                .contains("\"Walk\": within the tolerance");
    }
}
