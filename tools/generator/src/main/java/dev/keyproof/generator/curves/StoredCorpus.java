package dev.keyproof.generator.curves;

import static dev.keyproof.generator.curves.StoredDocuments.STRAIGHT;
import static dev.keyproof.generator.curves.StoredDocuments.document;
import static dev.keyproof.generator.curves.StoredDocuments.oneSecond;
import static dev.keyproof.generator.curves.StoredDocuments.point;
import static dev.keyproof.generator.curves.StoredDocuments.straight;
import static dev.keyproof.generator.curves.StoredDocuments.through;
import static dev.keyproof.generator.curves.StoredDocuments.transform;
import static dev.keyproof.generator.curves.StoredDocuments.turn;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Capability;
import dev.keyproof.generator.catalog.Catalog;
import dev.keyproof.generator.catalog.Workshop;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.oracle.slack.Float32;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The {@code stored} profile: its documents and their sampling. {@link PlayerCases} has the engine. */
public final class StoredCorpus {
    private StoredCorpus() {}

    public static Catalog catalog(Workshop workshop) {
        CurveSheet s = new CurveSheet(new Catalog("stored", workshop), "vizij-animation-core");
        shapes(s);
        keys(s);
        EasingCases.easing(s);
        holding(s);
        documents(s);
        PlayerCases.declare(s);
        BakingCases.baking(s);
        publicFiles(s);
        return s.catalog;
    }

    private static void shapes(CurveSheet s) {
        s.rule(
                "value-shapes",
                REQUIRED,
                "A value takes the first shape that fits, and numbers, vectors and colours lerp by the eased factor.",
                "Try x y z w before x y z before x y. Roll, pitch and yaw are a plain vector, and a colour has alpha 1.");
        s.add("shape/scalar", "From 2 to 10.", through(2, 10), 0.25, 0.5);
        s.add("shape/vec2", "Members x and y.", through("{'x':1,'y':2}", "{'x':5,'y':-6}"), 0.25);
        s.add(
                "shape/vec3",
                "Members x, y and z, written in another order.",
                through("{'z':3,'y':2,'x':1}", "{'x':5,'y':-6,'z':7}"),
                0,
                0.25);
        s.add(
                "shape/roll-pitch-yaw",
                "Members r, p and y keep their units, and do not wrap at 360.",
                through("{'r':10,'p':20,'y':350}", "{'r':90,'p':-20,'y':10}"),
                0,
                0.5);
        s.add(
                "shape/rgb",
                "A colour gets alpha 1, and lerps channel by channel.",
                through("{'r':1,'g':0,'b':0.25}", "{'r':0,'g':1,'b':0.75}"),
                0,
                0.5);
        s.add(
                "shape/rgb-unclamped",
                "Channels outside 0 to 1 stay there.",
                through("{'r':255,'g':-1,'b':2}", "{'r':0,'g':1,'b':4}"),
                0,
                0.25);

        s.rule(
                "hsl",
                REQUIRED,
                "An h s l value becomes RGB on load; hue is in turns, mod 1, and s and l are clamped to [0, 1].",
                "Hue is not in degrees, and colours lerp in RGB.");
        s.add(
                "hsl/six-sectors",
                "One hue in each sixth of the circle.",
                document(
                        1000,
                        IntStream.range(0, 6)
                                .mapToObj(sector -> straight(
                                        "sector" + sector, "{'h':" + (1 + 2.75 * sector) / 16 + ",'s':0.5,'l':0.25}"))
                                .toArray(ObjectNode[]::new)),
                0);
        s.add(
                "hsl/light-and-grey",
                "Lightness above a half, and no saturation.",
                document(
                        1000,
                        straight("light", "{'h':0.125,'s':1,'l':0.75}"),
                        straight("grey", "{'h':0.5,'s':0,'l':0.25}")),
                0);
        s.add(
                "hsl/lerps-in-rgb",
                "Halfway from red to cyan is grey.",
                through("{'h':0,'s':1,'l':0.5}", "{'h':0.5,'s':1,'l':0.5}"),
                0.5);
        s.add(
                "hsl/hue-wraps",
                "Hues of 1.25 and -0.25.",
                through("{'h':1.25,'s':1,'l':0.5}", "{'h':-0.25,'s':1,'l':0.5}"),
                0,
                1);
        s.add(
                "hsl/clamped",
                "A saturation of 2, and a lightness of 1.5.",
                through("{'h':0.125,'s':2,'l':0.25}", "{'h':0.125,'s':1,'l':1.5}"),
                0,
                1);

        s.rule(
                "rotations",
                REQUIRED,
                "A Quat, alone or in a Transform, goes by short-arc nlerp.",
                "Flip one end when the dot product is negative, lerp, and normalise. Slerp is another curve.");
        s.requireUnitRotations();
        s.add(
                "quat/nlerp",
                "From 0 to 150 degrees, where nlerp and slerp part.",
                through(turn(0), turn(150)),
                0.25,
                0.5);
        s.add("quat/short-arc", "From 0 to 300 degrees goes backward.", through(turn(0), turn(300)), 0.25, 0.5);
        s.add(
                "quat/eased",
                "The default easing applies to rotations.",
                oneSecond(point(0, turn(0)), point(1, turn(90))),
                0.25);
        s.add(
                "transform/each-part",
                "Translation and scale lerp, and the rotation nlerps.",
                through(transform(0, 0, 1), transform(4, 120, 3)),
                0.25,
                0.5);
        s.add(
                "transform/short-arc",
                "A transform's rotation takes the short arc too.",
                through(transform(0, 20, 1), transform(4, 340, 1)),
                0.25);
    }

