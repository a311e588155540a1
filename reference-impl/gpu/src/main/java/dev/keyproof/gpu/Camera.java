package dev.keyproof.gpu;

import dev.keyproof.curve.Vec;
import dev.keyproof.curve.VecArray;
import dev.keyproof.deform.Deformation;
import dev.keyproof.scene.Cameras;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Vertices;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/**
 * A point of view.
 *
 * @param view from world space to the camera's, column-major
 * @param projection from there to clip space, column-major
 * @param boxMin the world position that {@link Coloring#POSITION} maps to 0.1
 * @param boxMax the world position that it maps to 1
 */
public record Camera(Vec view, Vec projection, Vec boxMin, Vec boxMax) {
    /** From the front, a little to one side and above, which shows depth. glTF models face +z. */
    public static final Vec THREE_QUARTER_VIEW = Vec.of(0.55, 0.3, 1);

    private static final double RADII_AWAY = 4;
    private static final double MARGIN = 1.08;

    /**
     * A perspective camera for a square image that fits tightly around some points.
     *
     * @param points world positions; see {@link #worldPositions}
     * @param toward the direction from the points to the camera, which must not be straight up or down
     * @throws IllegalArgumentException if the points take up no space
     */
    public static Camera framing(List<VecArray> points, Vec toward) {
        Vector3d min = new Vector3d(Double.POSITIVE_INFINITY);
        Vector3d max = new Vector3d(Double.NEGATIVE_INFINITY);
        forEach(points, point -> include(point, min, max));
        double radius = min.distance(max) / 2;
        if (!(radius > 0 && Double.isFinite(radius))) {
            throw new IllegalArgumentException(
                    "there is nothing to draw: the default scene has no mesh with any extent");
        }
        Vector3d center = new Vector3d(min).add(max).div(2);
        Vector3d eye =
                new Vector3d(toward.toArray()).normalize(RADII_AWAY * radius).add(center);
        Matrix4d view = new Matrix4d().setLookAt(eye, center, new Vector3d(0, 1, 0));
        // A flat model still needs a box with some depth.
        Vector3d halfBox = new Vector3d(max).sub(center).max(new Vector3d(radius / 4));
        return new Camera(
                Vec.of(view.get(new double[16])),
                Vec.of(fit(points, view, radius).get(new double[16])),
                vec(new Vector3d(center).sub(halfBox)),
                vec(center.add(halfBox)));
    }

    private static Matrix4d fit(List<VecArray> points, Matrix4dc view, double radius) {
        double near = (RADII_AWAY - 1.5) * radius;
        Vector3d min = new Vector3d(Double.POSITIVE_INFINITY);
        Vector3d max = new Vector3d(Double.NEGATIVE_INFINITY);
        forEach(points, point -> {
            view.transformPosition(point);
            include(point.mul(near / -point.z), min, max);
        });
        double half = MARGIN * Math.max(Math.max(max.x - min.x, max.y - min.y), radius / 100) / 2;
        double x = (min.x + max.x) / 2;
        double y = (min.y + max.y) / 2;
        return new Matrix4d().setFrustum(x - half, x + half, y - half, y + half, near, (RADII_AWAY + 1.5) * radius);
    }

    /** This camera's box, seen through the camera on a node of a scene, in its present pose. */
    public Camera through(SceneNode node) {
        return new Camera(
                Vec.of(Cameras.view(node.world()).get(new double[16])),
                Vec.of(Cameras.projection(node, 1).get(new double[16])),
                boxMin,
                boxMax);
    }

    /** The deformed positions of all that a scene shows in its present pose. */
    public static List<VecArray> worldPositions(Scene scene) {
        return scene.shownNodes().stream()
                .flatMap(node -> scene.model().primitives(node.index()).stream()
                        .flatMap(primitive -> Deformation.instances(node, primitive).stream()))
                .map(Vertices::positions)
                .toList();
    }

    private static void forEach(List<VecArray> points, Consumer<Vector3d> action) {
        points.forEach(array ->
                IntStream.range(0, array.count()).forEach(index -> action.accept(new Vector3d(array.get(index)))));
    }

    private static void include(Vector3d point, Vector3d min, Vector3d max) {
        min.min(point);
        max.max(point);
    }

    private static Vec vec(Vector3d vector) {
        return Vec.of(vector.x, vector.y, vector.z);
    }
}
