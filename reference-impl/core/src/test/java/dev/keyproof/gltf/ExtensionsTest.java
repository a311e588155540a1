package dev.keyproof.gltf;

import static dev.keyproof.Expect.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.keyproof.Expect;
import dev.keyproof.deform.Deformation;
import dev.keyproof.io.InputException;
import dev.keyproof.scene.Cameras;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Vertices;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pointers, visibility, instancing and tangents, on values worked out by hand. */
class ExtensionsTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Scene posed(Path file, double time) {
        Scene scene = new Scene(new GltfReader().withWarnings(warnings::add).read(file));
        scene.model().clips().forEach(clip -> scene.pose(clip, time));
        return scene;
    }

    private Scene fixture(String name, double time) {
        return posed(Expect.inCheckout("fixtures/gltf/inputs/" + name + ".gltf"), time);
    }

    private static Vertices vertices(Scene scene) {
        SceneNode node = scene.nodes().stream()
                .filter(each -> each.authored().mesh() != ModelNode.NONE)
                .findFirst()
                .orElseThrow();
        return Deformation.worldVertices(
                node, scene.model().primitives(node.index()).get(0));
    }

    @Test
    void aPointerToOneWeightLeavesTheOthers() {
        near(posed(Expect.model("pointer-one-weight"), 0.5).node(0).get(NodeProperty.WEIGHTS), 0.25, 0.5);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aPointerMayMoveANodeThatHasAMatrix() {
        near(
                posed(Expect.model("pointer-on-matrix-node"), 0.5)
                        .node(0)
                        .world()
                        .get(new double[16]),
                2,
                0,
                0,
                0,
                0,
                0,
                3,
                0,
                0,
                -4,
                0,
                0,
                2,
                0,
                0,
                1);
        assertThat(warnings).isEmpty();
    }

    @Test
    void everyChannelCountsTowardTheDurationEvenOneThatIsSkipped() throws IOException {
        Path file = Expect.model("pointer-sets-duration");
        Path skipped = Expect.edited(
                file,
                folder,
                "/animations/0/channels/1/target/extensions/KHR_animation_pointer/pointer",
                "'/extras/glow'");

        assertThat(posed(file, 0).model().clips().get(0).duration()).isEqualTo(3);
        assertThat(posed(skipped, 0).model().clips().get(0).duration()).isEqualTo(3);
        assertThat(warnings).singleElement().asString().contains("/extras/glow");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            base-color         | /materials/0/pbrMetallicRoughness/baseColorFactor             | [0.75, 0.125, 0.25, 0.875]
            normalised-bytes   | /materials/0/pbrMetallicRoughness/baseColorFactor             | [0.75, 0.2, 0.2, 1]
            plain-integers     | /materials/0/pbrMetallicRoughness/roughnessFactor             | [0.25]
            second-material    | /materials/0/emissiveFactor                                   | [0, 0, 0]
            perspective        | /cameras/1/perspective/yfov                                   | [0.75]
            lights             | /extensions/KHR_lights_punctual/lights/1/spot/outerConeAngle  | [0.5]
            other-texture-slot | /materials/0/emissiveTexture/extensions/KHR_texture_transform/scale | [2, 3]
            """)
    void propertiesOutsideNodesAreSampled(String name, String pointer, String expected) {
        near(
                fixture("pointer/" + name, 0.25).property(pointer).orElseThrow(),
                Expect.json(expected).numbers());
        assertThat(warnings).isEmpty();
    }

    @Test
    void propertiesReturnToRestAndOneWithoutADefaultIsNotDefined() {
        Scene scene = fixture("pointer/lights", 0.25);
        scene.resetToRest();

        near(
                scene.property("/extensions/KHR_lights_punctual/lights/1/intensity")
                        .orElseThrow(),
                1);
        assertThat(scene.property("/extensions/KHR_lights_punctual/lights/1/range"))
                .isEmpty();
    }

    @Test
    void aNodeIsHiddenFromItsKeyOnAndStillMoves() {
        assertThat(posed(Expect.model("visibility"), 0.5).shownNodes()).hasSize(1);
        assertThat(posed(Expect.model("visibility"), 0.75).shownNodes()).isEmpty();
        near(posed(Expect.model("visibility"), 0.75).node(0).get(NodeProperty.TRANSLATION), 1.5, 0, 0);
    }

    @Test
    void aHiddenNodeHidesAllBelowItAndAnyByteButZeroShows() {
        assertThat(fixture("visibility/hidden-parent", 0).shownNodes())
                .extracting(SceneNode::name)
                .containsExactly("Other");
        assertThat(fixture("visibility/any-byte-but-zero", 2.5).node(3).isVisible())
                .isTrue();
    }

    @Test
    void eachInstanceIsPlacedByItsOwnMatrixAndThenByTheNodes() {
        Scene scene = posed(Expect.model("instancing"), 0.5);
        List<Vertices> drawn =
                Deformation.instances(scene.node(0), scene.model().primitives(0).get(0));

        near(drawn.get(0).positions().toArray(), 5, 0, 1, 6, 0, 1, 5, 1, 1);
        near(drawn.get(1).positions().toArray(), 0, 5, 1, 1, 5, 1, 0, 6, 1);
    }

    @Test
    void withoutADecoderDracoVerticesGiveACommandAndNodesAnimate() {
        Scene scene = posed(Expect.model("draco"), 0.5);

        near(scene.node(2).get(NodeProperty.TRANSLATION), 0, 0, 2);
        assertThatThrownBy(() -> vertices(scene))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("npx @gltf-transform/cli copy");
    }

    @Test
    void aTangentIsMorphedAndTurnedAndOnlyAMirrorChangesItsSign() {
        assertThat(vertices(posed(Expect.model("tangent-skin"), 1))
                        .tangents()
                        .orElseThrow()
                        .get(0))
                .containsExactly(new double[] {0, 1, 0, 1}, within(1e-6));
        near(
                vertices(fixture("tangent/morphed", 0)).tangents().orElseThrow().get(0),
                Expect.ROOT_HALF,
                Expect.ROOT_HALF,
                0,
                1);
        near(vertices(fixture("tangent/mirrored", 0)).tangents().orElseThrow().get(0), -1, 0, 0, -1);
    }

    @Test
    void textureCoordinatesAndColoursAreMorphedAndColoursClamped() {
        near(vertices(fixture("morph/texcoords", 1)).texCoords().orElseThrow().toArray(), 0.5, -1, 2, 0.25, 0.25, 3);
        near(
                vertices(fixture("morph/colors-are-clamped", 1))
                        .colors()
                        .orElseThrow()
                        .get(0),
                1,
                0,
                0.75,
                1);
        near(
                vertices(fixture("morph/colors-without-alpha", 1))
                        .colors()
                        .orElseThrow()
                        .get(0),
                0,
                0.5,
                0,
                0.5);
    }

    @Test
    void aCameraLooksDownItsNodesMinusZAndTakesNoScale() {
        Vector3d ahead =
                Cameras.view(fixture("camera/turns", 1).node(0).world()).transformPosition(new Vector3d(-4, 2, 3));
        Vector3d own =
                Cameras.view(new Matrix4d().translation(1, 0, 0).scale(4)).transformPosition(new Vector3d(1, 2, 0));

        assertThat(ahead.distance(0, 0, -5)).isLessThan(1e-6);
        assertThat(own.distance(0, 2, 0)).isLessThan(1e-12);
    }

    @Test
    void aProjectionFollowsItsAnimatedProperties() {
        Matrix4d perspective =
                Cameras.projection(fixture("pointer/perspective", 0.5).node(1), 2);
        Matrix4d orthographic =
                Cameras.projection(fixture("pointer/orthographic", 0.5).node(0), 2);

        near(
                new double[] {perspective.m00(), perspective.m11(), perspective.m32()},
                1 / Math.tan(0.5),
                1 / Math.tan(0.5),
                2 * 32 * 3 / (3.0 - 32));
        near(new double[] {orthographic.m00(), orthographic.m11()}, 1 / 2.0, 1 / 3.0);
    }
}
