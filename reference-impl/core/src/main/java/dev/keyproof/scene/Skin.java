package dev.keyproof.scene;

import dev.keyproof.curve.VecArray;
import java.util.List;
import org.joml.Matrix4d;

/**
 * The joints that deform a mesh.
 *
 * @param joints node indices, in any order
 * @param inverseBindMatrices a column-major matrix for each joint, from the mesh's space to the joint's
 */
public record Skin(List<Integer> joints, VecArray inverseBindMatrices) {
    /** Requires a matrix for each joint; further matrices are ignored. */
    public Skin {
        joints = List.copyOf(joints);
        if (inverseBindMatrices.width() != 16 || inverseBindMatrices.count() < joints.size()) {
            throw new IllegalArgumentException(
                    joints.size() + " joints need as many inverse bind matrices, not " + inverseBindMatrices.count());
        }
    }

    /** A skin whose inverse bind matrices are all the identity. */
    public static Skin withoutInverseBindMatrices(List<Integer> joints) {
        double[] identities = new double[16 * joints.size()];
        for (int joint = 0; joint < joints.size(); joint++) {
            new Matrix4d().get(identities, 16 * joint);
        }
        return new Skin(joints, VecArray.of(16, identities));
    }

    /** A copy of one joint's inverse bind matrix. */
    public Matrix4d inverseBindMatrix(int joint) {
        return new Matrix4d().set(inverseBindMatrices.get(joint));
    }
}
