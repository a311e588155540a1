package dev.keyproof.oracle.slack;

import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.SceneNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Carries local slack up a hierarchy, by the triangle inequality. The bounds hold however the errors of different
 * nodes combine, which the distance to any one variant would not.
 */
final class WorldSlack {
    /** What one node does to the points below it, and how far off that may be. */
    private record Level(
            @Nullable Level parent,
            Vector3dc scale,
            Quaterniondc rotation,
            Vector3dc translation,
            double scaleSlack,
            Slack rotationSlack,
            double translationSlack) {
        double largestScale() {
            return Math.abs(scale.get(scale.maxComponent()));
        }

        /** The error after the scale and the rotation, of a vector whose length the scale takes from {@code size} to {@code scaled}. */
        double through(double size, double scaled, double off) {
            double afterScale = largestScale() * off + scaleSlack * (size + off);
            // An angle is no shorter than its chord.
            return (1 + rotationSlack.stretch()) * afterScale
                    + (rotationSlack.distance() + rotationSlack.stretch()) * scaled;
        }
    }

    private final LocalSlack local;
    private final Map<SceneNode, Level> levels = new HashMap<>();

    WorldSlack(LocalSlack local) {
        this.local = local;
    }

    /** How far a point of the node's own space may be from its place in the world, if it is {@code radius} off already. */
    double point(SceneNode node, Vector3dc start, double radius) {
        Vector3d point = new Vector3d(start);
        double off = radius;
        for (Level at = levelOf(node); at != null; at = at.parent()) {
            double size = point.length();
            point.mul(at.scale());
            off = at.through(size, point.length(), off) + at.translationSlack();
            point.rotate(at.rotation()).add(at.translation());
        }
        return off;
    }

    /** The same for the worst of all unit vectors, which no translation moves. */
    double direction(SceneNode node) {
        double size = 1;
        double off = 0;
        for (Level at = levelOf(node); at != null; at = at.parent()) {
            off = at.through(size, size * at.largestScale(), off);
            size *= at.largestScale();
        }
        return off;
    }

    /** In the {@code matrix} metric, for the node's world matrix times {@code inner}. */
    double matrix(SceneNode node, Matrix4dc inner) {
        return Stream.of(new Vector3d(), new Vector3d(1, 0, 0), new Vector3d(0, 1, 0), new Vector3d(0, 0, 1))
                .mapToDouble(corner -> point(node, inner.transformPosition(corner), 0))
                .max()
                .orElseThrow();
    }

    private Level levelOf(SceneNode node) {
        Deque<SceneNode> unknown = new ArrayDeque<>();
        for (SceneNode at = node;
                at != null && !levels.containsKey(at);
                at = at.parent().orElse(null)) {
            unknown.push(at);
        }
        for (SceneNode at : unknown) {
            double[] q = at.get(NodeProperty.ROTATION);
            levels.put(
                    at,
                    new Level(
                            at.parent().map(levels::get).orElse(null),
                            new Vector3d(at.get(NodeProperty.SCALE)),
                            new Quaterniond(q[0], q[1], q[2], q[3]),
                            new Vector3d(at.get(NodeProperty.TRANSLATION)),
                            local.of(at, NodeProperty.SCALE).distance(),
                            local.of(at, NodeProperty.ROTATION),
                            local.of(at, NodeProperty.TRANSLATION).distance()));
        }
        return Objects.requireNonNull(levels.get(node));
    }

    /** A bound on how much a matrix lengthens a vector, exact if it scales evenly: the root of MᵀM's largest row sum. */
    static double gain(Matrix3dc matrix) {
        Matrix3d square = matrix.transpose(new Matrix3d()).mul(matrix);
        double largest = 0;
        for (int row = 0; row < 3; row++) {
            largest = Math.max(
                    largest,
                    Math.abs(square.get(0, row)) + Math.abs(square.get(1, row)) + Math.abs(square.get(2, row)));
        }
        return Math.sqrt(largest);
    }
}
