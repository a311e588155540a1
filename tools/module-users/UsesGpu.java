import dev.keyproof.gltf.GltfReader;
import dev.keyproof.gpu.Camera;
import dev.keyproof.gpu.Coloring;
import dev.keyproof.gpu.GpuScene;
import dev.keyproof.gpu.Renderer;
import dev.keyproof.scene.Scene;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/** The renderer's example in docs/library.md, which LibraryGuideTest holds to be the same text. */
class UsesGpu {
    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0], "inputs/character.glb");

        Scene scene = new Scene(new GltfReader().read(file));
        scene.pose(scene.model().clip("Wave").orElseThrow(), 0.5);
        Camera camera = Camera.framing(Camera.worldPositions(scene), Camera.THREE_QUARTER_VIEW);

        try (Renderer renderer = new Renderer();
                GpuScene loaded = renderer.load(scene)) {
            BufferedImage image = renderer.render(List.of(loaded), camera, Coloring.SHADED, 512);
            ImageIO.write(image, "png", new File("wave.png"));
        }

        BufferedImage saved = ImageIO.read(new File("wave.png"));
        assert saved.getRGB(256, 224) != saved.getRGB(0, 224) : "the body covers the middle of the image";
    }
}
