package dev.keyproof.faults;

import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.SeriesSlerp;
import dev.keyproof.curve.VecArray;
import dev.keyproof.document.Turns;
import dev.keyproof.oracle.reference.MixerStages;
import dev.keyproof.oracle.reference.Variants;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Track;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** Mistakes in evaluating a glTF channel. */
final class SamplingFaults {
    private SamplingFaults() {}

    static List<Fault> all() {
        return Stream.of(rotations(), cubics(), KeyTimeFaults.times())
                .flatMap(List::stream)
                .toList();
    }

    private static Alteration arc(MixerStages.Arc arc) {
        return Alteration.ofSample(sample -> Variants.joiningRotationsBy(arc, sample));
    }

    static void plainLerp(double[] from, double[] to, double u, double[] out) {
        Arrays.setAll(out, i -> Interpolation.lerp(from[i], to[i], u));
    }

    private static List<Fault> rotations() {
        return List.of(
                Fault.of(
                                "gltf/nlerp",
                                "rotations use nlerp in place of slerp",
                                "This is allowed; use slerp for constant speed between distant keys.",
                                arc(Quaternions::nlerp))
                        .recommended(),
                Fault.of(
                                "gltf/long-arc",
                                "rotations take the long arc when the keys' signs differ",
                                "Negate one key when the dot product of the two is negative.",
                                Alteration.ofSample(sample ->
                                        (track, time) -> longArc(track, time).orElseGet(() -> sample.at(track, time))))
                        .seenIn("spnda/fastgltf/issues/108"),
                Fault.of(
                        "gltf/nlerp-without-flip",
                        "rotations are lerped without regard to the keys' signs",
                        "Negate one key when the dot product of the two is negative.",
                        arc((from, to, u, out) -> {
                            plainLerp(from, to, u, out);
                            Quaternions.normalize(out);
                        })),
                Fault.of(
                        "gltf/lerp-not-normalised",
                        "a lerp of rotations is not normalised",
                        "Divide the quaternion by its length before making a matrix of it.",
                        arc((from, to, u, out) ->
                                plainLerp(from, Quaternions.dot(from, to) < 0 ? Turns.negated(to) : to, u, out))),
                Fault.of(
                                "gltf/slerp-divides-by-zero",
                                "slerp between equal rotations gives NaN",
                                "Fall back to a lerp when the keys' dot product is near 1.",
                                Alteration.ofSample(sample -> Variants.joiningRotationsBy(
                                        (from, to, u, out) -> {
                                            SeriesSlerp.slerp(from, to, u, out);
                                            if (Math.abs((float) Quaternions.dot(from, to)) >= 1) {
                                                Arrays.fill(out, Double.NaN);
                                            }
                                        },
                                        sample)))
                        .seenIn("playcanvas/engine/issues/39"),
                Fault.of(
                        "gltf/euler-rotations",
                        "rotations are interpolated as Euler angles",
                        "Keep rotation keys as quaternions.",
                        arc((from, to, u, out) -> {
                            Vector3d angles = quaternion(from)
                                    .getEulerAnglesXYZ(new Vector3d())
                                    .lerp(quaternion(to).getEulerAnglesXYZ(new Vector3d()), u);
                            Quaterniond q = new Quaterniond().rotationXYZ(angles.x, angles.y, angles.z);
                            System.arraycopy(new double[] {q.x, q.y, q.z, q.w}, 0, out, 0, 4);
                        })),
                Fault.of(
                        "gltf/keys-read-as-wxyz",
                        "rotation keys are read as (w, x, y, z)",
                        "glTF stores (x, y, z, w).",
                        Edits.keys(track -> track.property() == NodeProperty.ROTATION
                                ? track.keyframes().map(q -> new double[] {q[1], q[2], q[3], q[0]})
                                : track.keyframes())));
    }

    private static Quaterniond quaternion(double[] q) {
        return new Quaterniond(q[0], q[1], q[2], q[3]).normalize();
    }

    /** The arc between the keys as they are signed, by way of its midpoint; none where that is the short one. */
    private static Optional<double[]> longArc(Track track, double time) {
        return segment(track, time)
                .filter(key ->
                        track.property() == NodeProperty.ROTATION && track.keyframes() instanceof Keyframes.Linear)
                .flatMap(key -> {
                    double[] from = track.keyframes().values().get(key);
                    double[] to = track.keyframes().values().get(key + 1);
                    double u = track.keyframes().times().progress(key, time);
                    double[] middle = new double[4];
                    plainLerp(from, to, 0.5, middle);
                    Quaternions.normalize(middle);
                    SeriesSlerp.slerp(
                            u < 0.5 ? from : middle, u < 0.5 ? middle : to, u < 0.5 ? 2 * u : 2 * u - 1, middle);
                    return Optional.of(middle).filter(unused -> Quaternions.dot(from, to) < 0);
                });
    }

    static Optional<Integer> segment(Track track, double time) {
        KeyTimes times = track.keyframes().times();
        return Optional.of(times.keyAt(time)).filter(key -> key >= 0 && key < times.count() - 1);
    }

