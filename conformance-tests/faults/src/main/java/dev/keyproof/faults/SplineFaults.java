package dev.keyproof.faults;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.spline.Segment;
import dev.keyproof.spline.Spline;
import dev.keyproof.spline.SplineMode;
import dev.keyproof.spline.SplineSampler;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** Mistakes in the {@code spline} profile. */
final class SplineFaults {
    private SplineFaults() {}

    private static Alteration renamed(String member, Map<String, String> names) {
        return Alteration.ofObjectsWith(
                member,
                object -> object.put(
                        member,
                        names.getOrDefault(
                                object.path(member).asText(),
                                object.path(member).asText())));
    }

    /** Changes the segment that the reference finds, before it is evaluated. */
    private static Alteration segments(BiFunction<Spline, Segment, Segment> change) {
        return Alteration.ofCurveStages(curves -> curves.withSplineSampler(spline -> {
            SplineSampler sampler = new SplineSampler(spline);
            return time -> sampler.finish(
                    change.apply(spline, sampler.segmentAt(time)).evaluate(spline.mode(), spline.rotation()), time);
        }));
    }

    /** Neighbours that were found by wrapping are replaced by the segment's own ends. */
    private static Segment unwrapped(Segment at) {
        return new Segment(
                at.a().time() < at.b().time() ? at.a() : at.b(),
                at.b(),
                at.c(),
                at.d().time() > at.c().time() ? at.d() : at.c(),
                at.length(),
                at.u());
    }

    private static Alteration waves(Consumer<ObjectNode> edit) {
        return Alteration.ofObjectsWith("shape", edit);
    }

    static List<Fault> all() {
        return List.of(
                Fault.of(
                                "spline/neighbours-clamped-at-seam",
                                "neighbours are clamped at a loop's seam",
                                "Take neighbour indices mod the key count.",
                                segments((spline, at) -> spline.loop() ? unwrapped(at) : at))
                        .seenIn("BabylonJS/Babylon.js/pull/4266"),
                Fault.of(
                        "spline/open-phoenix-does-not-wrap",
                        "an open Phoenix cubic or SQUAD repeats its end keys",
                        "Their neighbours wrap even when the spline does not loop.",
                        segments((spline, at) -> spline.loop() ? at : unwrapped(at))),
                Fault.of(
                        "spline/no-seam-segment",
                        "a looping spline holds its ends, with no segment over the seam",
                        "Add the segment from the last key to the first.",
                        onTheSeam(at -> at.u() * at.length() < 1 - at.b().time() ? 0 : 1)),
                Fault.of(
                                "spline/seam-ignores-first-key-time",
                                "the seam's segment ends at time 1, wherever the first key is",
                                "Its length is 1 - last time + first time.",
                                onTheSeam(at -> Math.min(
                                        1, at.u() * at.length() / (1 - at.b().time()))))
                        .seenIn("godotengine/godot/issues/86003"),
                Fault.of(
                        "spline/catmull-rom-not-halved",
                        "Catmull-Rom tangents are not halved",
                        "Use (c - a) / 2 and (d - b) / 2.",
                        Alteration.ofCurveStages(curves -> curves.withSplineSampler(spline -> {
                            SplineSampler sampler = new SplineSampler(spline);
                            return spline.mode() != SplineMode.CATMULL_ROM
                                    ? curves.sampleSpline().apply(spline)
                                    : time -> sampler.finish(
                                            sampler.segmentAt(time).evaluate(SplineMode.PHOENIX_CUBIC, false), time);
                        }))),
                Fault.of(
                        "spline/phoenix-as-catmull-rom",
                        "Phoenix's cubic is played as Catmull-Rom",
                        "Its tangents are c - a and d - b, not halved.",
                        renamed("interpolation", Map.of("phoenix-cubic", "catmull-rom"))),
                Fault.of(
                        "spline/b-spline-interpolates",
                        "the B-spline is made to pass through its keys",
                        "Use the uniform B-spline basis.",
                        renamed("interpolation", Map.of("b-spline", "catmull-rom"))),
                Fault.of(
                        "spline/squad-as-slerp",
                        "SQUAD is played as a slerp",
                        "Blend toward the inner points by 2u(1 - u).",
                        renamed("interpolation", Map.of("squad", "linear"))),
                Fault.of(
                        "spline/in-handle-added",
                        "a Bezier key's in handle is added to it",
                        "Subtract it.",
                        Alteration.ofObjectsWith("in", key -> {
                            if (key.path("in") instanceof ObjectNode handle
                                    && handle.path("value").isNumber()) {
                                handle.put("value", -handle.path("value").asDouble());
                            }
                        })),
                Fault.of(
                        "spline/packing-skipped",
                        "packed keys are used at full precision",
                        "Round them as the profile says.",
                        Alteration.ofJson(document -> document.remove("packed"))),
                Fault.of(
                        "spline/sawtooth-and-triangle-swapped",
                        "the sawtooth and the triangle are swapped",
                        "Go by the shapes; the origin's source has their names the other way round.",
                        renamed("shape", Map.of("sawtooth", "triangle", "triangle", "sawtooth"))),
                Fault.of(
                        "spline/triangle-period-1",
                        "the triangle wave has period 1",
                        "Its period is 2.",
                        waves(wave -> wave.put(
                                "frequency",
                                wave.path("frequency").asDouble()
                                        * (wave.path("shape").asText().equals("triangle") ? 2 : 1)))),
                Fault.of(
                        "spline/multiply-ignored",
                        "a multiplying waveform is added",
                        "Give v A w when multiply is set.",
                        waves(wave -> wave.remove("multiply"))),
                Fault.of(
                        "spline/noise-seed-ignored",
                        "the noise seed is ignored",
                        "Start the generator from it.",
                        waves(wave -> wave.remove("seed"))));
    }

    /** Replaces the fraction in the segment that crosses a loop's seam. */
    private static Alteration onTheSeam(ToDoubleFunction<Segment> fraction) {
        return segments((spline, at) -> spline.loop() && at.c().time() < at.b().time()
                ? new Segment(at.a(), at.b(), at.c(), at.d(), at.length(), fraction.applyAsDouble(at))
                : at);
    }
}