    private static void keys(CurveSheet s) {
        s.rule(
                "stamps",
                REQUIRED,
                "A key is at its stamp times the duration, which is in milliseconds; outside the keys the nearest end holds.",
                "Divide the duration by 1000, and measure progress within the segment.");
        s.add(
                "time/duration-scales-stamps",
                "Stamps 0, 0.5 and 1 in 4000 milliseconds.",
                document(4000, straight("x", 0, 8, 2)),
                1,
                2,
                3);
        s.add(
                "time/uneven-stamps",
                "Stamps 0, 0.125 and 1.",
                oneSecond(point(0, 0, STRAIGHT), point(0.125, 4, STRAIGHT), point(1, -3, STRAIGHT)),
                0.0625,
                0.5625);
        s.add(
                "time/outside-inner-keys",
                "Keys at stamps 0.25 and 0.75 only.",
                oneSecond(point(0.25, 3), point(0.75, 7)),
                0,
                0.125,
                0.875,
                1);
        s.add("time/outside-the-duration", "Times of -1 and 3 in one second.", through(3, 7), -1, 3);
        s.add(
                "time/on-keys",
                "Exactly on each of five eased keys.",
                oneSecond(point(0, 1), point(0.25, 5), point(0.5, -3), point(0.75, 7), point(1, 2)),
                0,
                0.25,
                0.5,
                0.75,
                1);
        s.add(
                "time/two-tracks",
                "Two tracks with different stamps.",
                document(2000, straight("a", 0, 4), straight("b", 0, 4, 0, 4, 0)),
                0.25,
                1.25);

        s.rule(
                "few-keys",
                REQUIRED,
                "A track with no keys gives Scalar 0, and one with one key gives its value.",
                "Handle both before looking for a segment.");
        s.add("keys/none", "No keys.", oneSecond(), 0.5);
        s.add("keys/one", "One key, at stamp 0.5.", oneSecond(point(0.5, "{'x':7,'y':8}")), 0, 0.5, 1);

        s.rule(
                "shared-stamp",
                REQUIRED,
                "Of keys that share a stamp, the first ends the segment before and the last starts the one after.",
                "A segment of length 0 must never be divided by.");
        ObjectNode jump = oneSecond(
                point(0, 0, STRAIGHT), point(0.5, 4, STRAIGHT), point(0.5, 10, STRAIGHT), point(1, 12, STRAIGHT));
        s.add("keys/jump", "A jump from 4 to 10 at half a second, from both sides.", jump, 0.25, 0.75);
        s.rule(
                "shared-stamp-instant",
                RECOMMENDED,
                "At the very stamp that keys share, the last of them holds.",
                "Take the last key at or before the time.");
        s.add("keys/jump-instant", "The same jump, exactly at half a second.", jump, 0.5);
    }

    private static void holding(CurveSheet s) {
        s.rule(
                "hold",
                REQUIRED,
                "Bool, Text, and a segment whose ends differ in kind hold the left value.",
                "Do not switch halfway, or when the eased factor passes some mark.");
        ObjectNode flags = through(false, true, false);
        ObjectNode words = through("'idle'", "'walk'", "'r\u00fcn <&>'");
        ObjectNode mixed = through(1, "{'x':2,'y':3}", "{'x':4,'y':5}");
        s.add(
                "hold/bool",
                "False, true, false; sampled late in each segment and after the end.",
                flags,
                0,
                0.4375,
                0.9375,
                2);
        s.add("hold/text", "Three strings.", words, 0.4375, 0.5625, 2);
        s.add(
                "hold/scalar-then-vector",
                "A number holds until a vector's key, and vectors then lerp.",
                mixed,
                0.4375,
                0.75);
        s.add(
                "hold/vec2-then-vec3",
                "Vectors of different sizes are different kinds.",
                through("{'x':1,'y':2}", "{'x':4,'y':5,'z':6}"),
                0.75);
        s.add("hold/text-then-scalar", "A string holds until a number's key.", through("'a'", 2, 4), 0.25, 0.75);

        s.rule(
                "hold-switches-on-time",
                RECOMMENDED,
                "A held value switches exactly at the next key's time.",
                "The profile's origin switches just after.");
        s.add("hold/bool-on-the-key", "Exactly on the second key.", flags, 0.5);
        s.add("hold/text-on-the-key", "Exactly on the second key and on the last.", words, 0.5, 1);
        s.add("hold/kinds-on-the-key", "Exactly where the kind changes.", mixed, 0.5);
    }

