package dev.keyproof.scene;

import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.KeyCursor;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Quaternions;
import java.util.Arrays;

/** The value of keys at a time, as Appendix C of the glTF specification defines it. {@link TrackSampler} is the fast equivalent. */
final class Sampling {
    private Sampling() {}

    /** Outside the keys the nearest one holds. */
    static double[] sample(Keyframes keys, boolean isRotation, double time) {
        KeyCursor at = new KeyCursor(keys.times());
        at.moveTo(time);
        if (!at.isBetweenKeys() || keys instanceof Keyframes.Step) {
            return step(keys, isRotation, at.key());
        }
        if (keys instanceof Keyframes.CubicSpline spline) {
            double[] value = new double[keys.values().width()];
            cubicSpline(spline, isRotation, at.key(), at.progress(), value);
            return value;
        }
        return linear(
                step(keys, isRotation, at.key()), step(keys, isRotation, at.key() + 1), isRotation, at.progress());
    }

    /** v(t) = v[k], up to and not at the next key. A rotation that is not quite unit is normalised. */
    private static double[] step(Keyframes keys, boolean isRotation, int k) {
        return isRotation
                ? Quaternions.normalize(keys.values().get(k))
                : keys.values().get(k);
    }

    private static double[] linear(double[] vk, double[] vk1, boolean isRotation, double t) {
        double[] value = new double[vk.length];
        if (isRotation) {
            Quaternions.slerp(vk, vk1, t, value);
        } else {
            Arrays.setAll(value, i -> Interpolation.lerp(vk[i], vk1[i], t));
        }
        return value;
    }

    /** Rotations too go component by component, with no sign flip, and are normalised afterwards. */
    static void cubicSpline(Keyframes.CubicSpline spline, boolean isRotation, int k, double t, double[] out) {
        for (int i = 0; i < spline.values().width(); i++) {
            out[i] = Interpolation.cubicSpline(
                    spline.values().get(k, i),
                    spline.outTangents().get(k, i),
                    spline.values().get(k + 1, i),
                    spline.inTangents().get(k + 1, i),
                    spline.times().interval(k),
                    t);
        }
        if (isRotation) {
            Quaternions.normalize(out);
        }
    }
}
