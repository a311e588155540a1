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
import java.util.stream.IntStream;

/**
 * The {@code spline} profile. Phoenix stores keys packed, so the required cases of its own modes use only numbers that
 * packing leaves as they are.
 */
public final class SplineCorpus {
    static final double[] ZIGZAG = {0, 4, 1, 3, -2, 5, 2, -1};
    static final double[] FOUR_KEYS = {0, 0, 0.25, 4, 0.5, 1, 0.75, 3};
    static final double[] INNER_KEYS = {0.25, 1, 0.5, 5, 0.75, 2};
    static final double[] EXAMPLE = {0, 0, 0.2, 1, 0.4, 0.5, 0.6, 0.8, 0.8, 0.2};
    static final String CATMULL_ROM = "catmull-rom";
    static final String PHOENIX = "phoenix-cubic";

    private SplineCorpus() {}

    public static Catalog catalog(Workshop workshop) {
        CurveSheet s = new CurveSheet(
                new Catalog("spline", workshop), "The Phoenix demo engine, and Keyproof's spline profile");
        basics(s);
        SplineCubicCases.catmullRom(s);
        SplineCubicCases.otherCubics(s);
        bezier(s);
        rotations(s);
        packing(s);
        WaveformCases.waveforms(s);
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
    static ObjectNode open(String mode, double... timesAndValues) {
        ObjectNode spline =
                Json.object().put("type", "spline").put("interpolation", mode).put("loop", false);
        ArrayNode keys = spline.putArray("keys");
        for (int i = 0; i < timesAndValues.length; i += 2) {
            keys.addObject().put("time", timesAndValues[i]).put("value", timesAndValues[i + 1]);
        }
        return spline;
    }

    static ObjectNode looping(String mode, double... timesAndValues) {
        return open(mode, timesAndValues).put("loop", true);
    }

    static ObjectNode withKeys(ObjectNode spline, String keys) {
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

    static ObjectNode turning(ObjectNode spline, String... quaternions) {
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
                WaveformCases.waving(turning(open("linear"), tour[0], tour[1]), "sine", 0.5, 1, false),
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
                WaveformCases.waving(open("constant", 0, 0), "sine", 0.7, 10.3, false)
                        .put("packed", true),
                0.875);
    }
}
