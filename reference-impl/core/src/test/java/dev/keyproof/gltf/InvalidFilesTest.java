package dev.keyproof.gltf;

import static dev.keyproof.Expect.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyproof.Expect;
import dev.keyproof.deform.Deformation;
import dev.keyproof.io.InputException;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that break a rule of glTF, and that other engines load. */
class InvalidFilesTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Scene halfway(Path file) {
        Scene scene = new Scene(new GltfReader().withWarnings(warnings::add).read(file));
        scene.pose(scene.model().clips().get(0), 0.5);
        return scene;
    }

    private static double[] positions(Scene scene) {
        return scene.nodes().stream()
                .flatMap(node -> scene.model().primitives(node.index()).stream()
                        .map(part -> Deformation.worldVertices(node, part)
                                .positions()
                                .toArray()))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uneven-targets       | a missing target moves nothing | [0,0,0.5, 1,0,0.5, 0,1,0.5, 1,0,0.5, 2,0,0.5, 1,1,0.5]
            nan-normal           | NORMAL is left out             | [2,0,0, 3,0,0, 2,1,0]
            tiny-negative-weight | it counts as 0                 | [2,0,0, 3,0,0, 2,1,0]
            extra-mesh-weight    | spare ones are ignored         | [0,0,0.5, 1,0,0.5, 0,1,0.5]
            """)
    void verticesGetTheNaturalReadingAndOneWarning(String name, String warning, String expected) {
        near(positions(halfway(Expect.model(name))), Expect.json(expected).numbers());
        assertThat(warnings).singleElement().asString().contains(name + ".gltf: $.", warning);
    }

    @ParameterizedTest
    @CsvSource({"zero-quaternion, no turn at all, 2", "matrix-and-trs, the matrix is used, 3"})
    void nodesGetTheNaturalReadingAndOneWarning(String name, String warning, double x) {
        near(
                halfway(Expect.model(name)).node(1).world().get(new double[16]),
                1,
                0,
                0,
                0,
                0,
                1,
                0,
                0,
                0,
                0,
                1,
                0,
                x,
                0,
                0,
                1);
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @Test
    void ofTwoMembersWithOneNameTheLaterWins() throws IOException {
        String text = Files.readString(Expect.model("repeated-member"))
                .replaceFirst("\"mesh\"", "\"scale\": [2, 2, 2], \"scale\": [3, 3, 3], \"mesh\"");

        near(
                halfway(Files.writeString(folder.resolve("model.gltf"), text))
                        .node(0)
                        .get(NodeProperty.SCALE),
                3,
                3,
                3);
        assertThat(warnings).singleElement().asString().contains("line 1", "the later one is used");
    }

    @Test
    void aBrokenMeshLeavesItsNodeAnimated() throws IOException {
        Scene scene = halfway(Expect.edited(Expect.model("nan-normal"), folder, "/accessors/1/count", "4"));

        near(scene.node(0).get(NodeProperty.TRANSLATION), 2, 0, 0);
        assertThatThrownBy(() -> positions(scene))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("$.accessors[1]");
    }

    @Test
    void aBrokenSkinSpoilsItsMeshAndNoClip() throws IOException {
        Scene scene = halfway(Expect.edited(Expect.model("tangent-skin"), folder, "/skins/0/joints", "[9]"));

        assertThatThrownBy(() -> positions(scene))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("$.skins[0].joints[0]");
    }

    @Test
    void aBrokenClipLeavesTheOthers() throws IOException {
        Path two = Expect.inCheckout("fixtures/gltf/inputs/switch/and-back.gltf");
        Scene scene = halfway(Expect.edited(two, folder, "/animations/1/channels/0/sampler", "7"));

        near(scene.node(0).get(NodeProperty.TRANSLATION), -2, 0, 0);
        assertThat(warnings).singleElement().asString().contains("that animation cannot be played");
        assertThatThrownBy(() -> scene.pose(scene.model().clips().get(1), 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("$.animations[1].channels[0].sampler");
    }

    @Test
    void aFileOfWhichNothingCanBeReadIsRefused() throws IOException {
        Path file = Expect.edited(Expect.model("nan-normal"), folder, "/buffers/0/uri", "'gone.bin'");

        assertThatThrownBy(() -> new GltfReader().read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'gone.bin' is missing");
    }
}
