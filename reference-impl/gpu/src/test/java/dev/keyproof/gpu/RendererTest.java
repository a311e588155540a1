package dev.keyproof.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.keyproof.curve.Vec;
import dev.keyproof.curve.VecArray;
import dev.keyproof.deform.Deformation;
import dev.keyproof.scene.Influences;
import dev.keyproof.scene.Mesh;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.Skin;
import dev.keyproof.scene.Transform;
import dev.keyproof.scene.Vertices;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.opengl.GL33C;

class RendererTest {
    private static final int VERTICES = 1200;
    private static Renderer renderer;

    @BeforeAll
    static void open() {
        try {
            renderer = new Renderer();
        } catch (GpuUnavailableException e) {
            if (Boolean.getBoolean("keyproof.requireGl")) {
                throw e;
            }
            abort(e.getMessage());
        }
    }

    @AfterAll
    static void close() {
        if (renderer != null) {
            renderer.close();
        }
    }

    /** Joints in random poses, and last a node whose mesh has two primitives with twelve morph targets. */
    private static Scene randomRig(int joints, int influences) {
        Random random = new Random(joints);
        IntFunction<Vec> near = width -> Vec.of(random.doubles(width, 0.7, 1.3).toArray());
        Supplier<Vertices> vertices = () -> new Vertices(
                VecArray.of(3, random.doubles(3 * VERTICES).toArray()),
                Optional.of(VecArray.of(3, random.doubles(3 * VERTICES, 0.1, 1).toArray())));
        List<ModelNode> nodes = new ArrayList<>(Stream.generate(() ->
                        ModelNode.of("", ModelNode.NONE, new Transform(near.apply(3), near.apply(4), near.apply(3))))
                .limit(joints)
                .toList());
        nodes.add(new ModelNode(
                "Skinned",
                0,
                Transform.IDENTITY,
                Optional.empty(),
                Vec.of(random.doubles(12, 0, 0.2).toArray()),
                0,
                0));
        Influences bound = new Influences(
                VecArray.of(
                        influences,
                        IntStream.range(0, influences * VERTICES)
                                .mapToDouble(slot -> slot % joints)
                                .toArray()),
                VecArray.of(
                        influences,
                        random.doubles((long) influences * VERTICES, 0.1, 1).toArray()));
        Primitive primitive = new Primitive(
                vertices.get(),
                Stream.generate(vertices).limit(12).toList(),
                Optional.of(bound),
                Primitive.Topology.POINTS,
                Optional.empty(),
                Vec.of(1, 1, 1, 1));
        Skin skin = Skin.withoutInverseBindMatrices(
                IntStream.range(0, joints).boxed().toList());
        return new Scene(new Model(
                nodes, List.of(Mesh.of(List.of(primitive, primitive))), List.of(skin), List.of(), List.of(0)));
    }

    private static BufferedImage draw(GpuScene loaded, Camera camera) {
        return renderer.render(List.of(loaded), camera, Coloring.POSITION, 8);
    }

    private static Camera framing(Scene scene) {
        return Camera.framing(Camera.worldPositions(scene), Camera.THREE_QUARTER_VIEW);
    }

    @ParameterizedTest
    @CsvSource({
        "128, 4, UNIFORM_BUFFER, UNIFORM_BUFFER",
        "128, 8, UNIFORM_BUFFER, UNIFORM_BUFFER",
        "128, 4, TEXTURE, TEXTURE",
        "129, 4, UNIFORM_BUFFER, TEXTURE",
        "1000, 8, UNIFORM_BUFFER, TEXTURE"
    })
    void theShaderComputesTheVerticesThatTheCpuDoes(
            int joints, int influences, BoneStorage preferred, BoneStorage used) {
        Scene scene = randomRig(joints, influences);
        try (GpuScene loaded = renderer.load(scene, preferred)) {
            assertThat(loaded.skeletons().get(0).storage()).isEqualTo(used);
            for (double x : new double[] {0, 2}) {
                scene.node(joints - 1).set(NodeProperty.TRANSLATION, x, 0, 0);
                Vertices expected = Deformation.worldVertices(
                        scene.node(joints), scene.model().primitives(joints).get(0));
                Vertices actual = loaded.readVertices(joints, 0);
                assertThat(actual.positions().toArray())
                        .containsExactly(expected.positions().toArray(), within(1e-5));
                assertThat(actual.normals().orElseThrow().toArray())
                        .containsExactly(expected.normals().orElseThrow().toArray(), within(1e-5));
            }
        }
    }

