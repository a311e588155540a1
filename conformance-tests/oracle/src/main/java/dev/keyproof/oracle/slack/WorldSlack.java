package dev.keyproof.oracle.slack;

import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.SceneNode;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Carries local slack up a hierarchy, by the triangle inequality. The bounds hold however the errors of different
 * nodes combine, which the distance to any one variant would not.
 */
final class WorldSlack {
    private final LocalSlack local;

    WorldSlack(LocalSlack local) {
        this.local = local;
    }

    /** How far a point of the node's own space may be from its place in the world, if it is {@code radius} off already. */
    double point(SceneNode node, Vector3dc start, double radius) {
        Vector3d point = new Vector3d(start);
        double off = radius;
        for (SceneNode at = node; at != null; at = at.parent().orElse(null)) {
            double size = point.length();
            point.mul(new Vector3d(at.get(NodeProperty.SCALE)));
            off = through(at, size, point.length(), off)
                    + local.of(at, NodeProperty.TRANSLATION).distance();
            double[] q = at.get(NodeProperty.ROTATION);
            point.rotate(new Quaterniond(q[0], q[1], q[2], q[3])).add(new Vector3d(at.get(NodeProperty.TRANSLATION)));
        }
        return off;
    }

    /** The same for the worst of all unit vectors, which no translation moves. */
    double direction(SceneNode node) {
        double size = 1;
        double off = 0;
        for (SceneNode at = node; at != null; at = at.parent().orElse(null)) {
            off = through(at, size, size * largestScale(at), off);
            size *= largestScale(at);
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

    /** The error after one node's scale and rotation, of a vector whose length the scale takes from {@code size} to {@code scaled}. */
    private double through(SceneNode node, double size, double scaled, double off) {
        double afterScale =
                largestScale(node) * off + local.of(node, NodeProperty.SCALE).distance() * (size + off);
        Slack rotation = local.of(node, NodeProperty.ROTATION);
        // An angle is no shorter than its chord.
        return (1 + rotation.stretch()) * afterScale + (rotation.distance() + rotation.stretch()) * scaled;
    }

    private static double largestScale(SceneNode node) {
        return Arrays.stream(node.get(NodeProperty.SCALE)).map(Math::abs).max().orElseThrow();
    }

    /** A bound on how much a matrix lengthens a vector, exact if it scales evenly: the root of MᵀM's largest row sum. */
    static double gain(Matrix3dc matrix) {
        Matrix3d square = matrix.transpose(new Matrix3d()).mul(matrix);
        return Math.sqrt(IntStream.range(0, 3)
                .mapToDouble(row ->
                        Math.abs(square.get(0, row)) + Math.abs(square.get(1, row)) + Math.abs(square.get(2, row)))
                .max()
                .orElseThrow());
    }
}
