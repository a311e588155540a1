package dev.keyproof.oracle.slack;

import dev.keyproof.adapter.View;
import dev.keyproof.curve.VecArray;
import dev.keyproof.deform.Deformation;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.Pointer;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Vertices;
import dev.keyproof.suite.compare.ImageDifference;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector4d;

/** Image thresholds are calibrated, and cannot grow. An image is judged only if its vertices stay well inside them. */
final class ImageSlack {
    /** Half of each threshold; the rest is the rasteriser's. */
    private static final double MOST_PIXELS = 0.5;

    private static final double MOST_LEVELS = ImageDifference.NEAR_LEVELS / 2.0;

    private ImageSlack() {}

    /** Whether no vertex of the scene can move or change its colour by enough to show. */
    static boolean isSteady(Scene scene, View view, LocalSlack local, Freedoms freedoms) {
        Model model = scene.model();
        // A file's own camera moves every pixel with it, and instances and visibility have no bound here.
        return view.cameraNode().isEmpty()
                && model.subtrees(model.sceneRoots()).stream()
                        .allMatch(node -> model.nodes().get(node).instances().isEmpty()
                                && local.of(new Pointer.Visibility(node)).equals(Slack.NONE)
                                && model.primitives(node).stream()
                                        .allMatch(primitive -> isSteady(
                                                scene.node(node),
                                                primitive,
                                                view,
                                                new VertexSlack(
                                                        scene.node(node),
                                                        primitive,
                                                        local,
                                                        new WorldSlack(local),
                                                        freedoms))));
    }

    private static boolean isSteady(SceneNode node, Primitive primitive, View view, VertexSlack slack) {
        Matrix4d projection = new Matrix4d().set(view.projectionMatrix());
        Matrix4d toClip = projection.mul(new Matrix4d().set(view.viewMatrix()), new Matrix4d());
        double pixelsPerUnit = view.size() / 2.0 * Math.max(Math.abs(projection.m00()), Math.abs(projection.m11()));
        double shortestSide = IntStream.range(0, 3)
                .mapToDouble(axis -> view.boxMax()[axis] - view.boxMin()[axis])
                .min()
                .orElseThrow();

        VecArray positions = Deformation.worldVertices(node, primitive).positions();
        return IntStream.range(0, positions.count()).allMatch(vertex -> {
            double moved = slack.position(vertex);
            double depth = toClip.transform(new Vector4d(new Vector3d(positions.get(vertex)), 1)).w;
            double shade = view.coloring() == View.Coloring.POSITION
                    ? 0.9 * moved / shortestSide
                    : primitive.vertices().normals().isPresent()
                            ? slack.direction(Vertices::normals, vertex) / 2
                            : moved == 0 ? 0 : 1;
            return moved * pixelsPerUnit / Math.abs(depth) <= MOST_PIXELS && 255 * shade <= MOST_LEVELS;
        });
    }
}
