package dev.keyproof.generator.curves;

import static dev.keyproof.generator.curves.SplineCorpus.CATMULL_ROM;
import static dev.keyproof.generator.curves.SplineCorpus.EXAMPLE;
import static dev.keyproof.generator.curves.SplineCorpus.FOUR_KEYS;
import static dev.keyproof.generator.curves.SplineCorpus.INNER_KEYS;
import static dev.keyproof.generator.curves.SplineCorpus.PHOENIX;
import static dev.keyproof.generator.curves.SplineCorpus.ZIGZAG;
import static dev.keyproof.generator.curves.SplineCorpus.looping;
import static dev.keyproof.generator.curves.SplineCorpus.open;
import static dev.keyproof.generator.curves.SplineCorpus.withKeys;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The cubic modes of the {@code spline} profile, with looping Catmull-Rom in depth. */
final class SplineCubicCases {
    private SplineCubicCases() {}

    static void catmullRom(CurveSheet s) {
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

    static void otherCubics(CurveSheet s) {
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
}
