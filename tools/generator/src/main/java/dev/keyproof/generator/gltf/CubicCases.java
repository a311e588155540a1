package dev.keyproof.generator.gltf;

import static dev.keyproof.document.ClipBuilder.Mode.CUBICSPLINE;
import static dev.keyproof.document.Turns.row;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.oneChannel;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.SCALE;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.scene.NodeProperty.WEIGHTS;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.oracle.golden.Probe;
import java.util.stream.IntStream;

/** CUBICSPLINE. Each key is written in-tangent, value, out-tangent. */
final class CubicCases {
    private static final String SPLINE = GltfSheet.SPEC + "Appendix C, Cubic Spline Interpolation";
    private static final double[] FLAT = {0, 0, 0, 0};

    private CubicCases() {}

    private static ModelBuilder moving(double[] times, double... x) {
        return oneChannel(TRANSLATION, CUBICSPLINE, times, alongX(x));
    }

    static ModelBuilder easing(double[] from, double[] to) {
        return oneChannel(ROTATION, CUBICSPLINE, times(0, 1), row(FLAT, from, FLAT, FLAT, to, FLAT));
    }

    static void declare(GltfSheet s) {
        s.rule(
                "cubic-basis",
                REQUIRED,
                "A CUBICSPLINE key is an in-tangent, a value and an out-tangent, joined by the Hermite basis.",
                SPLINE,
                "The output has three elements for each key, and the value is the middle one.");
        s.add(
                "cubic/flat-tangents",
                "x goes from 0 to 4 with zero tangents: 0.625 at a quarter.",
                moving(times(0, 1), 0, 0, 0, 0, 4, 0),
                times(0.25, 0.5, 0.75));
        s.add(
                "cubic/scale",
                "A scale goes from 1 to 2 with zero tangents, and is never 0.",
                oneChannel(SCALE, CUBICSPLINE, times(0, 1), 0, 0, 0, 1, 1, 1, 0, 0, 0, 0, 0, 0, 2, 2, 2, 0, 0, 0),
                times(0, 0.25));
        s.add(
                "cubic/on-keys",
                "On each key its value shows, whatever its tangents.",
                moving(times(0, 1, 2), 9, 1, -7, 5, 2, 8, -6, 3, 4),
                times(0, 1, 2));
        s.add(
                "cubic/components",
                "x, y and z each have their own values and tangents.",
                oneChannel(
                        TRANSLATION, CUBICSPLINE, times(0, 1), 0, 0, 0, 1, 2, 3, 4, -5, 6, -7, 8, 9, 3, 1, 2, 0, 0, 0),
                times(0.25, 0.75));
        s.add(
                "cubic/overshoots",
                "Steep tangents carry x far past both values.",
                moving(times(0, 1), 0, 0, 16, 16, 1, 0),
                times(0.25, 0.75));
        s.add(
                "cubic/holds-outside-keys",
                "Before and after the keys the end values hold; the outer tangents are unused.",
                moving(times(1, 2), 8, 2, 1, 1, 5, -8),
                times(0, 0.5, 2, 3));

        ModelBuilder shorter = new ModelBuilder();
        shorter.clip("Clip")
                .add(shorter.node("Short"), TRANSLATION, CUBICSPLINE, times(0, 1), alongX(0, 2, 1, 4, 5, -8))
                .linear(shorter.node("Long"), TRANSLATION, times(0, 3), alongX(0, 3));
        s.add(
                "cubic/holds-while-the-clip-goes-on",
                "A cubic channel ends two seconds before another channel does, and its last tangents move nothing.",
                shorter,
                times(1.5, 2.5));

        s.rule(
                "cubic-tangents",
                REQUIRED,
                "A segment uses its first key's out-tangent and its second key's in-tangent, as authored.",
                SPLINE,
                "Check which slots are read, and that tangents are not recomputed, averaged or negated.");
        s.add(
                "cubic/out-tangent-only",
                "Only the first key's out-tangent is not zero.",
                moving(times(0, 1), 0, 0, 8, 0, 0, 0),
                times(0.25, 0.5));
        s.add(
                "cubic/in-tangent-only",
                "Only the second key's in-tangent is not zero; x dips below 0.",
                moving(times(0, 1), 0, 0, 0, 8, 0, 0),
                times(0.5, 0.75));
        s.add(
                "cubic/nine-different-slots",
                "Three keys, and no two of their nine numbers are equal.",
                moving(times(0, 1, 2), 1, 2, 3, 4, 5, 6, 7, 8, 9),
                times(0.25, 1.25));
        s.add(
                "cubic/corner",
                "The middle key arrives at slope 4 and leaves at slope -4.",
                moving(times(0, 1, 2), 0, 0, 0, 4, 2, -4, 0, 0, 0),
                times(0.875, 1.125));
        s.add(
                "cubic/equal-values-still-move",
                "All values are equal and the tangents are not, so the channel is not constant.",
                moving(times(0, 1, 2), 0, 1, 4, -4, 1, -4, 4, 1, 0),
                times(0.5, 1.5));

        s.rule(
                "cubic-interval",
                REQUIRED,
                "Tangents are per second, so both are multiplied by the length of their segment.",
                SPLINE,
                "Multiply the out-tangent and the in-tangent by t[k+1] - t[k].");
        s.add(
                "cubic/tangents-scale-with-interval",
                "Keys at 0 and 2 seconds, both 0, leaving at slope 1: 0.25 at one second.",
                moving(times(0, 2), 0, 0, 1, 0, 0, 0),
                times(0.5, 1));
        s.add(
                "cubic/in-tangent-scales-too",
                "Keys a quarter of a second apart, arriving at slope 16.",
                moving(times(0, 0.25), 0, 0, 0, 16, 0, 0),
                times(0.125, 0.1875));
        s.add(
                "cubic/uneven-intervals",
                "Segments of 0.5 and 4 seconds share a key, and each scales by its own length.",
                moving(times(0, 0.5, 4.5), 0, 0, 2, 2, 1, 2, -1, 3, 0),
                times(0.125, 1.5, 3.5));

        rotations(s);

        s.rule(
                "cubic-weights",
                REQUIRED,
                "A cubic weights key holds all in-tangents, then all values, then all out-tangents.",
                GltfSheet.SPEC + "Animations",
                "The three numbers of one target are a whole row of targets apart, not side by side.");
        s.add(
                "cubic/weights-two-targets",
                "Two targets and two keys, with twelve different numbers.",
                oneChannel(
                        WEIGHTS,
                        CUBICSPLINE,
                        times(0, 1),
                        IntStream.rangeClosed(1, 12).mapToDouble(n -> n / 8.0).toArray()),
                times(0, 0.25, 1));
        s.add(
                "cubic/weights-three-targets",
                "Three targets, so that the layout can be mistaken for its transpose.",
                oneChannel(
                        WEIGHTS,
                        CUBICSPLINE,
                        times(0, 2),
                        IntStream.rangeClosed(1, 18)
                                .mapToDouble(n -> n * 7 % 19 / 16.0)
                                .toArray()),
                times(0.5, 1.5));
    }

