package dev.keyproof.models.pairing;

import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.compare.NearestPoints;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Intersectiond;
import org.joml.Vector3d;

/** For each point of one surface, its place on another: a vertex, or a point of a triangle where no vertex is near. */
public final class Anchors {
    /** Against the rest pose, how much a later moment counts in telling vertices apart. */
    private static final double OF_MOTION = 0.1;

    private final int[] corners;
    private final double[] shares;

    private Anchors(int points) {
        corners = new int[3 * points];
        shares = new double[3 * points];
    }

    /**
     * Pairs points by where they are at some moments, of which the first counts most. Each list has the positions of all the
     * points at each moment, and {@code onto} must have a point.
     *
     * @param near the distance beyond which a triangle is looked for
     */
    public static Anchors of(List<double[]> from, Rig onto, List<double[]> ontoMoments, double near) {
        IntToDoubleFunction weight = moment -> moment == 0 ? 1 : OF_MOTION;
        double[][] wanted = NearestPoints.paths(from, weight);
        double[][] offered = NearestPoints.paths(ontoMoments, weight);
        NearestPoints tree = new NearestPoints(offered);
        Anchors anchors = new Anchors(wanted.length);
        List<int[]> triangles = onto.triangles();
        for (int point = 0; point < wanted.length; point++) {
            int nearest = tree.nearest(wanted[point]);
            Arrays.fill(anchors.corners, 3 * point, 3 * point + 3, nearest);
            anchors.shares[3 * point] = 1;
            if (new Vector3d(wanted[point]).distance(new Vector3d(offered[nearest])) > near) {
                anchors.placeOnATriangle(point, wanted[point], triangles, offered, near);
            }
        }
        return anchors;
    }

    /** A tool may have simplified the vertex away, and left the surface where it was. */
    private void placeOnATriangle(int point, double[] path, List<int[]> triangles, double[][] offered, double near) {
        double least = Distance.between(Metric.DISTANCE, path, offered[corners[3 * point]]);
        for (int[] triangle : triangles) {
            if (isInBox(path, triangle, offered, near)) {
                double[] weights = nearestOn(
                        new Vector3d(path),
                        new Vector3d(offered[triangle[0]]),
                        new Vector3d(offered[triangle[1]]),
                        new Vector3d(offered[triangle[2]]));
                double distance = Distance.between(
                        Metric.DISTANCE,
                        path,
                        IntStream.range(0, path.length)
                                .mapToDouble(axis -> weights[0] * offered[triangle[0]][axis]
                                        + weights[1] * offered[triangle[1]][axis]
                                        + weights[2] * offered[triangle[2]][axis])
                                .toArray());
                if (distance < least) {
                    least = distance;
                    System.arraycopy(triangle, 0, corners, 3 * point, 3);
                    System.arraycopy(weights, 0, shares, 3 * point, 3);
                }
            }
        }
    }

    private static boolean isInBox(double[] point, int[] triangle, double[][] points, double margin) {
        for (int axis = 0; axis < 3; axis++) {
            double a = points[triangle[0]][axis];
            double b = points[triangle[1]][axis];
            double c = points[triangle[2]][axis];
            if (point[axis] < Math.min(a, Math.min(b, c)) - margin
                    || point[axis] > Math.max(a, Math.max(b, c)) + margin) {
                return false;
            }
        }
        return true;
    }

    /** The barycentric coordinates of the triangle's nearest point; NaN if it has no area. */
    private static double[] nearestOn(Vector3d point, Vector3d a, Vector3d b, Vector3d c) {
        Vector3d nearest = new Vector3d();
        Intersectiond.findClosestPointOnTriangle(
                a.x, a.y, a.z, b.x, b.y, b.z, c.x, c.y, c.z, point.x, point.y, point.z, nearest);
        double[] areas = {area(nearest, b, c), area(a, nearest, c), area(a, b, nearest)};
        double whole = Arrays.stream(areas).sum();
        return Arrays.stream(areas).map(part -> part / whole).toArray();
    }

    private static double area(Vector3d a, Vector3d b, Vector3d c) {
        return new Vector3d(b).sub(a).cross(new Vector3d(c).sub(a)).length();
    }

    /** A point of the other surface that this one hangs from. */
    public int partner(int point) {
        return corners[3 * point];
    }

    /** Where each point's anchor is, when the other surface has these positions. */
    public double[] on(double[] other) {
        double[] places = new double[corners.length];
        for (int slot = 0; slot < corners.length; slot++) {
            for (int axis = 0; axis < 3 && shares[slot] != 0; axis++) {
                places[slot / 3 * 3 + axis] += shares[slot] * other[3 * corners[slot] + axis];
            }
        }
        return places;
    }

    /** The farthest that a point is from its anchor. */
    public double largestGap(double[] own, double[] other) {
        double[] places = on(other);
        double largest = 0;
        for (int at = 0; at < own.length; at += 3) {
            largest = Math.max(
                    largest,
                    Vector3d.distanceSquared(
                            own[at], own[at + 1], own[at + 2], places[at], places[at + 1], places[at + 2]));
        }
        return Double.isNaN(largest) ? Double.POSITIVE_INFINITY : Math.sqrt(largest);
    }
}
