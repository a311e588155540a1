package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.io.InputFiles;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.request.Png;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** plot and render. */
class PicturesTest {
    @TempDir
    Path folder;

    /** A chain of eighty joints that turn, each with a scale that holds 1 but for noise. */
    private Path chain() {
        ModelBuilder model = new ModelBuilder();
        ClipBuilder clip = model.clip("Curl");
        NodeBuilder joint = model.node("Root");
        for (int link = 0; link < 80; link++) {
            joint = model.node("Link" + link).below(joint).at(0, 1, 0);
            clip.linear(joint, NodeProperty.ROTATION, new double[] {0, 1}, Turns.row(Turns.z(0), Turns.z(4)))
                    .linear(joint, NodeProperty.SCALE, new double[] {0, 1}, 1, 1, 1, 1 + 0x1p-23, 1, 1);
        }
        return Rigs.write(folder.resolve("chain.glb"), model);
    }

    private String plot(Object... options) throws IOException {
        Cli.run(Stream.concat(Stream.of("plot", chain(), "--out", folder.resolve("a.svg")), Arrays.stream(options))
                        .toArray())
                .exits(0);
        return Files.readString(folder.resolve("a.svg"));
    }

    @Test
    void plotDrawsEveryMovingCurveInAGrid() throws IOException {
        assertThat(plot())
                .contains("Link79 rotation", "80 constant curves are left out", "viewBox=\"0 0 3200 ")
                .doesNotContain(" scale<");
    }

    @Test
    void plotPicksNodesAndKeepsNoiseFlat() throws IOException {
        assertThat(plot("--node", "Link7*", "--node", 1))
                .contains("Link0 ", "Link7 ", "Link79 ")
                .doesNotContain("Link8 ");
        assertThat(plot("--node", "Link3", "--only", "scale")).contains(">0.996<", ">1.004<");
    }

    @Test
    void plotSaysWhyItCannotDraw() throws IOException {
        Path huge = Files.writeString(
                folder.resolve("huge.json"),
                "{\"type\": \"spline\", \"interpolation\": \"linear\", \"keys\": [{\"time\": 0, \"value\": 1e308}, {\"time\": 1, \"value\": -1e308}]}");
        assertThat(Cli.run("plot", huge, "--out", folder.resolve("a.svg"))
                        .exits(2)
                        .err())
                .contains("too large to draw");
        assertThat(Cli.run("plot", chain(), "--out", folder.resolve("a.png"))
                        .exits(2)
                        .err())
                .contains("SVG");
        assertThat(Cli.run("plot", chain(), "--node", "Tail", "--out", folder.resolve("a.svg"))
                        .exits(2)
                        .err())
                .contains("no node 'Tail'");
    }

    private BufferedImage render(Object... options) {
        Cli.run(Stream.concat(
                                Stream.of(
                                        "render",
                                        chain(),
                                        "--size",
                                        128,
                                        "--time",
                                        0.5,
                                        "--out",
                                        folder.resolve("a.png")),
                                Arrays.stream(options))
                        .toArray())
                .exits(0);
        return Png.decode(InputFiles.read(folder.resolve("a.png")));
    }

    private static long columnsDrawnIn(BufferedImage image, int rows) {
        return IntStream.range(0, image.getWidth())
                .filter(x -> IntStream.range(0, rows).anyMatch(y -> (image.getRGB(x, y) & 0xFFFFFF) != 0))
                .count();
    }

    @Test
    void aModelWithoutMeshesShowsItsSkeletonFromTheChosenSide() {
        assertThat(columnsDrawnIn(render("--view", "front"), 128))
                .as("it curls within the x-y plane")
                .isGreaterThan(40);
        assertThat(columnsDrawnIn(render("--view", "top"), 60)).isZero();
    }

    @Test
    void aLabelGivesTheTime() {
        // "0.5 s" has three letters of three columns, and a point.
        assertThat(columnsDrawnIn(render("--view", "top", "--labels"), 60)).isEqualTo(10);
    }
}
