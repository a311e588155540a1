package dev.keyproof.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.io.Json;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.scene.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProbeTest {
    @ParameterizedTest
    @CsvSource({
        "/nodes/0/extensions/KHR_node_selectability/selectable, SCALAR, 0",
        "/nodes/0/extensions/KHR_node_hoverability/hoverable, SCALAR, 0",
        "/extensions/EXT_lights_image_based/lights/0/rotation, VEC4, 0",
        "/extensions/EXT_lights_image_based/lights/0/intensity, SCALAR, 1",
        "/materials/0/emissiveTexture/extensions/KHR_texture_transform/rotation, SCALAR, 1"
    })
    void anEngineIsAskedOnlyForWhatItCanBeHeldTo(String pointer, String type, int asked, @TempDir Path folder)
            throws IOException {
        JsonNode document = Json.read(Path.of(
                        System.getProperty("keyproof.home"),
                        "reference-impl/core/src/test/resources/models/selectability.gltf"))
                .node();
        document.withObject(pointer.substring(0, pointer.lastIndexOf('/')));
        document.withObject("/animations/0/channels/0/target/extensions/KHR_animation_pointer")
                .put("pointer", pointer);
        document.withObject("/accessors/1").put("type", type).remove("bufferView");
        Model model = new GltfReader().read(Files.writeString(folder.resolve("model.gltf"), document.toString()));

        assertThat(model.clips().get(0).pointerTracks()).hasSize(1);
        assertThat(Probe.pointedAt(model.clips())).hasSize(asked);
    }
}
