package dev.keyproof.meshopt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.keyproof.gltf.GltfReader;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Scene;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NativeMeshoptTest {
    private static Scene load(String path) {
        return new Scene(new GltfReader()
                .withMeshopt(new NativeMeshopt())
                .read(Path.of(System.getProperty("keyproof.home"), "fixtures/gltf", path)));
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
}
