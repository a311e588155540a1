package dev.keyproof.generator.curves;

import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.generator.catalog.Catalog;
import dev.keyproof.generator.catalog.Workshop;
import dev.keyproof.io.Json;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The {@code spline} profile. Phoenix stores keys packed, so the required cases of its own modes use only numbers that
 * packing leaves as they are.
 */
public final class SplineCorpus {
    private static final double[] ZIGZAG = {0, 4, 1, 3, -2, 5, 2, -1};
    private static final double[] FOUR_KEYS = {0, 0, 0.25, 4, 0.5, 1, 0.75, 3};
    private static final double[] INNER_KEYS = {0.25, 1, 0.5, 5, 0.75, 2};
    private static final double[] EXAMPLE = {0, 0, 0.2, 1, 0.4, 0.5, 0.6, 0.8, 0.8, 0.2};
    private static final String CATMULL_ROM = "catmull-rom";
    private static final String PHOENIX = "phoenix-cubic";

    private SplineCorpus() {}

    public static Catalog catalog(Workshop workshop) {
        CurveSheet s = new CurveSheet(
                new Catalog("spline", workshop), "The Phoenix demo engine, and Keyproof's spline profile");
        basics(s);
        catmullRom(s);
        otherCubics(s);
        bezier(s);
        rotations(s);
        packing(s);
        waveforms(s);
        s.rule(
                "invalid-documents",
                RECOMMENDED,
                "A document is refused if its key times decrease or leave [0, 1], or its mode is unknown.",
                "Validate on load, and report the refusal through the adapter.");
        s.refuse("decreasing-times", "Key times of 0.75 and then 0.25.", open("linear", 0.75, 0, 0.25, 1));
        s.refuse("time-above-one", "A key at time 2.", open("linear", 0, 0, 2, 1));
        s.refuse("unknown-mode", "The interpolation is quintic.", open("quintic", 0, 0, 1, 1));
        return s.catalog;
    }

    /** An open spline of keys given as time, value, time, value and so on. */
    private static ObjectNode open(String mode, double... timesAndValues) {
        ObjectNode spline =
                Json.object().put("type", "spline").put("interpolation", mode).put("loop", false);
        ArrayNode keys = spline.putArray("keys");
        for (int i = 0; i < timesAndValues.length; i += 2) {
            keys.addObject().put("time", timesAndValues[i]).put("value", timesAndValues[i + 1]);
        }
        return spline;
    }

    private static ObjectNode looping(String mode, double... timesAndValues) {
        return open(mode, timesAndValues).put("loop", true);
    }

    private static ObjectNode withKeys(ObjectNode spline, String keys) {
        return spline.set("keys", CurveSheet.json(keys));
    }

    private static void basics(CurveSheet s) {
        s.rule(
                "constant-and-linear",
                REQUIRED,
                "Constant holds each key until the next, linear lerps each component, and an open spline holds its ends.",
                "Measure the fraction within the segment, and hold outside the first and last keys.");
        s.add(
                "constant/open",
                "Three keys, late in each segment and outside them.",
                open("constant", INNER_KEYS),
                0.125,
                0.4375,
                0.6875,
                0.875);
        s.add("constant/on-keys", "Exactly on each key.", open("constant", INNER_KEYS), 0.25, 0.5, 0.75);
        s.add("linear/open", "Three keys, inside and outside.", open("linear", INNER_KEYS), 0, 0.3125, 0.625, 0.9375);
        s.add("linear/uneven", "Keys at 0, 0.125 and 1.", open("linear", 0, 0, 0.125, 4, 1, -3), 0.03125, 0.5625);
        s.add(
                "linear/vector",
                "Values of three components.",
                withKeys(open("linear"), "[{'time':0,'value':[1,2,3]},{'time':1,'value':[5,-6,7]}]"),
                0.25);

        s.rule(
                "few-keys",
                REQUIRED,
                "With no keys a spline is its constant member, or 0; with one key, that key's value.",
                "Handle both before looking for a segment.");
        s.add("keys/none", "No keys and no constant.", open("linear"), 0.5);
        s.add(
                "keys/constant-member",
                "No keys, and a constant of 2.5.",
                looping(PHOENIX).put("constant", 2.5),
                0.5);
        s.add("keys/one", "One key in a looping cubic.", looping(PHOENIX, 0.5, 3), 0, 0.5, 0.75);

        s.rule(
                "seam",
                REQUIRED,
                "A looping spline has a segment from its last key, over the seam, to its first.",
                "That segment's length is 1 - last time + first time, and it also covers times before the first key.");
        s.add(
                "linear/seam",
                "After the last key, toward a first key at 0.",
                looping("linear", FOUR_KEYS),
                0.8125,
                0.9375);
        s.add(
                "linear/seam-both-sides",
                "The first key is at 0.25 and the last at 0.75.",
                looping("linear", INNER_KEYS),
                0.875,
                0,
                0.125);
        s.add(
                "constant/seam",
                "Before the first key, the last one holds.",
                looping("constant", INNER_KEYS),
                0.875,
                0.125);

        s.rule(
                "time-wraps",
                RECOMMENDED,
                "A looping spline takes its time mod 1, also at 1, above it and below 0.",
                "Use a true modulo; the profile's origin expects times in [0, 1).");
        s.add("loop/later-turns", "Times of 1, 1.125 and 7.875.", looping("linear", FOUR_KEYS), 1, 1.125, 7.875);
        s.add("loop/negative-times", "Times of -0.125 and -2.875.", looping(PHOENIX, FOUR_KEYS), -0.125, -2.875);

        s.rule(
                "empty-seam",
                RECOMMENDED,
                "With keys at both 0 and 1 the seam's segment is empty and never sampled, and its keys are still each other's neighbours.",
                "A segment of length 0 must never be divided by.");
        s.add(
                "linear/keys-at-both-ends",
                "Keys at 0, 0.5 and 1, at and around the seam.",
                looping("linear", 0, 1, 0.5, 5, 1, 2),
                0,
                0.0625,
                0.9375,
                1);
        s.add(
                "catmull-rom/keys-at-both-ends",
                "The last key repeats the first.",
                looping(CATMULL_ROM, 0, 1, 0.5, 5, 1, 1),
                0,
                0.0625,
                0.9375,
                1);
    }

