package dev.keyproof.generator.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyproof.faults.Workbench;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.request.ModelRequest;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ImageOracleTest {
    /** Generates the golden of a real case, with a painter that fills some rows whatever the pose. */
    private static Golden paintedWith(int rows, boolean moves) {
        Case asked = Corpus.bundled().get("render/character/run-normals");
        BufferedImage image = new BufferedImage(100, 100, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 100 * rows).forEach(pixel -> image.setRGB(pixel % 100, pixel / 100, 0x808080));
        Path input = Path.of(
                System.getProperty("keyproof.home"),
                "fixtures",
                asked.input().files().get(0));
        try (Workbench bench = new Workbench()) {
            return new ImageOracle(
                            "case",
                            Level.RECOMMENDED,
                            bench.reference().withPaint((scenes, view) -> image),
                            input,
                            (ModelRequest) asked.request(),
                            moves)
                    .golden();
        }
    }

    @Test
    void anImageThatProvesNothingFailsGeneration() {
        assertThatThrownBy(() -> paintedWith(3, false)).hasMessageContaining("nearly empty");
        assertThatThrownBy(() -> paintedWith(50, true)).hasMessageContaining("rest pose");
        assertThat(paintedWith(50, false).checks()).hasSize(1);
    }
}
