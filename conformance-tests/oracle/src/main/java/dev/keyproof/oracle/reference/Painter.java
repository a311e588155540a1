package dev.keyproof.oracle.reference;

import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.adapter.View;
import dev.keyproof.curve.Vec;
import dev.keyproof.gpu.Camera;
import dev.keyproof.gpu.Coloring;
import dev.keyproof.gpu.GpuScene;
import dev.keyproof.gpu.GpuUnavailableException;
import dev.keyproof.gpu.Renderer;
import dev.keyproof.scene.Scene;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Draws for the reference adapter. OpenGL is opened on first use, so that all else works without it or its module. */
public final class Painter implements AutoCloseable {
    private @Nullable Gpu gpu;
    private @Nullable String whatToInstall;

    /** The scenes together, as the view asks. */
    public BufferedImage paint(List<Scene> scenes, View view) {
        if (gpu == null && whatToInstall == null) {
            try {
                OptionalModules.require("gpu", "Renderer");
                gpu = Gpu.open();
            } catch (UnavailableException e) {
                whatToInstall = e.getMessage();
            } catch (LinkageError e) {
                whatToInstall = "rendering needs the keyproof-gpu module on the class path";
            }
        }
        if (gpu == null) {
            throw new UnavailableException(String.valueOf(whatToInstall));
        }
        return gpu.paint(scenes, view);
    }

    /** The driver, if anything was drawn. */
    public Map<String, String> environment() {
        return gpu == null ? Map.of() : Map.of("driver", gpu.driver());
    }

    @Override
    public void close() {
        if (gpu != null) {
            gpu.renderer().close();
            gpu = null;
        }
    }

    /** The only class here that names the optional module. */
    private record Gpu(Renderer renderer, String driver) {
        static Gpu open() {
            try {
                Renderer renderer = new Renderer();
                return new Gpu(renderer, renderer.driver());
            } catch (GpuUnavailableException e) {
                throw new UnavailableException(String.valueOf(e.getMessage()));
            }
        }

        BufferedImage paint(List<Scene> scenes, View view) {
            List<GpuScene> loaded = scenes.stream().map(renderer::load).toList();
            try {
                Camera given = new Camera(
                        Vec.of(view.viewMatrix()),
                        Vec.of(view.projectionMatrix()),
                        Vec.of(view.boxMin()),
                        Vec.of(view.boxMax()));
                Camera camera = view.cameraNode().isPresent()
                        ? given.through(scenes.get(0).node(view.cameraNode().getAsInt()))
                        : given;
                Coloring coloring = Coloring.valueOf(view.coloring().name());
                return view.culling()
                        ? renderer.renderCulled(loaded, camera, coloring, view.size())
                        : renderer.render(loaded, camera, coloring, view.size());
            } finally {
                loaded.forEach(GpuScene::close);
            }
        }
    }
}