    private static void catmullRom(CurveSheet s) {
        s.rule(
                "catmull-rom",
                REQUIRED,
                "Catmull-Rom is Hermite with tangents (c - a) / 2 and (d - b) / 2, whatever the spacing; an open spline repeats its end keys.",
                "Check the half, and that neighbours beyond an open end are the end key itself.");
        s.add(
                "catmull-rom/inner-segment",
                "The middle segment of four keys.",
                open(CATMULL_ROM, FOUR_KEYS),
                0.3125,
                0.375,
                0.4375);
        s.add("catmull-rom/on-keys", "It passes through its keys.", open(CATMULL_ROM, FOUR_KEYS), 0, 0.25, 0.5, 0.75);
        s.add(
                "catmull-rom/open-ends",
                "The first and last segments, and beyond.",
                open(CATMULL_ROM, FOUR_KEYS),
                0.0625,
                0.6875,
                0.875);
        s.add(
                "catmull-rom/two-keys-open",
                "From 0 to 10: both ends repeat, each on its own.",
                open(CATMULL_ROM, 0, 0, 1, 10),
                0.25,
                0.75);
        s.add(
                "catmull-rom/uneven-spacing",
                "Tangents take no account of spacing, so values equal to their times do not stay on a line.",
                open(CATMULL_ROM, 0, 0, 0.25, 0.25, 0.3125, 0.3125, 1, 1),
                0.265625,
                0.5);
        s.add(
                "catmull-rom/repeated-values",
                "Values A, B, B, C leave no NaN.",
                open(CATMULL_ROM, 0, 0, 0.25, 2, 0.5, 2, 0.75, 5),
                0.125,
                0.3125,
                0.625);

        s.rule(
                "catmull-rom-loop",
                REQUIRED,
                "In a looping Catmull-Rom spline, neighbours wrap round the seam.",
                "Take neighbour indices mod the key count, in the seam's segment and in the segments on either side of it.");
        for (int count = 2; count <= ZIGZAG.length; count++) {
            int keys = count;
            double step = Math.floor(64.0 / keys) / 64;
            double last = (keys - 1) * step;
            s.add(
                    "catmull-rom/loop-of-" + keys,
                    keys + " keys: in the first segment, the last inner one, and the seam's.",
                    looping(
                            CATMULL_ROM,
                            IntStream.range(0, keys)
                                    .boxed()
                                    .flatMapToDouble(key -> DoubleStream.of(key * step, ZIGZAG[key]))
                                    .toArray()),
                    step / 4,
                    last - step / 4,
                    (3 * last + 1) / 4,
                    (last + 3) / 4);
        }
        s.add(
                "catmull-rom/seam-from-both-sides",
                "1/256 either side of the seam, and on it: the curve closes.",
                looping(CATMULL_ROM, FOUR_KEYS),
                1 - 0x1p-8,
                0,
                0x1p-8);
        s.add(
                "catmull-rom/first-key-after-zero",
                "The seam's segment runs from 0.75 to 0.25.",
                looping(CATMULL_ROM, INNER_KEYS),
                0.875,
                0,
                0.125,
                0.3125);
        s.add(
                "catmull-rom/loop-uneven",
                "Keys at 0.0625, 0.125, 0.625 and 0.6875.",
                looping(CATMULL_ROM, 0.0625, 1, 0.125, 4, 0.625, -2, 0.6875, 3),
                0.03125,
                0.078125,
                0.25,
                0.65625,
                0.875);
        s.add(
                "catmull-rom/loop-vector",
                "A closed square in the plane.",
                withKeys(
                        looping(CATMULL_ROM),
                        "[{'time':0,'value':[1,0]},{'time':0.25,'value':[0,1]},{'time':0.5,'value':[-1,0]},{'time':0.75,'value':[0,-1]}]"),
                0.125,
                0.875);
        s.add(
                "catmull-rom/worked-example",
                "Five even keys: 0.53984375 at 0.45.",
                looping(CATMULL_ROM, EXAMPLE),
                0.45,
                0.95);
    }

