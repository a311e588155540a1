package dev.keyproof.gpu;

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
                return bind(scene.node(node), scene.model().primitives(node).get(primitive), program -> {})
                        .capture(scratch);
            }
        });
    }

    /** Draws the default scene. Each skeleton is uploaded once, however many meshes it moves. */
    void draw(Consumer<ShaderProgram> setFrameUniforms) {
        uploadBones();
        for (int node : scene.model().subtrees(scene.model().sceneRoots())) {
            scene.model()
                    .primitives(node)
                    .forEach(primitive ->
                            bind(scene.node(node), primitive, setFrameUniforms).draw());
        }
    }

    private void uploadBones() {
        if (closed) {
            throw new IllegalStateException("the scene has been freed from the GPU");
        }
        skeletons.forEach(GpuSkeleton::upload);
    }

    private GpuPrimitive bind(SceneNode node, Primitive primitive, Consumer<ShaderProgram> setFrameUniforms) {
        Optional<GpuSkeleton> skeleton = Deformation.isSkinned(node, primitive)
                ? Optional.of(skeletons.get(node.authored().skin()))
                : Optional.empty();
        ShaderProgram program = renderer.program(skeleton.map(GpuSkeleton::storage));
        program.use();
        setFrameUniforms.accept(program);
        skeleton.ifPresentOrElse(GpuSkeleton::bind, () -> program.set("nodeWorld", node.world()));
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
