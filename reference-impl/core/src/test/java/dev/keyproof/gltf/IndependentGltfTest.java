package dev.keyproof.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.keyproof.Expect;
import dev.keyproof.deform.Deformation;
import dev.keyproof.io.InputException;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.Vertices;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IndependentGltfTest {
    static Stream<?> cases() {
        return Expect.independent("gltf");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void matchesASeparateEvaluationOfTheSpecification(JsonPlace independent) {
        Model model = new GltfReader()
                .withWarnings(warning -> {})
                .read(Expect.asset(independent.get("file").text()));
        Scene scene = new Scene(model);
        double tolerance = independent.get("tolerance").number();
        for (JsonPlace sample : independent.get("samples").items()) {
            independent
                    .get("animation")
                    .optional(JsonPlace::count)
                    .ifPresent(animation -> scene.pose(
                            model.clips().get(animation), sample.get("time").number()));
            sample.get("world")
                    .members()
                    .forEach((node, world) -> assertThat(
                                    scene.node(Integer.parseInt(node)).world().get(new double[16]))
                            .as(world.path())
                            .containsExactly(world.numbers(), within(tolerance)));
            for (JsonPlace vertex : sample.get("vertices").items()) {
                int node = vertex.get("node").count();
                Vertices deformed = Deformation.worldVertices(
                        scene.node(node),
                        model.primitives(node).get(vertex.get("primitive").count()));
                assertThat(deformed.positions().get(vertex.get("vertex").count()))
                        .as(vertex.path())
                        .containsExactly(vertex.get("position").numbers(), within(tolerance));
            }
        }
    }

    @Test
    void everyExportersFileLoadsWithAtMostOneWarning() {
        List<String> files =
                Json.read(Expect.inCheckout("fixtures/assets.json")).node().findValuesAsText("path").stream()
                        .filter(path -> path.matches("exporters/.*\\.(gltf|glb|vrma)"))
                        .toList();
        assertThat(files).hasSizeGreaterThan(10);
        for (String file : files) {
            List<String> warnings = new ArrayList<>();
            assertThat(new GltfReader()
                            .withWarnings(warnings::add)
                            .read(Expect.asset(file))
                            .nodes())
                    .isNotEmpty();
            assertThat(warnings).as(file).hasSizeLessThanOrEqualTo(1);
        }
    }

    @Test
    void withDracoNodesAnimateAndVerticesNameTheExtension() {
        Model model = new GltfReader()
                .withWarnings(warning -> {})
                .read(Expect.asset("khronos/RiggedFigure/glTF-Draco/RiggedFigure.gltf"));
        assertThat(model.clips().get(0).tracks()).isNotEmpty();
        assertThatThrownBy(model.meshes().get(0)::primitives)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("KHR_draco_mesh_compression");
    }
}
