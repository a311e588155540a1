package dev.keyproof.scene;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** The matrices of a file's own cameras, in a scene's present pose and in glTF's own axes. */
public final class Cameras {
    /** Axes at a smaller angle count as parallel, since their product is mostly rounding. */
    private static final double LEAST_SINE = 1e-6;

    private Cameras() {}

    /**
     * From world space to that of a camera on a node with this world matrix, which looks down −z. The result only turns
     * and moves.
     *
     * <p>Where the matrix shears, mirrors or collapses an axis, glTF does not say what the view is, and engines differ.
     * The camera then still looks down the node's −z, with its top as near to the node's +y as a right angle allows.
     */
    public static Matrix4d view(Matrix4dc world) {
        Vector3d x = world.getColumn(0, new Vector3d()).normalize();
        Vector3d y = world.getColumn(1, new Vector3d()).normalize();
        Vector3d z = world.getColumn(2, new Vector3d()).normalize();
        Vector3d back = firstDirection(z, cross(x, y), new Vector3d(0, 0, 1));
        Vector3d right = firstDirection(
                cross(y, back), cross(cross(back, x), back), cross(new Vector3d(0, 1, 0), back), new Vector3d(1, 0, 0));
        return new Matrix4d(new Matrix3d(right, cross(back, right), back))
                .setTranslation(world.getTranslation(new Vector3d()))
                .invertAffine();
    }

    /** The first that has a direction, at unit length. A collapsed axis is NaN, and parallel ones have no product. */
    private static Vector3d firstDirection(Vector3d... candidates) {
        return Arrays.stream(candidates)
                .filter(candidate -> candidate.length() > LEAST_SINE)
                .findFirst()
                .orElseThrow()
                .normalize();
    }

    private static Vector3d cross(Vector3d a, Vector3d b) {
        return a.cross(b, new Vector3d());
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