    private static void otherCubics(CurveSheet s) {
        s.rule(
                "phoenix-cubic",
                REQUIRED,
                "Phoenix's cubic is Hermite with tangents c - a and d - b, and its neighbours wrap even when it does not loop.",
                "It is often called Catmull-Rom, but its tangents are twice as long.");
        s.add(
                "phoenix-cubic/inner-segment",
                "The middle segment of four keys.",
                open(PHOENIX, FOUR_KEYS),
                0.3125,
                0.4375);
        s.add(
                "phoenix-cubic/open-ends-wrap",
                "The first and last segments take neighbours from the other end.",
                open(PHOENIX, FOUR_KEYS),
                0.0625,
                0.6875,
                0.875);
        s.add("phoenix-cubic/two-keys", "With two keys, both tangents are 0.", open(PHOENIX, 0, 0, 1, 8), 0.25);
        s.add("phoenix-cubic/seam", "Both sides of the seam.", looping(PHOENIX, INNER_KEYS), 0.875, 0.125);
        s.rule(
                "unpacked-precision",
                RECOMMENDED,
                "Unless a spline is packed, its keys are used as they are written.",
                "The profile's origin always rounds keys to bytes and half precision.");
        s.add(
                "phoenix-cubic/worked-example",
                "Five even keys: 0.5328125 at 0.45.",
                looping(PHOENIX, EXAMPLE),
                0.45,
                0.95);

        s.rule(
                "b-spline",
                REQUIRED,
                "The uniform cubic B-spline does not pass through its keys, and when open it holds its own end values.",
                "On a key the value is (a + 4 b + c) / 6, also outside the keys.");
        s.add(
                "b-spline/inner-segment",
                "The middle segment of four keys, and its two ends.",
                open("b-spline", FOUR_KEYS),
                0.25,
                0.3125,
                0.5);
        s.add(
                "b-spline/open-ends",
                "Before, on and after the end keys.",
                open("b-spline", INNER_KEYS),
                0,
                0.25,
                0.3125,
                0.75,
                1);
        s.add("b-spline/loop", "Both sides of the seam.", looping("b-spline", FOUR_KEYS), 0.875, 0, 0.0625);
        s.add("b-spline/loop-of-2", "Two looping keys.", looping("b-spline", 0, 0, 0.5, 6), 0, 0.125, 0.875);
    }

    /** Two keys, each of which has the same in and out handle; handle times are in 255ths. */
    private static ObjectNode handled(
            ObjectNode spline, int firstTime, double firstValue, int secondTime, double secondValue) {
        for (String side : List.of("in", "out")) {
            ((ObjectNode) spline.at("/keys/0"))
                    .putObject(side)
                    .put("time", firstTime / 255.0)
                    .put("value", firstValue);
            ((ObjectNode) spline.at("/keys/1"))
                    .putObject(side)
                    .put("time", secondTime / 255.0)
                    .put("value", secondValue);
        }
        return spline;
    }

