package dev.keyproof.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.Value;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.compare.ImageDifference;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageDifferenceTest {
    /** An image from rows of characters: # has the colour, and anything else is background. */
    private static BufferedImage image(int color, String picture) {
        List<String> rows = List.of(picture.split("/"));
        BufferedImage image = new BufferedImage(rows.get(0).length(), rows.size(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.setRGB(x, y, rows.get(y).charAt(x) == '#' ? color : 0);
            }
        }
        return image;
    }

    private static double failing(BufferedImage golden, BufferedImage actual) {
        return Distance.between(Metric.IMAGE, new Value.Image(golden), new Value.Image(actual));
    }

    @ParameterizedTest
    @CsvSource({
        "#.../..../...., ..../.#../...., 0",
        "..../..../...#, ..../..#./...., 0",
        "..../.#../...., ..../..../.#.., 0",
        "#.../..../...., ..#./..../...., 1",
        "#.../..../...., ..../..../#..., 1",
        "...#/..../...., ..../#.../...., 1",
        "#..#/..../...., #.../..../...., 0.5",
        "#.../..../...., #.../..../...#, 0.5",
        "#.../..../...., #../.../..., Infinity",
        "#.../..../...., #.../...., Infinity"
    })
    void aPixelMayMoveByOneAndNeitherAppearNorVanish(String golden, String actual, double fraction) {
        assertThat(failing(image(0x808080, golden), image(0x808080, actual))).isEqualTo(fraction);
    }

    @ParameterizedTest
    @CsvSource({"0x827E82, 0", "0x838080, 1", "0x807D80, 1", "0x808083, 1"})
    void eachChannelMayBeOffByTwoLevels(int color, double fraction) {
        assertThat(failing(image(0x808080, "##"), image(color, "##"))).isEqualTo(fraction);
    }

    @Test
    void thePictureShowsFailuresInRedOnTheDimmedGolden() {
        BufferedImage golden = image(0x804020, "#.../...#");
        BufferedImage picture =
                ImageDifference.between(golden, image(0x804020, "#.../....")).picture();
        assertThat(List.of(picture.getRGB(0, 0), picture.getRGB(3, 1), picture.getHeight()))
                .containsExactly(0xFF201008, 0xFFFF2020, 2);
        assertThat(ImageDifference.coverage(golden)).isEqualTo(0.25);
    }
}
