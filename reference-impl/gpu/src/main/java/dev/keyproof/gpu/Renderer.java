package dev.keyproof.gpu;

import dev.keyproof.scene.Scene;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix4d;
import org.lwjgl.opengl.GL33C;

/** Draws scenes offscreen, morphing and skinning in the vertex shader. Calls from several threads take turns. */
public final class Renderer implements AutoCloseable {
    /** The largest image that is drawn, in pixels across. */
    public static final int LARGEST_SIZE = 4096;

    private final EglContext context;
    private final Map<Optional<BoneStorage>, ShaderProgram> programs = new HashMap<>();

    /**
     * Opens an OpenGL context, on a hardware device if there is one.
     *
     * @throws GpuUnavailableException if this machine cannot give one
     */
    public Renderer() {
        context = EglContext.open();
    }

    /** The names of the rasteriser and of its OpenGL version. */
    public String driver() {
        return context.call(
                () -> GL33C.glGetString(GL33C.GL_RENDERER) + ", OpenGL " + GL33C.glGetString(GL33C.GL_VERSION));
    }

    /** Prepares a scene for drawing, with bones in a uniform buffer where they fit and in a texture where not. */
    public GpuScene load(Scene scene) {
        return load(scene, BoneStorage.UNIFORM_BUFFER);
    }

    /** Like {@link #load(Scene)}; {@link BoneStorage#TEXTURE} uses a texture for small skeletons too. */
    public GpuScene load(Scene scene, BoneStorage preferred) {
        return context.call(() -> new GpuScene(this, scene, preferred));
    }

    /** Draws scenes together into a square image, with no culling, blending or antialiasing. */
    public BufferedImage render(List<GpuScene> scenes, Camera camera, Coloring coloring, int size) {
        return draw(scenes, camera, coloring, size, false);
    }

    /** Like {@link #render}, without the back faces of single-sided materials. */
    public BufferedImage renderCulled(List<GpuScene> scenes, Camera camera, Coloring coloring, int size) {
        return draw(scenes, camera, coloring, size, true);
    }

    private BufferedImage draw(List<GpuScene> scenes, Camera camera, Coloring coloring, int size, boolean culling) {
        if (size < 1 || size > LARGEST_SIZE) {
            throw new IllegalArgumentException("an image is from 1 to " + LARGEST_SIZE + " pixels across, not " + size);
        }
        if (!scenes.stream().allMatch(scene -> scene.belongsTo(this))) {
            throw new IllegalArgumentException("a scene was loaded by another renderer");
        }
        Matrix4d view = new Matrix4d().set(camera.view().toArray());
        Matrix4d viewProjection =
                new Matrix4d().set(camera.projection().toArray()).mul(view);
        return context.call(() -> {
            try (GlObjects scratch = new GlObjects()) {
                scratch.bindFramebuffer(size, size);
                clear(coloring);
                scenes.forEach(scene -> scene.draw(
                        program -> {
                            program.set("view", view);
                            program.set("viewProjection", viewProjection);
                            program.set("boxMin", camera.boxMin());
                            program.set("boxMax", camera.boxMax());
                            program.set(
                                    "coloring",
                                    switch (coloring) {
                                        case POSITION -> 0;
                                        case NORMAL -> 1;
                                        case SHADED -> 2;
                                    });
                        },
                        culling));
                return readImage(size);
            }
        });
    }

    private static void clear(Coloring coloring) {
        GL33C.glDisable(GL33C.GL_DITHER);
        GL33C.glEnable(GL33C.GL_DEPTH_TEST);
        float brightness = coloring == Coloring.SHADED ? 1 : 0;
        GL33C.glClearColor(0.95f * brightness, 0.96f * brightness, 0.975f * brightness, 1);
        GL33C.glClear(GL33C.GL_COLOR_BUFFER_BIT | GL33C.GL_DEPTH_BUFFER_BIT);
    }

    /** OpenGL's first row is at the bottom, and an image's at the top. */
    private static BufferedImage readImage(int size) {
        int[] pixels = new int[size * size];
        GL33C.glReadPixels(0, 0, size, size, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_RGB);
        for (int row = 0; row < size; row++) {
            image.getRaster()
                    .setDataElements(
                            0, size - 1 - row, size, 1, Arrays.copyOfRange(pixels, row * size, (row + 1) * size));
        }
        return image;
    }

    EglContext context() {
        return context;
    }

    ShaderProgram program(Optional<BoneStorage> bones) {
        return programs.computeIfAbsent(bones, ShaderProgram::new);
    }

    /** Frees the context and everything in it. */
    @Override
    public void close() {
        context.close();
    }
}
