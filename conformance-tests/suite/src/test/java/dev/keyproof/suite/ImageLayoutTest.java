package dev.keyproof.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.suite.compare.ImageDifference;
import java.awt.image.BufferedImage;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImageLayoutTest {
    private static BufferedImage noise(int type) {
        BufferedImage image = new BufferedImage(8, 4, type);
        image.setRGB(
                0,
                0,
                8,
                4,
                new Random(1).ints(32).map(color -> color | 0xFF000000).toArray(),
                0,
                8);
        return image;
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_3BYTE_BGR, BufferedImage.TYPE_4BYTE_ABGR, BufferedImage.TYPE_INT_BGR})
    void howPixelsAreStoredMakesNoDifference(int type) {
        assertThat(ImageDifference.between(noise(BufferedImage.TYPE_INT_RGB), noise(type), 0)
                        .failingFraction())
                .isZero();
    }
}
