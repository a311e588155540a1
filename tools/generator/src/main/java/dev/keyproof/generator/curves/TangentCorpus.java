package dev.keyproof.generator.curves;

import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.generator.catalog.Catalog;
import dev.keyproof.generator.catalog.Workshop;
import dev.keyproof.io.Json;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The {@code tangent} profile. */
public final class TangentCorpus {
    private static final String NONE = "null";
    private static final String HOLD = "'hold'";
    private static final String LINEAR_SIDE = "'linear'";
    private static final String SMOOTH = "'smooth'";

    private TangentCorpus() {}

    public static Catalog catalog(Workshop workshop) {
        CurveSheet s = new CurveSheet(new Catalog("tangent", workshop), "token-value-map and Dopamine");
        tokens(s);
        pairings(s);
        speeds(s);
        automatic(s);
        authoring(s);
        s.rule(
                "invalid-documents",
                RECOMMENDED,
                "A document is refused if a side's mode is unknown, or its values or speeds differ in shape.",
                "Validate on load, and report the refusal through the adapter.");
        s.refuse("unknown-mode", "A side is named bouncy.", between("'bouncy'", NONE));
        s.refuse("values-differ-in-shape", "A number, and then a vector.", curve(key(0, 1), key(1, "[1,2]")));
        s.refuse("speed-differs-in-shape", "A number has a vector's speed.", between(speed("[1,2]"), speed(0)));
        return s.catalog;
    }

    private static ObjectNode key(double time, Object value) {
        return Json.object().put("time", time).set("value", CurveSheet.json(value.toString()));
    }

    private static ObjectNode key(double time, Object value, String in, String out) {
        ObjectNode key = key(time, value);
        key.set("in", CurveSheet.json(in));
        key.set("out", CurveSheet.json(out));
        return key.removeNulls();
    }

    private static String speed(Object perSecond) {
        return "{'speed':" + perSecond + "}";
    }

    private static ObjectNode curve(ObjectNode... keys) {
        ObjectNode document = Json.object().put("type", "tangent-curves").put("frameRate", 24);
        document.putObject("tokens").putObject("x").putArray("keys").addAll(List.of(keys));
        return document;
    }

    /** Keys with no sides, given as time, value, time, value and so on. */
    private static ObjectNode bare(double... timesAndValues) {
        return curve(IntStream.range(0, timesAndValues.length / 2)
                .mapToObj(index -> key(timesAndValues[2 * index], timesAndValues[2 * index + 1]))
                .toArray(ObjectNode[]::new));
    }

    /** From 1 at time 0 to 5 at time 2, with these sides. */
    private static ObjectNode between(String out, String in) {
        return curve(key(0, 1, NONE, out), key(2, 5, in, NONE));
    }

    /** Values 0, 10, 4, 8 at times 0, 1, 3, 4, with this on every side. */
    private static ObjectNode everywhere(String side) {
        return curve(key(0, 0, side, side), key(1, 10, side, side), key(3, 4, side, side), key(4, 8, side, side));
    }

    private static void tokens(CurveSheet s) {
        s.rule(
                "tokens",
                REQUIRED,
                "A token is a fixed value or a curve whose keys are kept sorted and unique, and whose ends hold.",
                "Sort keys on load, let a later key replace one at the same time, and clamp outside the keys.");
        s.add(
                "tokens/fixed-values",
                "Fixed tokens of each kind beside a curve.",
                CurveSheet.json(
                        "{'type':'tangent-curves','tokens':{'opacity':{'value':0.5},'place':{'value':[1,2,3]},'shown':{'value':true},'label':{'value':'a b'},'x':{'keys':[{'time':0,'value':0},{'time':2,'value':4}]}}}"),
                -1,
                0.5);
        s.add("tokens/one-key", "One key.", bare(1, 7), 0, 1, 2);
        s.add(
                "tokens/ends-hold",
                "Speeds do not carry on outside the keys.",
                curve(key(-1, 1, speed(4), speed(4)), key(1, 5, speed(4), speed(4))),
                -2,
                -1,
                1,
                3);
        s.add("tokens/unsorted-keys", "The later key is listed first.", bare(2, 5, 0, 1), 0.5);
        s.add(
                "tokens/same-time-replaces",
                "A second key at time 2 replaces the first.",
                bare(0, 1, 2, 100, 2, 5),
                0.5,
                2);

        s.rule(
                "nearest-key",
                REQUIRED,
                "Booleans and strings take the nearest key, and the earlier on a tie.",
                "They switch halfway, not at the next key.");
        s.add("nearest/booleans", "Either side of halfway.", curve(key(0, false), key(2, true)), 0.75, 1.25);
        s.add(
                "nearest/strings",
                "Three unevenly spaced strings.",
                curve(key(0, "'a'"), key(1, "'b'"), key(5, "'c'")),
                0.75,
                2.75,
                3.25);
        s.add("nearest/tie", "Exactly halfway.", curve(key(0, "'early'"), key(2, "'late'")), 1);
    }