    private static void documents(CurveSheet s) {
        s.rule(
                "tolerant-members",
                REQUIRED,
                "Unknown members are ignored, optional ones may be null, and metadata changes no value.",
                "Do not reject what is not understood.");
        ObjectNode annotated = through(0, 4).put("exportedBy", "someone");
        ((ObjectNode) annotated.at("/tracks/0"))
                .put("muted", true)
                .putObject("settings")
                .put("color", "#ffcc00");
        ((ObjectNode) annotated.at("/tracks/0/points/0")).put("selected", true);
        s.add("document/unknown-members", "Unknown members at every level, and track settings.", annotated, 0.25);
        ObjectNode nulls = oneSecond(point(0, 0, "null"), point(1, 4, "{'in':null,'out':null}"));
        ((ObjectNode) nulls.at("/tracks/0")).putNull("settings");
        s.add("document/nulls", "Transitions, control points and settings are null.", nulls, 0.25);

        s.rule(
                "minimal-document",
                RECOMMENDED,
                "Only duration, tracks, animatableId, points, stamp and value must be there, and the duration may be written with a decimal point.",
                "The profile's origin also insists on ids, names, groups and a whole duration.");
        s.add(
                "document/minimal",
                "No ids, names or groups.",
                CurveSheet.json(
                        "{'duration':1000,'tracks':[{'animatableId':'x','points':[{'stamp':0,'value':0},{'stamp':1,'value':4}]}]}"),
                0.25);
        s.add(
                "document/duration-with-a-point",
                "The duration is written 1000.0.",
                s.catalog.fixture(
                        "document/duration-with-a-point.json",
                        JsonWriter.pretty(through(0, 4))
                                .replace("1000", "1000.0")
                                .getBytes(UTF_8)),
                0.25);

        s.rule(
                "invalid-documents",
                REQUIRED,
                "A document is refused if it is cut short or has no tracks member, its duration is not above 0, its stamps decrease or leave [0, 1], or a value has no known shape.",
                "Validate on load, and report the refusal through the adapter.");
        s.refuse("zero-duration", "The duration is 0.", through(0, 4).put("duration", 0));
        s.refuse("negative-duration", "The duration is -1000.", through(0, 4).put("duration", -1000));
        s.refuse("no-duration", "There is no duration.", through(0, 4).without("duration"));
        s.refuse("no-tracks", "There is no tracks member.", through(0, 4).without("tracks"));
        s.refuse("decreasing-stamps", "Stamps of 0.75 and then 0.25.", oneSecond(point(0.75, 0), point(0.25, 1)));
        s.refuse("stamp-above-one", "A stamp is in milliseconds.", oneSecond(point(0, 0), point(1000, 1)));
        s.refuse("negative-stamp", "A stamp of -0.5.", oneSecond(point(-0.5, 0), point(1, 1)));
        s.refuse("unknown-shape", "A value has the members u and v.", through("{'u':1,'v':2}"));
        s.refuse("null-value", "A value is null.", through("null"));
        s.refuse(
                "truncated",
                "The JSON stops halfway.",
                "{\"id\": \"animation\", \"duration\": 1000, \"tracks\": [\n",
                Set.of(Capability.STORED));
    }

    private static void publicFiles(CurveSheet s) {
        s.rule(
                "public-files",
                REQUIRED,
                "The origin's own sample documents give the right values.",
                "Mend the failures of the small cases first; they isolate the causes.");
        Workshop workshop = s.catalog.workshop();
        Set<String> seen = new HashSet<>();
        // Some of these files are copies of each other under another name.
        workshop.manifest().stream()
                .filter(asset -> asset.path().matches("stored-animation/.*\\.json") && seen.add(asset.sha256()))
                .forEach(asset -> {
                    String name = "public/"
                            + asset.path().replaceAll(".*/|\\.json", "").replace('_', '-');
                    s.catalog.ifAvailable(name, () -> workshop.asset(asset.path()), input -> {
                        double duration = Json.read(workshop.locate(input))
                                        .get("duration")
                                        .number()
                                / 1000;
                        s.add(
                                name,
                                asset.path() + " by " + asset.credit() + " (" + asset.licence() + ").",
                                input,
                                DoubleStream.of(0, 0.1875, 0.4375, 0.71875, 1.25)
                                        .map(share -> Float32.round(share * duration))
                                        .toArray());
                    });
                });
    }
}
