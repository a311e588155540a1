package dev.keyproof.gltf;

import static dev.keyproof.Expect.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyproof.Expect;
import dev.keyproof.io.InputException;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Scene;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reader against glTF's registry of extensions. */
class RequiredExtensionsTest {
    @TempDir
    Path folder;

    private Model requiring(String name) throws IOException {
        return new GltfReader()
                .read(Expect.edited(Expect.model("selectability"), folder, "/extensionsRequired", "['" + name + "']"));
    }

    /** Its weight goes from 0.25 at 0 s to 1 at 1 s. */
    @Test
    void aFileThatRequiresSelectabilityAnimates() {
        List<String> warnings = new ArrayList<>();
        Scene scene = new Scene(new GltfReader().withWarnings(warnings::add).read(Expect.model("selectability")));
        scene.pose(scene.model().clips().get(0), 0.5);

        near(scene.node(0).get(NodeProperty.WEIGHTS), 0.625);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "KHR_gaussian_splatting",
                "KHR_lights_punctual",
                "KHR_materials_pbrSpecularGlossiness",
                "KHR_materials_variants",
                "KHR_node_hoverability",
                "KHR_texture_basisu",
                "KHR_xmp_json_ld",
                "EXT_mesh_manifold",
                "EXT_texture_webp",
                "MSFT_packing_normalRoughnessMetallic"
            })
    void anExtensionThatMovesNothingMayBeRequired(String name) throws IOException {
        assertThat(requiring(name).nodes()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"KHR_interactivity", "KHR_accessor_float64", "AGI_articulations", "MPEG_accessor_timed"})
    void oneThatCanMoveSomethingIsRefusedByName(String name) {
        assertThatThrownBy(() -> requiring(name))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(name);
    }
}
