package dev.keyproof.gpu;

import dev.keyproof.curve.Vec;
import dev.keyproof.deform.Deformation;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Vertices;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.joml.Matrix4dc;
import org.lwjgl.opengl.GL33C;

/** A {@link Scene} whose meshes are on the GPU. It is drawn in whatever pose the scene has then. Close it to free them. */
public final class GpuScene implements AutoCloseable {
    private final Renderer renderer;
    private final Scene scene;
    private final GlObjects objects = new GlObjects();
    private final IdentityHashMap<Primitive, GpuPrimitive> primitives = new IdentityHashMap<>();
    private final List<GpuSkeleton> skeletons;
    private final DataTexture morphWeights;
    private boolean closed;

    GpuScene(Renderer renderer, Scene scene, BoneStorage preferred) {
        this.renderer = renderer;
        this.scene = scene;
        skeletons = scene.skeletons().stream()
                .map(skeleton -> new GpuSkeleton(objects, skeleton, preferred))
                .toList();
        morphWeights = new DataTexture(objects, DataTexture.Unit.MORPH_WEIGHTS);
    }

    /** The world-space vertices that the vertex shader computes for one primitive of a node. */
    public Vertices readVertices(int node, int primitive) {
        return renderer.context().call(() -> {
            try (GlObjects scratch = new GlObjects()) {
                scratch.bindFramebuffer(1, 1);
                uploadBones();
                return bind(
                                scene.node(node),
                                scene.model().primitives(node).get(primitive),
                                program -> program.set(
                                        "nodeWorld", scene.node(node).world()))
                        .capture(scratch);
            }
        });
    }

    /** Draws the default scene. Each skeleton is uploaded once, however many meshes it moves. */
    void draw(Consumer<ShaderProgram> setFrameUniforms, boolean culling) {
        uploadBones();
        for (SceneNode node : scene.shownNodes()) {
            for (Primitive primitive : scene.model().primitives(node.index())) {
                if (culling && !primitive.doubleSided()) {
                    GL33C.glEnable(GL33C.GL_CULL_FACE);
                } else {
                    GL33C.glDisable(GL33C.GL_CULL_FACE);
                }
                for (Matrix4dc placed : Deformation.instanceMatrices(node, node.world())) {
                    // A mirror turns the winding round. A skinned node's own transform plays no part in that either.
                    boolean mirrored = placed.determinant3x3() < 0 && !Deformation.isSkinned(node, primitive);
                    GL33C.glFrontFace(mirrored ? GL33C.GL_CW : GL33C.GL_CCW);
                    bind(node, primitive, setFrameUniforms.andThen(program -> program.set("nodeWorld", placed)))
                            .draw();
                }
            }
        }
    }

    private void uploadBones() {
        if (closed) {
            throw new IllegalStateException("the scene has been freed from the GPU");
        }
        skeletons.forEach(GpuSkeleton::upload);
    }

    private GpuPrimitive bind(SceneNode node, Primitive primitive, Consumer<ShaderProgram> setUniforms) {
        Optional<GpuSkeleton> skeleton = Deformation.isSkinned(node, primitive)
                ? Optional.of(skeletons.get(node.authored().skin()))
                : Optional.empty();
        ShaderProgram program = renderer.program(skeleton.map(GpuSkeleton::storage));
        program.use();
        setUniforms.accept(program);
        skeleton.ifPresent(GpuSkeleton::bind);
        program.set(
                "baseColor",
                scene.property("/materials/" + primitive.material() + "/pbrMetallicRoughness/baseColorFactor")
                        .map(Vec::of)
                        .orElse(primitive.color()));
        double[] weights = node.get(NodeProperty.WEIGHTS);
        float[] texels = new float[4 * weights.length];
        for (int target = 0; target < weights.length; target++) {
            texels[4 * target] = (float) weights[target];
        }
        morphWeights.upload(texels);
        GpuPrimitive uploaded = primitives.computeIfAbsent(primitive, unused -> new GpuPrimitive(objects, primitive));
        uploaded.bind(program);
        return uploaded;
    }

    List<GpuSkeleton> skeletons() {
        return skeletons;
    }

    boolean belongsTo(Renderer other) {
        return renderer == other;
    }

    /** Frees the GPU's copy, which must happen before the renderer closes. The scene is untouched. */
    @Override
    public void close() {
        closed = renderer.context().call(() -> {
            objects.close();
            return true;
        });
    }
}
