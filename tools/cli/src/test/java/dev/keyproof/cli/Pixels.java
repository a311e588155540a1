package dev.keyproof.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageIO;

/** Lets the images in two documents be compared by what they show. */
final class Pixels {
    private Pixels() {}

    /** A copy in which each PNG is replaced by its size and a hash of its pixels. */
    static JsonNode decoded(JsonNode document) throws IOException {
        JsonNode copy = document.deepCopy();
        for (JsonNode holder : copy.findParents("png")) {
            BufferedImage image =
                    ImageIO.read(new ByteArrayInputStream(holder.path("png").binaryValue()));
            int width = image.getWidth();
            int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
            ((ObjectNode) holder).put("png", width + " by " + image.getHeight() + ", " + Arrays.hashCode(pixels));
        }
        return copy;
    }
}
