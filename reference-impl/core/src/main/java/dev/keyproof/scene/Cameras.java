package dev.keyproof.scene;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** The matrices of a file's own cameras, in a scene's present pose and in glTF's own axes. */
public final class Cameras {
    private Cameras() {}

    /** From world space to that of a camera on a node with this world matrix, which looks down −z. Scale is ignored. */
    public static Matrix4d view(Matrix4dc world) {
        return new Matrix4d(world).normalize3x3().invertAffine();
    }

    /**
     * From the space of the node's camera to OpenGL's clip space.
     *
     * @param viewportAspect width over height, for a perspective camera that has no aspect ratio of its own
     * @throws IllegalArgumentException if the node has no camera, or one that lacks a value
     */
    public static Matrix4d projection(SceneNode node, double viewportAspect) {
        Function<String, Optional<Double>> given = name -> node.scene()
                .property("/cameras/" + node.authored().camera() + "/" + name)
                .map(value -> value[0]);
        ToDoubleFunction<String> needed = name -> given.apply(name)
                .orElseThrow(
                        () -> new IllegalArgumentException("node " + node.index() + " has no camera with " + name));
        if (given.apply("orthographic/xmag").isPresent()) {
            return new Matrix4d()
                    .setOrthoSymmetric(
                            2 * needed.applyAsDouble("orthographic/xmag"),
                            2 * needed.applyAsDouble("orthographic/ymag"),
                            needed.applyAsDouble("orthographic/znear"),
                            needed.applyAsDouble("orthographic/zfar"));
        }
        return new Matrix4d()
                .setPerspective(
                        needed.applyAsDouble("perspective/yfov"),
                                given.apply("perspective/aspectRatio").orElse(viewportAspect),
                        needed.applyAsDouble("perspective/znear"),
                                given.apply("perspective/zfar").orElse(Double.POSITIVE_INFINITY));
    }
}
