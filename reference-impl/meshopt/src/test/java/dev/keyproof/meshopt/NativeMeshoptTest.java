package dev.keyproof.meshopt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.io.Json;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NativeMeshoptTest {
    private static Scene load(String path) {
        return new Scene(new GltfReader()
                .withMeshopt(new NativeMeshopt())
                .read(Path.of(System.getProperty("keyproof.home"), "fixtures/gltf")
                        .resolve(path)));
    }

    /** gltfpack resamples and quantises the keys, which moves a hand by millimetres; a wrong filter moves it by far more. */
    @ParameterizedTest
    @ValueSource(strings = {"ext", "khr"})
    void aPackedCharacterMovesLikeItsOriginal(String extension) {
        Scene original = load("inputs/character.glb");
        Scene packed = load("packed/character-" + extension + ".glb");
        for (Clip clip : original.model().clips()) {
            Stream.of(original, packed).forEach(Scene::resetToRest);
            original.pose(clip, 0.3);
            packed.pose(packed.model().clip(clip.name()).orElseThrow(), 0.3);
            assertThat(packed.find("RightHand").orElseThrow().world().get(new double[16]))
                    .as(clip.name())
                    .containsExactly(
                            original.find("RightHand").orElseThrow().world().get(new double[16]), within(0.02));
        }
    }

    @Test
    void aFallbackBufferThatIsNamedAndMissingIsNotNeeded(@TempDir Path folder) throws IOException {
        JsonNode document = Json.read(
                        Path.of(System.getProperty("keyproof.home"), "fixtures/gltf/inputs/meshopt/indices-mode.gltf"))
                .node();
        document.withObject("/buffers/2").put("uri", "fallback.bin");
        Scene scene = load(Files.writeString(folder.resolve("model.gltf"), document.toString())
                .toString());
        scene.pose(scene.model().clips().get(0), 69.5);

        assertThat(scene.node(0).get(NodeProperty.TRANSLATION)).containsExactly(35, 0.5, 0);
    }
}
