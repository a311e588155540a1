package dev.keyproof.deform;

import dev.keyproof.curve.VecArray;
import dev.keyproof.scene.Influences;
import dev.keyproof.scene.Vertices;
import java.util.List;
import java.util.function.IntFunction;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Moves vertices to world space: by linear blend skinning, or rigidly by one matrix. */
public final class Skinning {
    private Skinning() {}

    /** Transforms each vertex by its own skin matrix. There may be any number of joints and influences. */
    public static Vertices skin(Vertices vertices, Influences influences, List<Matrix4dc> jointMatrices) {
        return transform(vertices, vertex -> skinMatrix(influences, vertex, jointMatrices));
    }

    /** Σ weight · joint matrix, over the influences of one vertex. */
    public static Matrix4d skinMatrix(Influences influences, int vertex, List<Matrix4dc> jointMatrices) {
        double[] weights = influences.normalizedWeights(vertex);
        Matrix4d sum = new Matrix4d().zero().m33(1);
        for (int slot = 0; slot < weights.length; slot++) {
            if (weights[slot] != 0) {
                sum.fma4x3(jointMatrices.get(influences.joint(vertex, slot)), weights[slot]);
            }
        }
        return sum;
    }

    /** Transforms each position and tangent by the matrix for its vertex, and each normal by that matrix's inverse transpose. */
    public static Vertices transform(Vertices vertices, IntFunction<Matrix4dc> matrixOfVertex) {
        double[] positions = vertices.positions().toArray();
        double[] normals = vertices.normals().map(VecArray::toArray).orElse(new double[0]);
        double[] tangents = vertices.tangents().map(VecArray::toArray).orElse(new double[0]);
        for (int vertex = 0; vertex < vertices.count(); vertex++) {
            Matrix4dc matrix = matrixOfVertex.apply(vertex);
            store(matrix.transformPosition(load(positions, 3 * vertex)), positions, 3 * vertex);
            if (normals.length > 0) {
                store(transformNormal(matrix, load(normals, 3 * vertex)), normals, 3 * vertex);
            }
            if (tangents.length > 0) {
                transformTangent(matrix, tangents, 4 * vertex);
            }
        }
        return vertices.with(VecArray.of(3, positions), vertices.normals().map(unused -> VecArray.of(3, normals)))
                .withTangents(vertices.tangents().map(unused -> VecArray.of(4, tangents)));
    }

    /** A tangent lies in the surface, so it moves as an edge does. A mirror turns normal × tangent round, and w undoes that. */
    private static void transformTangent(Matrix4dc matrix, double[] tangents, int start) {
        Vector3d tangent = matrix.transformDirection(load(tangents, start));
        store(tangent.length() == 0 ? tangent : tangent.normalize(), tangents, start);
        tangents[start + 3] *= matrix.determinant3x3() < 0 ? -1 : 1;
    }

    /**
     * The cofactor matrix is the inverse transpose times the determinant, and still exists when a scale is 0. A normal
     * that collapses stays (0, 0, 0).
     */
    private static Vector3d transformNormal(Matrix4dc matrix, Vector3d normal) {
        matrix.cofactor3x3(new Matrix3d()).transform(normal);
        double length = normal.length();
        return length == 0 ? normal : normal.div(matrix.determinant3x3() < 0 ? -length : length);
    }

    private static Vector3d load(double[] numbers, int start) {
        return new Vector3d(numbers[start], numbers[start + 1], numbers[start + 2]);
    }

    private static void store(Vector3dc vector, double[] numbers, int start) {
        numbers[start] = vector.x();
        numbers[start + 1] = vector.y();
        numbers[start + 2] = vector.z();
    }
}
