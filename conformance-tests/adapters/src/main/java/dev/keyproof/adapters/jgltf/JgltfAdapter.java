package dev.keyproof.adapters.jgltf;

import de.javagl.jgltf.model.GltfAnimations;
import de.javagl.jgltf.model.GltfModel;
import de.javagl.jgltf.model.MeshModel;
import de.javagl.jgltf.model.NodeModel;
import de.javagl.jgltf.model.animation.Animation;
import de.javagl.jgltf.model.io.GltfModelReader;
import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.GltfAdapter;
import dev.keyproof.adapter.GltfScene;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * JglTF. It leaves morphing and skinning to shaders, so vertices are not declared, and view matrices to a viewer, so
 * cameras are not. It cannot copy a model, and gives extensions no meaning.
 */
public final class JgltfAdapter implements GltfAdapter {
    /** Held here because loggers are only weakly referenced. */
    private static final Logger JGLTF_LOG = Logger.getLogger("de.javagl.jgltf");

    private final Method update;

    /** JglTF's public way to play runs on the wall clock, so this calls the method that its manager calls. */
    public JgltfAdapter() throws NoSuchMethodException {
        JGLTF_LOG.setLevel(Level.OFF);
        update = Animation.class.getDeclaredMethod("update", float.class);
        update.setAccessible(true);
    }

    @Override
    public String name() {
        return "JglTF";
    }

    @Override
    public String version() {
        Properties artifact = new Properties();
        try (InputStream in =
                GltfModel.class.getResourceAsStream("/META-INF/maven/de.javagl/jgltf-model/pom.properties")) {
            artifact.load(Objects.requireNonNullElse(in, InputStream.nullInputStream()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return artifact.getProperty("version", "unknown");
    }

    @Override
    public Set<Capability> capabilities() {
        return EnumSet.of(
                Capability.LOCAL_TRANSFORMS,
                Capability.MORPH_WEIGHTS,
                Capability.WORLD_MATRICES,
                Capability.CLIP_SWITCHING);
    }

    @Override
    public GltfScene load(Path file) throws IOException {
        return new Loaded(new GltfModelReader().read(file.toUri()), update);
    }

    /** JglTF gives null for whatever the file leaves out, and its callers fill in glTF's defaults. */
    private record Loaded(GltfModel model, Method update) implements GltfScene {
        @Override
        public void pose(int animation, double time) {
            try {
                for (Animation channel : GltfAnimations.createModelAnimations(
                        List.of(model.getAnimationModels().get(animation)))) {
                    update.invoke(channel, (float) time);
                }
            } catch (IllegalAccessException | InvocationTargetException e) {
                throw new IllegalStateException("JglTF could not update an animation", e);
            }
        }

        private NodeModel node(int index) {
            return model.getNodeModels().get(index);
        }

        @Override
        public double[] translation(int node) {
            return numbers(node(node).getTranslation(), 0, 0, 0);
        }

        @Override
        public double[] rotation(int node) {
            return numbers(node(node).getRotation(), 0, 0, 0, 1);
        }

        @Override
        public double[] scale(int node) {
            return numbers(node(node).getScale(), 1, 1, 1);
        }

        @Override
        public double[] weights(int node) {
            MeshModel mesh = node(node).getMeshModels().get(0);
            int targets = mesh.getMeshPrimitiveModels().stream()
                    .mapToInt(primitive -> primitive.getTargets().size())
                    .max()
                    .orElse(0);
            return numbers(node(node).getWeights(), numbers(mesh.getWeights(), new double[targets]));
        }

        @Override
        public double[] worldMatrix(int node) {
            return numbers(node(node).computeGlobalTransform(null));
        }

        private static double[] numbers(float @Nullable [] floats, double... fallback) {
            return floats == null
                    ? fallback
                    : IntStream.range(0, floats.length)
                            .mapToDouble(i -> floats[i])
                            .toArray();
        }
    }
}