    private static void rotations(GltfSheet s) {
        s.rule(
                "cubic-rotation",
                REQUIRED,
                "A cubic rotation is the spline of each component, with no sign flip, and not a slerp or SQUAD.",
                SPLINE,
                "Evaluate four scalar splines. Leave the keys' signs and the tangents' lengths as they are.");
        s.add(
                "cubic/rotation-is-not-slerp",
                "From 0 to 150 degrees with zero tangents.",
                easing(Turns.z(0), Turns.z(150)),
                times(0.25, 0.375, 0.75));
        s.add(
                "cubic/rotation-keeps-its-sign",
                "From 0 to 240 degrees: the keys' dot product is negative, and the turn is the long one.",
                easing(Turns.y(0), Turns.y(240)),
                times(0.25, 0.5));
        s.add(
                "cubic/rotation-tangents",
                "Both keys are the identity, and tangents that are not of unit length swing it about x and y.",
                oneChannel(
                        ROTATION,
                        CUBICSPLINE,
                        times(0, 2),
                        row(
                                FLAT,
                                Turns.z(0),
                                new double[] {1.5, 0, 0, 0},
                                new double[] {0, 0.5, 0, 0},
                                Turns.z(0),
                                FLAT)),
                times(0.5, 1, 1.5));

        s.rule(
                "cubic-normalised",
                REQUIRED,
                "The result of a cubic rotation is normalised.",
                SPLINE,
                "Divide the quaternion by its length after the spline, or the node stretches.");
        ModelBuilder carrying = easing(Turns.x(0), Turns.x(120));
        ((ObjectNode) carrying.json().at("/nodes/0"))
                .putArray("children")
                .add(carrying.node("Child").at(0, 2, 0).index());
        s.add(
                "cubic/rotation-is-unit",
                "From 0 to 120 degrees; halfway the spline's own length is 0.866, and a child must keep its distance.",
                carrying,
                times(0.25, 0.5),
                Probe.WORLD);
        s.add(
                "cubic/rotation-is-rigid",
                "The world matrix halfway through the same turn, with no child.",
                easing(Turns.x(0), Turns.x(120)),
                times(0.5),
                Probe.WORLD);
    }
}