    private static List<Fault> cubics() {
        return List.of(
                Fault.of(
                                "gltf/tangents-not-scaled",
                                "cubic tangents are not multiplied by the key interval",
                                "Multiply both tangents by t[k+1] - t[k].",
                                Edits.splines((property, s) -> new Keyframes.CubicSpline(
                                        s.times(),
                                        Edits.build(
                                                s.values(),
                                                (key, i) -> key == 0
                                                        ? 0
                                                        : s.inTangents().get(key, i)
                                                                / s.times().interval(key - 1)),
                                        s.values(),
                                        Edits.build(
                                                s.values(),
                                                (key, i) -> key == s.times().count() - 1
                                                        ? 0
                                                        : s.outTangents().get(key, i)
                                                                / s.times().interval(key)))))
                        .seenIn("KhronosGroup/glTF-Blender-Exporter/pull/146"),
                Fault.of(
                        "gltf/tangents-scaled-by-progress",
                        "cubic tangents are multiplied by the progress in the segment, in place of its duration",
                        "Multiply both tangents by t[k+1] - t[k].",
                        Alteration.ofSample(sample -> (track, time) -> sample.at(scaledByProgress(track, time), time))),
                Fault.of(
                                "gltf/tangents-swapped",
                                "cubic in-tangents and out-tangents are swapped",
                                "A key is in-tangent, value, out-tangent; a segment uses the first key's out and the second key's in.",
                                Edits.splines((property, s) -> new Keyframes.CubicSpline(
                                        s.times(), s.outTangents(), s.values(), s.inTangents())))
                        .seenIn("godotengine/godot/pull/21935"),
                Fault.of(
                        "gltf/in-tangent-negated",
                        "cubic in-tangents are negated",
                        "Both tangents are derivatives, pointing forward in time.",
                        Edits.splines((property, s) -> new Keyframes.CubicSpline(
                                s.times(), s.inTangents().map(Turns::negated), s.values(), s.outTangents()))),
                Fault.of(
                        "gltf/tangents-ignored",
                        "cubic tangents are taken as zero",
                        "Read the tangents on either side of each value.",
                        Edits.splines((property, s) -> new Keyframes.CubicSpline(
                                s.times(),
                                Edits.build(s.values(), (key, i) -> 0.0),
                                s.values(),
                                Edits.build(s.values(), (key, i) -> 0.0)))),
                Fault.of(
                                "gltf/cubic-played-as-linear",
                                "CUBICSPLINE values are interpolated linearly",
                                "Evaluate the Hermite spline of Appendix C.",
                                Edits.splines((property, s) -> new Keyframes.Linear(s.times(), s.values())))
                        .seenIn("assimp/assimp/pull/6543"),
                Fault.of(
                                "gltf/tangents-taken-for-values",
                                "a cubic output is read as one value for each key",
                                "Each key has three elements, and the value is the middle one.",
                                Edits.splines((property, s) -> new Keyframes.Linear(
                                        s.times(),
                                        Edits.build(
                                                s.values(),
                                                (key, i) -> List.of(s.inTangents(), s.values(), s.outTangents())
                                                        .get(key % 3)
                                                        .get(key / 3, i)))))
                        .seenIn("mrdoob/three.js/issues/12233"),
                Fault.of(
                        "gltf/cubic-rotation-slerped",
                        "a cubic rotation is played as a slerp",
                        "Evaluate the spline on each component, then normalise.",
                        Edits.splines((property, s) ->
                                property == NodeProperty.ROTATION ? new Keyframes.Linear(s.times(), s.values()) : s)),
                Fault.of(
                        "gltf/cubic-rotation-flipped",
                        "cubic rotation keys are flipped to the short arc",
                        "Leave the signs of cubic keys as they are.",
                        Edits.splines((property, s) -> property != NodeProperty.ROTATION
                                ? s
                                : new Keyframes.CubicSpline(
                                        s.times(),
                                        s.inTangents(),
                                        Edits.build(
                                                s.values(),
                                                (key, i) -> s.values().get(key, i)
                                                        * (Quaternions.dot(
                                                                                s.values()
                                                                                        .get(0),
                                                                                s.values()
                                                                                        .get(key))
                                                                        < 0
                                                                ? -1
                                                                : 1)),
                                        s.outTangents()))),
                Fault.of(
                                "gltf/cubic-rotation-not-normalised",
                                "the result of a cubic rotation is not normalised",
                                "Divide the quaternion by its length after the spline.",
                                Alteration.ofSample(sample -> (track, time) -> sample.at(
                                        track.keyframes() instanceof Keyframes.CubicSpline
                                                ? new Track(track.node(), NodeProperty.WEIGHTS, track.keyframes())
                                                : track,
                                        time)))
                        .seenIn("mrdoob/three.js/issues/22339"),
                Fault.of(
                                "gltf/cubic-weights-interleaved",
                                "cubic weights are read as a triple for each target",
                                "A key holds all in-tangents, then all values, then all out-tangents.",
                                Edits.splines((property, s) -> property != NodeProperty.WEIGHTS
                                        ? s
                                        : new Keyframes.CubicSpline(
                                                s.times(), interleaved(s, 0), interleaved(s, 1), interleaved(s, 2))))
                        .seenIn("google/filament/pull/2720"));
    }

    private static Track scaledByProgress(Track track, double time) {
        if (!(track.keyframes() instanceof Keyframes.CubicSpline s)) {
            return track;
        }
        double factor = segment(track, time)
                .map(key -> s.times().progress(key, time) / s.times().interval(key))
                .orElse(1.0);
        UnaryOperator<double[]> scale =
                tangent -> Arrays.stream(tangent).map(number -> number * factor).toArray();
        return new Track(
                track.node(),
                track.property(),
                new Keyframes.CubicSpline(
                        s.times(),
                        s.inTangents().map(scale),
                        s.values(),
                        s.outTangents().map(scale)));
    }

    private static VecArray interleaved(Keyframes.CubicSpline s, int slot) {
        int width = s.values().width();
        return Edits.build(
                s.values(),
                (key, i) -> List.of(s.inTangents(), s.values(), s.outTangents())
                        .get((3 * i + slot) / width)
                        .get(key, (3 * i + slot) % width));
    }
}
