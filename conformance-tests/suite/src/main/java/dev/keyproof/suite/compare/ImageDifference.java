package dev.keyproof.suite.compare;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Where two images disagree. Rasterisers differ at silhouettes, so a pixel passes if it is near the other image's pixel
 * or one of that pixel's eight neighbours. This is asked both ways, so that a thin part can neither appear nor vanish.
 * docs/render.md has the calibration of both thresholds.
 */
public final class ImageDifference {
    /** How many levels of 255 a channel may be off. */
    public static final int NEAR_LEVELS = 2;

    /** The fraction of covered pixels that may fail. */
    public static final double FAILING_FRACTION = 0.002;

    private static final int RGB = 0xFFFFFF;
    private static final int FAILING_COLOR = 0xFF2020;

    private final int width;
    private final int[] expected;
    private final BitSet failing = new BitSet();
    private final boolean sameSize;
    private int covered;

    private ImageDifference(BufferedImage golden, BufferedImage image, int nearLevels) {
        width = golden.getWidth();
        expected = pixels(golden);
        sameSize = width == image.getWidth() && golden.getHeight() == image.getHeight();
        int[] actual = sameSize ? pixels(image) : new int[expected.length];
        for (int pixel = 0; pixel < expected.length; pixel++) {
            if (((expected[pixel] | actual[pixel]) & RGB) != 0) {
                covered++;
                failing.set(
                        pixel,
                        !isNearby(actual[pixel], expected, pixel, nearLevels)
                                || !isNearby(expected[pixel], actual, pixel, nearLevels));
            }
        }
    }

    public static ImageDifference between(BufferedImage golden, BufferedImage actual) {
        return between(golden, actual, NEAR_LEVELS);
    }

    /** With another threshold, for calibration. */
    public static ImageDifference between(BufferedImage golden, BufferedImage actual, int nearLevels) {
        return new ImageDifference(golden, actual, nearLevels);
    }

    /** The fraction of an image's pixels that are not background. */
    public static double coverage(BufferedImage image) {
        return Arrays.stream(pixels(image))
                .map(pixel -> (pixel & RGB) == 0 ? 0 : 1)
                .average()
                .orElse(0);
    }

    /** Failing pixels over the pixels that either image covers; infinite if the sizes differ. */
    public double failingFraction() {
        return sameSize ? failing.cardinality() / Math.max(1.0, covered) : Double.POSITIVE_INFINITY;
    }

    /** The golden, dimmed, with the failing pixels in red. */
    public BufferedImage picture() {
        BufferedImage picture = new BufferedImage(width, expected.length / width, BufferedImage.TYPE_INT_RGB);
        for (int pixel = 0; pixel < expected.length; pixel++) {
            picture.setRGB(
                    pixel % width,
                    pixel / width,
                    failing.get(pixel) ? FAILING_COLOR : (expected[pixel] >> 2) & 0x3F3F3F);
        }
        return picture;
    }

    private boolean isNearby(int color, int[] image, int pixel, int levels) {
        if (isNear(color, image[pixel], levels)) {
            return true;
        }
        int height = image.length / width;
        for (int y = Math.max(pixel / width - 1, 0); y <= Math.min(pixel / width + 1, height - 1); y++) {
            for (int x = Math.max(pixel % width - 1, 0); x <= Math.min(pixel % width + 1, width - 1); x++) {
                if (isNear(color, image[y * width + x], levels)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isNear(int a, int b, int levels) {
        for (int shift = 0; shift < 24; shift += 8) {
            if (Math.abs(((a >> shift) & 0xFF) - ((b >> shift) & 0xFF)) > levels) {
                return false;
            }
        }
        return true;
    }

    /** Plain RGB is read from the raster, since getRGB converts colours a pixel at a time. */
    private static int[] pixels(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        if (image.getType() == BufferedImage.TYPE_INT_RGB) {
            return (int[]) image.getRaster().getDataElements(0, 0, width, height, null);
        }
        if (image.getType() != BufferedImage.TYPE_3BYTE_BGR) {
            return image.getRGB(0, 0, width, height, null, 0, width);
        }
        byte[] rgb = (byte[]) image.getRaster().getDataElements(0, 0, width, height, null);
        int[] pixels = new int[width * height];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (rgb[3 * i] & 0xFF) << 16 | (rgb[3 * i + 1] & 0xFF) << 8 | (rgb[3 * i + 2] & 0xFF);
        }
        return pixels;
    }
}