    private static void pairings(CurveSheet s) {
        s.rule(
                "side-pairs",
                REQUIRED,
                "A segment holds if either side does, is a Bezier if both have speeds, and is a line for any other pair with a side given.",
                "Use the left key's out and the right key's in; one speed alone does not bend a segment.");
        Map<String, String> sides =
                new TreeMap<>(Map.of("none", NONE, "hold", HOLD, "linear", LINEAR_SIDE, "speed", speed(20)));
        sides.forEach((outName, out) -> sides.forEach((inName, in) -> {
            if (!out.equals(NONE) || !in.equals(NONE)) {
                s.add(
                        "pair/" + outName + "-" + inName,
                        "The middle segment of four keys leaves with " + outName + " and arrives with " + inName + ".",
                        curve(key(0, 0), key(1, 10, LINEAR_SIDE, out), key(3, 4, in, LINEAR_SIDE), key(4, 8)),
                        1.5,
                        2.75);
            }
        }));
        s.rule(
                "hold-switches-on-time",
                RECOMMENDED,
                "A held segment switches exactly at the next key.",
                "The profile's origin switches just after.");
        s.add("hold/on-the-key", "Exactly on an inner key after a hold.", everywhere(HOLD), 1, 3);
    }

    private static void speeds(CurveSheet s) {
        s.rule(
                "speeds",
                REQUIRED,
                "Plain speeds are units a second, with handles a third of the segment long: the Hermite spline of h times each speed.",
                "Multiply speeds by the segment's length, and subtract the in handle from its key.");
        s.add("speed/zero", "Both speeds are 0.", between(speed(0), speed(0)), 0.5, 1.5);
        s.add(
                "speed/scales-with-length",
                "Speeds of 8 and 0 in a segment of 0.25 seconds.",
                curve(key(0, 0, NONE, speed(8)), key(0.25, 0, speed(0), NONE)),
                0.0625,
                0.125);
        s.add(
                "speed/arriving",
                "Speeds of 0 and 12: the curve dips before it arrives.",
                between(speed(0), speed(12)),
                1,
                1.5);
        s.add(
                "speed/asymmetric-key",
                "The middle key arrives at 6 and leaves at -10.",
                curve(key(0, 0, NONE, speed(1)), key(1, 4, speed(6), speed(-10)), key(3, 2, speed(0), NONE)),
                0.75,
                1.5);
        s.add(
                "speed/vectors",
                "Each component has its own speeds.",
                curve(key(0, "[0,1,2]", NONE, speed("[4,0,-4]")), key(2, "[4,1,0]", speed("[0,8,2]"), NONE)),
                0.5,
                1.5);
    }

    private static void automatic(CurveSheet s) {
        s.rule(
                "automatic",
                REQUIRED,
                "With neither side given, two keys lerp, and more are Hermite with each key's slope that of the parabola through it and its neighbours.",
                "An end key uses the three nearest keys; three keys give that very parabola.");
        s.add("automatic/two-keys", "Two keys are a line.", bare(0, 1, 2, 5), 0.5);
        s.add("automatic/three-keys", "The parabola t squared.", bare(0, 0, 1, 1, 2, 4), 0.5, 1.5);
        s.add(
                "automatic/three-uneven-keys",
                "The same parabola through times 0, 1 and 4.",
                bare(0, 0, 1, 1, 4, 16),
                0.5,
                2,
                3);
        s.add(
                "automatic/first-two-segments",
                "Even spacing gives Catmull-Rom in the second segment.",
                bare(0, 0, 1, 10, 2, 4, 3, 8, 4, -3),
                0.25,
                1.25,
                1.75);
        s.add(
                "automatic/vectors",
                "Each component has its own parabola.",
                curve(key(0, "[0,4]"), key(1, "[1,0]"), key(2, "[4,4]")),
                0.5,
                1.25);

        s.rule(
                "automatic-everywhere",
                RECOMMENDED,
                "The automatic curve holds in uneven inner segments, and from the third segment on.",
                "The profile's origin differs in the first, and picks the wrong neighbours in the second.");
        s.add(
                "automatic/last-segment",
                "Values 0, 10, 4, 8: just before the end the curve is near 8, not 11.",
                bare(0, 0, 1, 10, 2, 4, 3, 8),
                2.5,
                2.984375);
        s.add("automatic/uneven-inner-segment", "Times 0, 1, 3 and 4.", bare(0, 0, 1, 10, 3, 4, 4, 8), 1.5, 2.5);
        s.add(
                "automatic/line-stays-a-line",
                "Values equal to the uneven times 0, 1, 1.125 and 3.",
                bare(0, 0, 1, 1, 1.125, 1.125, 3, 3),
                1.03125,
                2);
    }

