package dev.keyproof.generator.gltf;

import static dev.keyproof.document.ClipBuilder.Mode.LINEAR;
import static dev.keyproof.document.Turns.negated;
import static dev.keyproof.document.Turns.row;
import static dev.keyproof.generator.gltf.Models.oneChannel;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.suite.request.Values;
import java.math.MathContext;
import java.util.stream.IntStream;

/** LINEAR rotations. */
final class RotationCases {
    private static final String SLERP = GltfSheet.SPEC + "Appendix C, Spherical Linear Interpolation";

    private RotationCases() {}

    private static ModelBuilder turning(double[]... keys) {
        return oneChannel(
                ROTATION,
                LINEAR,
                IntStream.range(0, keys.length).asDoubleStream().toArray(),
                row(keys));
    }

    /** In degrees, a quarter of the way through a turn. */
    private static double nlerpError(double degrees) {
        double arc = StrictMath.toRadians(degrees) / 2;
        return Values.round(
                degrees / 4 - 2 * StrictMath.toDegrees(StrictMath.atan2(StrictMath.sin(arc), 3 + StrictMath.cos(arc))),
                new MathContext(2));
    }

    static void declare(GltfSheet s) {
        s.rule(
                "rotation-path",
                REQUIRED,
                "A LINEAR rotation moves along the great arc between its two neighbouring keys, which are (x, y, z, w).",
                SLERP,
                "Look for Euler angles, a smoothing spline, or quaternions read as (w, x, y, z). Nlerp passes.");
        s.add(
                "rotation/about-one-axis",
                "From 0 to 40 degrees about z.",
                turning(Turns.z(0), Turns.z(40)),
                times(0.25, 0.5, 1));
        s.add(
                "rotation/between-axes",
                "From 90 degrees about x to 90 about y; Euler angles take another path.",
                turning(Turns.x(90), Turns.y(90)),
                times(0, 0.5, 1));
        s.add(
                "rotation/through-gimbal-lock",
                "From 60 to 120 degrees about y, past the pole of Euler angles.",
                turning(Turns.y(60), Turns.y(120)),
                times(0.5, 0.75));
        s.add(
                "rotation/neighbours-only",
                "Four keys about different axes; the outer two do not bend the middle segment.",
                turning(Turns.x(70), Turns.y(20), Turns.z(30), Turns.about(1, 1, 0, -80)),
                times(1.25, 1.5, 1.75));
        s.add(
                "rotation/full-turn",
                "Keys at 0, 90, 180, 270 and 360 degrees make one whole turn.",
                turning(Turns.y(0), Turns.y(90), Turns.y(180), Turns.y(270), Turns.y(360)),
                times(0.5, 1.5, 2.5, 3.5));

        s.rule(
                "short-arc",
                REQUIRED,
                "A LINEAR rotation takes the short way, whatever the signs of its keys.",
                SLERP,
                "When the keys' dot product is negative, negate exactly one of them, for each segment anew.");
        s.add(
                "rotation/second-key-negated",
                "From the identity to the negated quaternion of 20 degrees.",
                turning(Turns.z(0), negated(Turns.z(20))),
                times(0.25, 0.5));
        s.add(
                "rotation/first-key-negated",
                "From the negated identity to 20 degrees.",
                turning(negated(Turns.x(0)), Turns.x(20)),
                times(0.25, 0.5));
        s.add(
                "rotation/alternating-signs",
                "Every other key is negated.",
                turning(Turns.y(0), negated(Turns.y(30)), Turns.y(60), negated(Turns.y(90))),
                times(0.5, 1.5, 2.5));
        s.add(
                "rotation/across-the-half-turn",
                "From 170 to -170 degrees, where both keys have w above 0.",
                turning(Turns.z(170), Turns.z(-170)),
                times(0.25, 0.5));
        s.add(
                "rotation/just-under-a-half-turn",
                "A turn of 175 degrees goes forward.",
                turning(Turns.x(0), Turns.x(175)),
                times(0.5));
        s.add(
                "rotation/just-over-a-half-turn",
                "A turn of 185 degrees goes backward.",
                turning(Turns.x(0), Turns.x(185)),
                times(0.5));

        s.rule(
                "tiny-angles",
                REQUIRED,
                "Between equal or nearly equal rotations the result is finite and lies between them.",
                SLERP,
                "Slerp divides by the sine of the angle, and acos fails above 1; fall back to a lerp near 0.");
        double[] tilted = Turns.about(1, 2, 3, 50);
        s.add("rotation/equal-keys", "Both keys are the identity.", turning(Turns.z(0), Turns.z(0)), times(0.25, 0.5));
        s.add(
                "rotation/opposite-signs",
                "The keys are q and -q, which are one rotation.",
                turning(tilted, negated(tilted)),
                times(0.25, 0.5));
        double[] slightlyLong = {0, 0.6 + 0x1p-23, 0, 0.8 + 0x1p-23};
        s.add(
                "rotation/dot-above-one",
                "Two equal keys whose dot product is just above 1.",
                turning(slightlyLong, slightlyLong),
                times(0.5));

        s.rule(
                "rigid-rotation",
                REQUIRED,
                "A rotation between keys neither shrinks nor stretches its node.",
                SLERP,
                "A lerp of quaternions must be normalised before it becomes a matrix.");
        s.add(
                "rotation/midpoint-is-rigid",
                "The world matrix halfway from 0 to 120 degrees.",
                turning(Turns.z(0), Turns.z(120)),
                times(0.5),
                Probe.WORLD);
        s.add(
                "rotation/keys-written-as-0.707",
                "Keys rounded to three digits may be normalised or not.",
                turning(new double[] {0, 0, 0.707, 0.707}, new double[] {0.707, 0, 0, 0.707}),
                times(0, 0.5, 1),
                Probe.ANIMATED,
                Probe.WORLD);

        s.rule(
                "slerp-accuracy",
                RECOMMENDED,
                "A LINEAR rotation turns at constant speed, as exact slerp does.",
                SLERP,
                "An error of a few degrees comes from nlerp or another approximation, which the specification allows.",
                ModelOracle.Strictness.EXACT_SLERP);
        for (int degrees : new int[] {15, 90, 170}) {
            s.add(
                    "slerp/" + degrees + "-degrees",
                    "A turn of " + degrees + " degrees about z, sampled where nlerp strays most.",
                    turning(Turns.z(0), Turns.z(degrees)),
                    times(0.125, 0.25, 0.75));
            s.catalog.slight(nlerpError(degrees));
        }
        s.add(
                "rotation/a-twentieth-of-a-degree",
                "A turn so small that its cosine is 1 in float32 still moves.",
                turning(Turns.y(10), Turns.y(10.05)),
                times(0.25, 0.5, 0.75));
        s.catalog.slight(0.0125);
        s.add(
                "slerp/between-axes",
                "Between turns about two slanted axes, the second one negated.",
                turning(tilted, negated(Turns.about(-2, 1, 1, 100))),
                times(0.125, 0.25, 0.75));
    }
}