    private static void bezier(CurveSheet s) {
        s.rule(
                "bezier",
                REQUIRED,
                "A Bezier segment's control points are its first key plus its out handle and its second key minus its in handle, solved for time.",
                "Handles are offsets in absolute time and value, and the in handle is subtracted.");
        s.add(
                "bezier/even-handles",
                "Handles a third of the way along, where time is linear.",
                handled(open("bezier", 0, 0, 1, 4), 85, 3, 85, -1),
                0.25,
                0.75);
        s.add(
                "bezier/solved-for-time",
                "A long first handle and a short second one.",
                handled(open("bezier", 0, 0, 1, 4), 204, 0, 17, 2),
                0.25,
                0.5,
                0.75);
        s.add(
                "bezier/short-segment",
                "Handle times are not fractions of the segment.",
                handled(open("bezier", 0.25, 1, 0.5, 3), 30, 2, 10, 1),
                0.3125,
                0.4375);
        s.add("bezier/no-handles", "Without handles the segment is straight.", open("bezier", 0, 0, 1, 4), 0.25, 0.75);
        s.add(
                "bezier/seam",
                "The seam's segment uses the last key's out and the first key's in.",
                handled(looping("bezier", 0.25, 1, 0.75, 3), 40, 2, 60, -1),
                0.875,
                0.125);
        s.rule(
                "bezier-handle-cut",
                RECOMMENDED,
                "A handle's time is cut to its segment's length, and its value is left as it is.",
                "Otherwise time runs backward; the profile's origin does not cut it.");
        s.add(
                "bezier/overlong-handle",
                "A handle of 0.8 in a segment of 0.25.",
                handled(open("bezier", 0.25, 0, 0.5, 1), 204, 1, 0, 0),
                0.3125,
                0.4375);
    }

    private static ObjectNode turning(ObjectNode spline, String... quaternions) {
        return withKeys(
                spline.put("rotation", true),
                IntStream.range(0, quaternions.length)
                        .mapToObj(key -> "{'time':" + (key / 4.0 + 0.125) + ",'value':[" + quaternions[key] + "]}")
                        .collect(Collectors.joining(",", "[", "]")));
    }

    private static void rotations(CurveSheet s) {
        String[] tour = {"0,0,0,1", "0.5,0.5,0.5,0.5", "0,1,0,0", "-0.5,0.5,0.5,0.5"};
        s.rule(
                "slerp",
                REQUIRED,
                "A linear rotation is a slerp along the short arc, and takes no waveform.",
                "Flip one end when the dot product is negative. Here nlerp is not enough.");
        s.requireUnitRotations();
        s.add("rotation/slerp", "A turn of 120 degrees.", turning(open("linear"), tour[0], tour[1]), 0.1875, 0.25);
        s.add(
                "rotation/short-arc",
                "The second key is negated.",
                turning(open("linear"), tour[0], "-0.5,-0.5,-0.5,-0.5"),
                0.1875);
        s.add("rotation/seam", "Over the seam.", turning(looping("linear"), tour), 0.9375, 0.0625);
        s.add(
                "rotation/no-waveform",
                "A waveform leaves a rotation alone.",
                waving(turning(open("linear"), tour[0], tour[1]), "sine", 0.5, 1, false),
                0.1875);

        s.rule(
                "squad",
                REQUIRED,
                "SQUAD is slerp(slerp(b, c, u), slerp(I(a, b, c), I(b, c, d), u), 2u(1 - u)), with each key flipped to its neighbour's side and neighbours that always wrap.",
                "Check the quarter and the sign in the inner points, and the flips.");
        s.requireUnitRotations();
        s.add(
                "squad/inner-segment",
                "The middle segment of four keys, and its ends.",
                turning(open("squad"), tour),
                0.375,
                0.4375,
                0.5,
                0.625);
        s.add(
                "squad/signs-do-not-matter",
                "The same keys, two of them negated.",
                turning(open("squad"), "0,0,0,-1", tour[1], "0,-1,0,0", tour[3]),
                0.4375,
                0.5);
        s.add(
                "squad/open-ends-wrap",
                "The first segment takes its neighbour from the other end.",
                turning(open("squad"), tour),
                0,
                0.1875,
                0.8125);
        s.add("squad/seam", "Both sides of the seam.", turning(looping("squad"), tour), 0.9375, 0.0625);
    }

