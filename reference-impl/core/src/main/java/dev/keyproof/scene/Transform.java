package dev.keyproof.scene;

import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.Vec;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/**
 * A local transform: scale first, then rotation, then translation.
 *
 * @param translation (x, y, z)
 * @param rotation (x, y, z, w) as authored; it is normalised on use
 * @param scale (x, y, z)
 */
public record Transform(Vec translation, Vec rotation, Vec scale) {
    /** The transform that changes nothing. */
    public static final Transform IDENTITY = new Transform(Vec.of(0, 0, 0), Vec.of(0, 0, 0, 1), Vec.of(1, 1, 1));

    /** Requires 3, 4 and 3 components. */
    public Transform {
        if (translation.size() != 3 || rotation.size() != 4 || scale.size() != 3) {
            throw new IllegalArgumentException("translation, rotation and scale need 3, 4 and 3 components");
        }
    }

    /** Splits a column-major matrix that has no shear. A mirror goes to the x axis. */
    public static Transform decompose(Vec columnMajor) {
        Matrix4d matrix = new Matrix4d().set(columnMajor.toArray());
        Vector3d scale = matrix.getScale(new Vector3d());
        if (matrix.determinant3x3() < 0) {
            scale.x = -scale.x;
        }
        Quaterniond rotation = new Quaterniond();
        if (scale.x * scale.y * scale.z != 0) {
            rotation.setFromNormalized(new Matrix3d(matrix).scale(1 / scale.x, 1 / scale.y, 1 / scale.z));
        }
        return new Transform(
                Vec.of(matrix.m30(), matrix.m31(), matrix.m32()),
                Vec.of(Quaternions.normalize(new double[] {rotation.x, rotation.y, rotation.z, rotation.w})),
                Vec.of(scale.x, scale.y, scale.z));
    }

    /** T · R · S, with the rotation normalised. */
    public Matrix4d toMatrix() {
        return compose(
                translation.toArray(), Quaternions.normalize(rotation.toArray()), scale.toArray(), new Matrix4d());
    }

    /** Sets {@code out} to T · R · S for the unit quaternion {@code r}, and returns it. A scene does the same on flat arrays. */
    public static Matrix4d compose(double[] t, double[] r, double[] s, Matrix4d out) {
        return out.translationRotateScale(t[0], t[1], t[2], r[0], r[1], r[2], r[3], s[0], s[1], s[2]);
    }
}
