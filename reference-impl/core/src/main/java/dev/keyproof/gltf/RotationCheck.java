package dev.keyproof.gltf;

import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.VecArray;
import dev.keyproof.io.JsonPlace;

/** Checks that authored quaternions are rotations. */
final class RotationCheck {
    /** Rounding a unit quaternion to bytes moves its length by up to 0.8 %. */
    private static final double LENGTH_SLACK = 0.01;

    private RotationCheck() {}

    static void check(VecArray rotations, JsonPlace place, Warnings warnings) {
        for (int index = 0; index < rotations.count(); index++) {
            double[] q = rotations.get(index);
            double length = Math.sqrt(Quaternions.dot(q, q));
            if (length == 0) {
                warnings.add(place, "(0, 0, 0, 0) is not a rotation; it is read as no turn at all");
            } else if (Math.abs(length - 1) > LENGTH_SLACK) {
                warnings.add(place, "a rotation is not of unit length; it is normalised");
            }
        }
    }
}