    @Test
    void aSkeletonIsUploadedOnceAFrameHoweverManyPrimitivesItMoves() {
        Scene scene = randomRig(3, 4);
        try (GpuScene loaded = renderer.load(scene)) {
            draw(loaded, framing(scene));
            draw(loaded, framing(scene));
            assertThat(loaded.skeletons().get(0).uploads()).isEqualTo(2);
        }
    }

    @Test
    void aTriangleLandsWhereItsCoordinatesSayInTheColourOfItsNormal() {
        Primitive topLeft = new Primitive(
                new Vertices(
                        VecArray.of(3, -1, 1, 0, 1, 1, 0, -1, -1, 0),
                        Optional.of(VecArray.of(3, 0, -0.6, 0.8, 0, -0.6, 0.8, 0, -0.6, 0.8))),
                List.of(),
                Optional.empty(),
                Primitive.Topology.TRIANGLES,
                Optional.empty(),
                Vec.of(1, 1, 1, 1));
        ModelNode node =
                new ModelNode("", ModelNode.NONE, Transform.IDENTITY, Optional.empty(), Vec.of(), 0, ModelNode.NONE);
        Vec identity = Vec.of(new Matrix4d().get(new double[16]));
        Camera camera = new Camera(identity, identity, Vec.of(-1, -1, -1), Vec.of(1, 1, 1));
        try (GpuScene loaded = renderer.load(new Scene(
                new Model(List.of(node), List.of(Mesh.of(List.of(topLeft))), List.of(), List.of(), List.of(0))))) {
            BufferedImage image = renderer.render(List.of(loaded), camera, Coloring.NORMAL, 8);
            int pixel = image.getRGB(1, 1);
            assertThat(new double[] {(pixel >> 16) & 0xFF, (pixel >> 8) & 0xFF, pixel & 0xFF})
                    .containsExactly(new double[] {127.5, 51, 229.5}, within(0.6));
            assertThat(image.getRGB(3, 7)).isEqualTo(0xFF000000);
        }
    }

    @Test
    @Tag("exhaustive")
    void aThousandCyclesLeaveNothingBehind() throws IOException {
        Scene scene = randomRig(129, 4);
        Camera camera = framing(scene);
        Runnable cycle = () -> {
            try (GpuScene loaded = renderer.load(scene)) {
                draw(loaded, camera);
            }
        };
        IntStream.range(0, 50).forEach(unused -> cycle.run());
        long objects = liveObjects();
        long before = nativeBytes();
        IntStream.range(0, 1000).forEach(unused -> cycle.run());
        assertThat(liveObjects()).isEqualTo(objects);
        // Each cycle uploads more than half a megabyte.
        assertThat(nativeBytes() - before).isLessThan(100 << 20);
    }

    private static long liveObjects() {
        return renderer.context()
                .call(() -> IntStream.range(1, 20_000)
                        .filter(name -> GL33C.glIsBuffer(name)
                                || GL33C.glIsTexture(name)
                                || GL33C.glIsVertexArray(name)
                                || GL33C.glIsFramebuffer(name)
                                || GL33C.glIsRenderbuffer(name))
                        .count());
    }

    /** The size of the process, whose Java heap is reserved once and so does not count as growth. */
    private static long nativeBytes() throws IOException {
        String status = Files.readString(Path.of("/proc/self/status"));
        return 1024 * Long.parseLong(status.replaceFirst("(?s).*VmSize:\\s*(\\d+).*", "$1"));
    }

    @Test
    void aFreedSceneIsRefused() {
        GpuScene loaded = renderer.load(randomRig(2, 4));
        loaded.close();
        assertThatThrownBy(() -> loaded.readVertices(2, 0)).hasMessageContaining("freed");
    }
}
