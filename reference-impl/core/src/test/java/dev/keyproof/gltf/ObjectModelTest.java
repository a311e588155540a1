package dev.keyproof.gltf;

import static dev.keyproof.Expect.near;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.Expect;
import dev.keyproof.io.Json;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reader against glTF's Asset Object Model. */
class ObjectModelTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    /** One channel goes from 0.25 at 0 s to 1 at 1 s. */
    private final ObjectNode document =
            (ObjectNode) Json.read(Expect.model("pointer-to-mesh-weights")).node();

    private Model read(Path file) {
        return new GltfReader().withWarnings(warnings::add).read(file);
    }

    private Model read() throws IOException {
        return read(Files.writeString(folder.resolve("model.gltf"), document.toString()));
    }

    private static Scene posed(Model model, double time) {
        Scene scene = new Scene(model);
        scene.pose(model.clips().get(0), time);
        return scene;
    }

    private void pointAt(String pointer) {
        document.withObject("/animations/0/channels/0/target/extensions/KHR_animation_pointer")
                .put("pointer", pointer);
    }

    private static String holderOf(String pointer) {
        return pointer.substring(0, pointer.lastIndexOf('/'));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/mutable-pointers.csv")
    void everyMutablePropertyHasItsTypeAndDefault(String pointer, int width, String standard) throws IOException {
        document.withObject("/materials/0").removeAll();
        document.withObject(holderOf(pointer));
        if (standard.equals("none")) {
            assertThat(read().properties()).doesNotContainKey(pointer);
            document.withObject(holderOf(pointer)).put(pointer.substring(pointer.lastIndexOf('/') + 1), 7);
        }
        // Keys without a buffer view are zeros.
        document.withObject("/accessors/1")
                .put("type", width == 1 ? "SCALAR" : "VEC" + width)
                .remove("bufferView");
        pointAt(pointer);
        warnings.clear();
        Model model = read();

        assertThat(new Scene(model).property(pointer).orElseThrow())
                .containsExactly(Arrays.stream(standard.replace("none", "7").split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
        near(posed(model, 0.5).property(pointer).orElseThrow(), new double[width]);
        assertThat(warnings).isEmpty();
    }

    @Test
    void diffuseTransmissionIsAnimated() {
        near(
                posed(read(Expect.model("diffuse-transmission-pointer")), 0.5)
                        .property(
                                "/materials/0/extensions/KHR_materials_diffuse_transmission/diffuseTransmissionFactor")
                        .orElseThrow(),
                0.625);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"KHR_node_selectability/selectable", "KHR_node_hoverability/hoverable"})
    void aFlagIsTrueByDefaultAndForAnyKeyButZero(String flag) throws IOException {
        String pointer = "/nodes/0/extensions/" + flag;
        pointAt(pointer);
        document.withObject("/animations/0/samplers/0").put("interpolation", "STEP");
        document.withObject(holderOf(pointer));
        near(new Scene(read()).property(pointer).orElseThrow(), 1);

        document.withObject(holderOf(pointer)).put(flag.split("/", 2)[1], false);
        near(new Scene(read()).property(pointer).orElseThrow(), 0);
        near(posed(read(), 0.5).property(pointer).orElseThrow(), 1);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aMeshsWeightsAreNotMutable() {
        near(posed(read(Expect.model("pointer-to-mesh-weights")), 0.5).node(0).get(NodeProperty.WEIGHTS), 0);
        assertThat(warnings).singleElement().asString().contains("/meshes/0/weights", "skipped");
    }

    /** Read-only properties, single components, and mutable names in objects that do not have them. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "/meshes/0/weights/0",
                "/meshes/0/primitives/0/material",
                "/materials/0/doubleSided",
                "/nodes/0/matrix",
                "/nodes/0/globalMatrix",
                "/nodes/0/mesh",
                "/nodes/0/weights.length",
                "/nodes/0/extensions/KHR_lights_punctual/light",
                "/scenes/0/nodes.length",
                "/nodes/0/translation.x",
                "/extensions/KHR_lights_punctual/lights/0/rotation",
                "/extensions/EXT_lights_image_based/lights/0/color",
                "/extensions/EXT_lights_ies/lights/0/intensity",
                "/extensions/VENDOR_paint/materials/0/alphaCutoff",
                "/materials/0/extensions/KHR_texture_transform/rotation",
                "/nodes/0/extensions/KHR_materials_ior/ior"
            })
    void anyOtherPointerIsSkippedWithAWarning(String pointer) throws IOException {
        if (pointer.contains("extensions")) {
            document.withObject(holderOf(pointer));
        }
        pointAt(pointer);
        Clip clip = read().clips().get(0);

        assertThat(clip.keyframes()).isEmpty();
        assertThat(clip.duration()).isEqualTo(1);
        assertThat(warnings).singleElement().asString().contains(pointer, "skipped");
    }

    @Test
    void anIndexOfRefractionOfZeroIsNotMutable() throws IOException {
        String pointer = "/materials/0/extensions/KHR_materials_ior/ior";
        document.withObject(holderOf(pointer)).put("ior", 0);
        pointAt(pointer);

        assertThat(read().clips().get(0).pointerTracks()).isEmpty();
        assertThat(warnings).singleElement().asString().contains(pointer, "skipped");
    }
}
