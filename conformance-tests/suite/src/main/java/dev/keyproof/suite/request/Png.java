package dev.keyproof.suite.request;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** PNG through ImageIO, in memory. */
public final class Png {
    private static final int LARGEST_SIDE = 4096;

    private Png() {}

    public static byte[] encode(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static String base64(BufferedImage image) {
        return Base64.getEncoder().encodeToString(encode(image));
    }

    /** Throws {@link IllegalArgumentException} for anything but a PNG of a sane size. */
    public static BufferedImage decode(byte[] bytes) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in);
            if (Math.max(reader.getWidth(0), reader.getHeight(0)) > LARGEST_SIDE) {
                throw new IllegalArgumentException("the image is more than " + LARGEST_SIDE + " pixels across");
            }
            return reader.read(0);
        } catch (IOException e) {
            throw new IllegalArgumentException("this is not a PNG image", e);
        } finally {
            reader.dispose();
        }
    }
}
