package dev.keyproof.cli;

import dev.keyproof.gpu.Camera;
import dev.keyproof.scene.SceneNode;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Draws lines and numbers into a picture, pixel by pixel: Java2D needs native libraries and fonts that a bare container lacks. */
record Sketching(BufferedImage picture) {
    private static final String LETTERS = "0123456789.-es ";

    /** Each letter is three pixels wide and five tall; an octal digit is one row. */
    private static final int[] GLYPHS = Arrays.stream(
                    "75557 26227 71747 71717 55711 74717 74757 71111 75757 75717 00002 00700 25743 03636 00000"
                            .split(" "))
            .mapToInt(rows -> Integer.parseInt(rows, 8))
            .toArray();

    /** Shows on the shaded background and on black. */
    private static final int TEXT = 0x7D8590;

    private static final int BONE = 0xFFC857;
    private static final int JOINT = 0xFF6B4A;

    /** In the top left corner. */
    void label(String text) {
        int dot = Math.max(1, picture.getWidth() / 128);
        for (int place = 0; place < text.length(); place++) {
            int glyph = GLYPHS[LETTERS.indexOf(text.charAt(place))];
            for (int bit = 0; bit < 15; bit++) {
                if ((glyph >> (14 - bit) & 1) != 0) {
                    square(dot * (2 + 4 * place + bit % 3), dot * (2 + bit / 3), dot, TEXT);
                }
            }
        }
    }

    /** A dot for each of these nodes, and a line to its parent if that is one of them. */
    void skeleton(Set<SceneNode> nodes, Camera camera) {
        Matrix4d toClip = new Matrix4d()
                .set(camera.projection().toArray())
                .mul(new Matrix4d().set(camera.view().toArray()));
        int side = picture.getWidth();
        Function<SceneNode, Vector3d> pixel =
                node -> toClip.transformProject(node.world().getTranslation(new Vector3d()))
                        .mul(side / 2.0, -side / 2.0, 0)
                        .add(side / 2.0, side / 2.0, 0);
        int width = Math.max(1, side / 256);
        nodes.forEach(node -> node.parent().filter(nodes::contains).ifPresent(parent -> {
            Vector3d from = pixel.apply(parent);
            Vector3d to = pixel.apply(node);
            int steps = (int) Math.min(2.0 * side, from.distance(to)) + 1;
            IntStream.rangeClosed(0, steps)
                    .forEach(step -> dot(from.lerp(to, (double) step / steps, new Vector3d()), width, BONE));
        }));
        nodes.forEach(node -> dot(pixel.apply(node), 2 + width, JOINT));
    }

    private void dot(Vector3d centre, int side, int color) {
        square((int) Math.round(centre.x - side / 2.0), (int) Math.round(centre.y - side / 2.0), side, color);
    }

    private void square(int left, int top, int side, int color) {
        for (int y = Math.max(0, top); y < Math.min(picture.getHeight(), top + side); y++) {
            for (int x = Math.max(0, left); x < Math.min(picture.getWidth(), left + side); x++) {
                picture.setRGB(x, y, color);
            }
        }
    }
}
