package dev.keyproof.draco;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.curve.VecArray;
import dev.keyproof.deform.Deformation;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.io.InputException;
import dev.keyproof.io.Json;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.SceneNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeDracoTest {
    private static final Path HOME = Path.of(System.getProperty("keyproof.home"));
    private static final Path TRIANGLE = HOME.resolve("reference-impl/core/src/test/resources/models/draco.gltf");
    private static final Path SHARING = TRIANGLE.resolveSibling("draco-shared-accessors.gltf");

    /** Draco keeps 14 bits of a position, and 12 of a weight. */
    private static final double QUANTISED = 2e-3;

    @TempDir
    Path folder;

    private static VecArray corners(Path file, double time) {
        Scene scene = new Scene(new GltfReader()
                .withWarnings(warning -> {})
                .withDraco(new NativeDraco())
                .read(file));
        scene.pose(scene.model().clips().get(0), time);
        SceneNode node = scene.nodes().stream()
                .filter(each -> each.authored().mesh() != ModelNode.NONE)
                .findFirst()
                .orElseThrow();
        Primitive primitive = scene.model().primitives(node.index()).get(0);
        VecArray positions = Deformation.worldVertices(node, primitive).positions();
        return VecArray.of(
                3,
                Arrays.stream(primitive.indices().orElseThrow().toArray())
                        .flatMap(index -> Arrays.stream(positions.get((int) index)))
                        .toArray());
    }

    private static List<Vector3d> centres(VecArray corners) {
        return IntStream.range(0, corners.count() / 3)
                .mapToObj(face -> new Vector3d(corners.get(3 * face))
                        .add(new Vector3d(corners.get(3 * face + 1)))
                        .add(new Vector3d(corners.get(3 * face + 2)))
                        .div(3))
                .toList();
    }

    @Test
    void aSkinnedTriangleMovesWithItsJoints() {
        VecArray corners = corners(TRIANGLE, 0.5);
        assertThat(IntStream.range(0, 3).mapToObj(corners::get))
                .containsExactlyInAnyOrder(new double[] {0, 0, 0}, new double[] {1, 0, 2}, new double[] {0, 1, 1});
    }

    @Test
    void primitivesThatShareAccessorsKeepTheirOwnData() {
        Model model = new GltfReader().withDraco(new NativeDraco()).read(SHARING);

        assertThat(positions(model, 1)).containsExactly(0, 1, 0, 0, 0, 1, 1, 1, 0, 1, 0, 1);
        assertThat(positions(model, 0)).isNotEqualTo(positions(model, 1));
    }

    @Test
    void anUncompressedPrimitiveTakesNothingFromOneThatSharesItsAccessor() throws IOException {
        JsonNode document = Json.read(SHARING).node();
        document.withObject("/meshes/1/primitives/0").remove("extensions");

        assertThat(positions(read(document), 1))
                .as("an accessor without a view")
                .containsOnly(0);
    }

    @Test
    void anAccessorsViewIsIgnoredUnlessTheWholePrimitiveHasAFallback() throws IOException {
        JsonNode document = Json.read(SHARING).node();
        document.withObject("/accessors/1").put("bufferView", 0);

        assertThat(positions(read(document), 1)).containsExactly(0, 1, 0, 0, 0, 1, 1, 1, 0, 1, 0, 1);
    }

    private Model read(JsonNode document) throws IOException {
        return new GltfReader()
                .withDraco(new NativeDraco())
                .read(Files.writeString(folder.resolve("model.gltf"), document.toString()));
    }

    private static double[] positions(Model model, int node) {
        return model.primitives(node).get(0).vertices().positions().toArray();
    }

    /** Morph targets are not compressed, so the second would be torn apart if the vertices changed their order. */
    @ParameterizedTest
    @CsvSource({"skinned, skin/elbow", "morphed, morph/three-targets"})
    void everyDeformedTriangleLiesWhereOneOfTheOriginalDoes(String packed, String original) {
        List<Vector3d> expected = centres(corners(HOME.resolve("fixtures/render/inputs/" + original + ".glb"), 1));

        assertThat(centres(corners(HOME.resolve("fixtures/gltf/packed/draco-" + packed + ".glb"), 1)))
                .hasSameSizeAs(expected)
                .allMatch(centre -> expected.stream().anyMatch(other -> other.distance(centre) < QUANTISED));
    }

    @ParameterizedTest
    @CsvSource({
        "/bufferViews/0, byteLength, 40",
        "/bufferViews/0, byteOffset, 4",
        "/accessors/0, count, 4",
        "/accessors/1, count, 6",
        "/meshes/0/primitives/0/extensions/KHR_draco_mesh_compression/attributes, POSITION, 9"
    })
    void dataThatIsDamagedOrDoesNotFitIsAnErrorWithItsPlace(String object, String member, int value)
            throws IOException {
        JsonNode document = Json.read(TRIANGLE).node();
        document.withObject(object).put(member, value);
        Path file = Files.writeString(folder.resolve("model.gltf"), document.toString());

        assertThatThrownBy(() -> corners(file, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("KHR_draco_mesh_compression", "Draco data");
    }
}