    private static String mode(String name, String members) {
        return "{'mode':'" + name + "'," + members + "}";
    }

    private static void authoring(CurveSheet s) {
        s.rule(
                "handle-lengths",
                REQUIRED,
                "Smooth handles are a third of the segment and extra-smooth two thirds, capped at 0.495; the Bezier is solved for time.",
                "Cap the handle's length before multiplying by the speed. An extended mode is long only on the side that it names.");
        s.add(
                "mode/smooth",
                "Smooth with given speeds is the plain Hermite.",
                between(mode("smooth", "'speed':6"), mode("smooth", "'speed':-2")),
                0.5,
                1.5);
        s.add(
                "mode/extra-smooth",
                "Both handles are capped.",
                between(mode("extra-smooth", "'speed':6"), mode("extra-smooth", "'speed':-2")),
                0.5,
                1,
                1.5);
        s.add(
                "mode/extra-smooth-one-side",
                "A capped handle meets a short one.",
                between(mode("extra-smooth", "'speed':0"), mode("smooth", "'speed':0")),
                0.5,
                1);
        s.add(
                "mode/extended-in",
                "Long on in sides only.",
                everywhere(mode("smooth-extended-in", "'speed':3")),
                0.5,
                2);
        s.add(
                "mode/extended-out",
                "Long on out sides only.",
                everywhere(mode("smooth-extended-out", "'speed':3")),
                0.5,
                2);

        s.rule(
                "authored-speeds",
                REQUIRED,
                "A mode's speed is given per second, per frame or as an angle on the chord, or else is half the slope between the neighbours; the multiplier scales it.",
                "The automatic speed is halved at inner keys and not at end keys, and an angle is in degrees.");
        s.add(
                "mode/automatic-speed-inside",
                "Inner keys take half the slope between their neighbours.",
                everywhere(SMOOTH),
                1.5,
                2.5);
        s.add(
                "mode/automatic-speed-at-ends",
                "End keys take their chord's whole slope.",
                everywhere(SMOOTH),
                0.25,
                3.75);
        s.add(
                "mode/speed-per-frame",
                "0.25 a frame at 24 frames is 6 a second.",
                between(mode("smooth", "'speedPerFrame':0.25"), mode("smooth", "'speedPerFrame':-0.125")),
                0.5,
                1.5);
        s.add(
                "mode/angle",
                "60 degrees, on the chord to the next key, or to the previous for the last.",
                everywhere(mode("smooth", "'angle':60")),
                0.5,
                2.5,
                3.75);
        s.add(
                "mode/multiplier",
                "A given speed and an automatic one, multiplied.",
                between(mode("smooth", "'speed':2,'multiplier':3"), mode("smooth", "'multiplier':-0.5")),
                0.5,
                1.5);
        s.add(
                "mode/vectors",
                "Automatic speeds for each component.",
                curve(
                        key(0, "[0,4]", SMOOTH, SMOOTH),
                        key(1, "[1,0]", SMOOTH, SMOOTH),
                        key(3, "[9,8]", SMOOTH, SMOOTH)),
                0.5,
                1.5);
        s.add(
                "mode/beside-a-line",
                "A smooth side that meets a linear one gives a line.",
                between(mode("smooth", "'speed':20"), LINEAR_SIDE),
                0.5);

        s.rule(
                "bias",
                RECOMMENDED,
                "A bias scales an out handle by 1 + bias and an in handle by 1 - bias, before the cap.",
                "Dopamine names a bias without defining it, so this is the profile's own definition.");
        s.add(
                "mode/bias",
                "A bias of 0.25 on both sides.",
                between(mode("smooth", "'speed':6,'bias':0.25"), mode("smooth", "'speed':-2,'bias':0.25")),
                0.5,
                1.5);
        s.add(
                "mode/bias-then-cap",
                "A bias of -0.5 brings one extra-smooth handle under the cap, and not the other.",
                between(mode("extra-smooth", "'speed':6,'bias':-0.5"), mode("extra-smooth", "'speed':-2,'bias':-0.5")),
                0.5,
                1.5);
    }
}