    private static void packing(CurveSheet s) {
        s.rule(
                "packed-keys",
                REQUIRED,
                "Packing rounds values to half precision, key times to 0 or (b + 1) / 256, and handle times to b / 255.",
                "Key times are not b / 255, there is no 1 / 256, and rounding is to the nearest.");
        s.add(
                "packed/worked-example",
                "Five even keys become bytes 0, 50, 101, 153, 204: 0.5342818 at 0.45.",
                looping(PHOENIX, EXAMPLE).put("packed", true),
                0.45,
                0.95);
        s.add(
                "packed/values",
                "0.1 and 0.7 round to half precision.",
                open("constant", 0, 0.1, 0.5, 0.7).put("packed", true),
                0.25,
                0.75);
        s.add(
                "packed/large-values",
                "1000.7 rounds to a half, and 2049.5 to an even number.",
                open("constant", 0, 1000.7, 0.5, 2049.5).put("packed", true),
                0.25,
                0.75);
        s.add(
                "packed/no-first-256th",
                "A key at 1.25 / 256 moves to 2 / 256.",
                open("linear", 0, 0, 1.25 / 256, 8, 1, 8).put("packed", true),
                0x1p-8);
        s.add(
                "packed/time-ties-go-up",
                "A key at 64.5 / 256 moves to 65 / 256.",
                open("linear", 0.1875, 0, 64.5 / 256, 17).put("packed", true),
                0.25);
        s.add(
                "packed/handles",
                "Handle times of 0.1234 and 0.3456.",
                withKeys(
                                open("bezier"),
                                "[{'time':0,'value':0,'out':{'time':0.1234,'value':2.3}},{'time':1,'value':4,'in':{'time':0.3456,'value':0.1}}]")
                        .put("packed", true),
                0.125,
                0.75);
        s.add(
                "packed/waveform",
                "An amplitude of 0.7 and a frequency of 10.3.",
                waving(open("constant", 0, 0), "sine", 0.7, 10.3, false).put("packed", true),
                0.875);
    }

    private static ObjectNode waving(
            ObjectNode spline, String shape, double amplitude, double frequency, boolean multiply) {
        spline.putObject("waveform")
                .put("shape", shape)
                .put("amplitude", amplitude)
                .put("frequency", frequency)
                .put("multiply", multiply)
                .put("seed", 0);
        return spline;
    }

    private static void waveforms(CurveSheet s) {
        s.rule(
                "waveforms",
                REQUIRED,
                "With p = time times frequency, a waveform adds A w(p) to the value, or multiplies it by A w(p).",
                "The sawtooth has period 1 and the triangle period 2, and both start at -1; the origin's source swaps their names.");
        for (String shape : List.of("sine", "square", "sawtooth", "triangle")) {
            s.add(
                    "wave/" + shape + "-added",
                    "A " + shape + " of amplitude 0.5 and frequency 2.5 on a ramp.",
                    waving(open("linear", 0, 1, 1, 3), shape, 0.5, 2.5, false),
                    0.0625,
                    0.3125,
                    0.5625,
                    0.9375);
            s.add(
                    "wave/" + shape + "-multiplied",
                    "The same " + shape + ", multiplying.",
                    waving(open("linear", 0, 1, 1, 3), shape, 0.5, 2.5, true),
                    0.0625,
                    0.3125,
                    0.6875);
        }
        s.add(
                "wave/on-held-ends",
                "The wave goes on before the first key and after the last.",
                waving(open("linear", INNER_KEYS), "sine", 1, 1, false),
                0.125,
                0.875);
        s.add(
                "wave/on-every-component",
                "A wave on a vector.",
                waving(
                        withKeys(open("linear"), "[{'time':0,'value':[1,2]},{'time':1,'value':[5,-6]}]"),
                        "sine",
                        1,
                        1,
                        false),
                0.25);

        s.rule(
                "noise",
                REQUIRED,
                "Noise is 8192 draws of a fixed generator, smoothed three times by a window of 8192 / frequency, and read by time, not by phase.",
                "Check the generator's bits, that the window looks forward and wraps, and that each pass reads only the pass before.");
        s.add(
                "noise/added",
                "Frequency 100.",
                waving(open("constant", 0, 1), "noise", 4, 100, false),
                0,
                0.25,
                0.998046875);
        s.add(
                "noise/multiplied",
                "Frequency 512, multiplying a ramp.",
                waving(open("linear", 0, 1, 1, 3), "noise", 2, 512, true),
                0.125,
                0.5);
        ObjectNode raw = waving(open("constant", 0, 0), "noise", 1, 8192, false);
        ((ObjectNode) raw.get("waveform")).put("seed", 7);
        s.add(
                "noise/seeded-and-unsmoothed",
                "Seed 7 at frequency 8192: the first draws, and between two of them.",
                raw,
                0,
                0x1p-13,
                0x1.4p-13);

        s.rule(
                "wave-outside-range",
                RECOMMENDED,
                "A waveform uses the time before any wrapping, and keeps its shape where the phase is negative.",
                "Use a true modulo; the profile's origin goes out of range below 0.");
        s.add(
                "wave/negative-phase",
                "A sawtooth of frequency -2.5.",
                waving(open("constant", 0, 0), "sawtooth", 1, -2.5, false),
                0.0625,
                0.5625);
        s.add(
                "wave/does-not-loop",
                "A triangle of frequency 0.75 on a looping spline, in its second turn.",
                waving(looping("linear", FOUR_KEYS), "triangle", 1, 0.75, false),
                1.125,
                1.625);
    }
}
