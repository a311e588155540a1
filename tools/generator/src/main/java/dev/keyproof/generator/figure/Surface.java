package dev.keyproof.generator.figure;

import static dev.keyproof.document.Data.Component.UNSIGNED_SHORT;

import dev.keyproof.curve.Looping;
import dev.keyproof.document.Data;
import dev.keyproof.document.MeshBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A smooth, closed surface made of rings round the y axis, with skin weights. Surfaces can be gathered into one primitive. */
public final class Surface {
    private final int sides;
    private final List<Vector3d> positions = new ArrayList<>();
    private final List<double[]> influences = new ArrayList<>();
    private final List<Integer> indices = new ArrayList<>();
    private boolean continues;

    /** An empty surface whose rings have this many vertices. */
    public Surface(int sides) {
        this.sides = sides;
    }

    /** Adds a ring above the last, with influences as joint, weight, joint, weight and so on. */
    public Surface ring(double x, double y, double z, double radiusX, double radiusZ, double... jointsAndWeights) {
        int first = positions.size();
        for (int side = 0; side < sides; side++) {
            double angle = 2 * Math.PI * side / sides;
            positions.add(new Vector3d(x + radiusX * StrictMath.sin(angle), y, z + radiusZ * StrictMath.cos(angle)));
            influences.add(jointsAndWeights);
            if (continues) {
                int here = first + side;
                int next = first + (side + 1) % sides;
                indices.addAll(List.of(here - sides, next - sides, next, here - sides, next, here));
            }
        }
        continues = true;
        return this;
    }

    /** The next ring starts a new piece. */
    public Surface end() {
        continues = false;
        return this;
    }

    /** Adds an ellipsoid that follows one joint. */
    public Surface ball(Vector3dc center, Vector3dc radii, int joint) {
        int rings = sides / 2 + 2;
        for (int ring = 0; ring <= rings; ring++) {
            double latitude = Math.PI * ring / rings;
            double girth = Math.max(StrictMath.sin(latitude), 0.01);
            ring(
                    center.x(),
                    center.y() - radii.y() * StrictMath.cos(latitude),
                    center.z(),
                    radii.x() * girth,
                    radii.z() * girth,
                    joint,
                    1);
        }
        return end();
    }

    /** Influences that pass from one joint to another as {@code share} goes from 0 to 1, in 64ths so that they sum to 1. */
    public static double[] between(int from, int to, double share) {
        double weight = Math.rint(64 * Looping.once(share, 1)) / 64;
        return weight == 0 || weight == 1 || from == to
                ? new double[] {weight == 0 ? from : to, 1}
                : new double[] {from, 1 - weight, to, weight};
    }

    /** Starts a primitive of these triangles, with smooth normals and no influences. */
    public MeshBuilder addTo(MeshBuilder mesh) {
        return mesh.primitive(Data.of(3, flatten(positions)))
                .attribute("NORMAL", Data.of(3, flatten(normals(positions))))
                .indices(Data.of(1, indices.stream().mapToDouble(index -> index).toArray())
                        .as(UNSIGNED_SHORT));
    }

    /** Like {@link #addTo}, with the influences. */
    public MeshBuilder addSkinnedTo(MeshBuilder mesh) {
        return addTo(mesh).influences(influences.toArray(double[][]::new));
    }

    /** Adds to the mesh's last primitive a morph target that moves each position to where {@code shape} says. */
    public void addTarget(MeshBuilder mesh, UnaryOperator<Vector3d> shape) {
        List<Vector3d> moved = positions.stream()
                .map(position -> shape.apply(new Vector3d(position)))
                .toList();
        mesh.target(difference(moved, positions), difference(normals(moved), normals(positions)));
    }

    private static Data difference(List<Vector3d> to, List<Vector3d> from) {
        return Data.of(
                3,
                flatten(IntStream.range(0, to.size())
                        .mapToObj(vertex -> new Vector3d(to.get(vertex)).sub(from.get(vertex)))
                        .toList()));
    }

    private List<Vector3d> normals(List<Vector3d> points) {
        List<Vector3d> normals = points.stream().map(unused -> new Vector3d()).toList();
        for (int corner = 0; corner < indices.size(); corner += 3) {
            Vector3d origin = points.get(indices.get(corner));
            Vector3d area = new Vector3d(points.get(indices.get(corner + 1)))
                    .sub(origin)
                    .cross(new Vector3d(points.get(indices.get(corner + 2))).sub(origin));
            indices.subList(corner, corner + 3)
                    .forEach(vertex -> normals.get(vertex).add(area));
        }
        normals.forEach(Vector3d::normalize);
        return normals;
    }

    private static double[] flatten(List<Vector3d> vectors) {
        return vectors.stream()
                .flatMapToDouble(vector -> DoubleStream.of(vector.x, vector.y, vector.z))
                .toArray();
    }
}
