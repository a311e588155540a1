package dev.keyproof.generator.curves;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.Turns;
import dev.keyproof.io.Json;
import dev.keyproof.suite.request.Values;
import java.util.List;
import java.util.stream.IntStream;

/** Builds StoredAnimation documents with every member that the profile's origin insists on. */
final class StoredDocuments {
    /** Control points on the diagonal, which make a segment linear. */
    static final String STRAIGHT = "{'in':{'x':1,'y':1},'out':{'x':0,'y':0}}";

    private StoredDocuments() {}

    static ObjectNode point(double stamp, Object value) {
        return Json.object().put("stamp", stamp).set("value", CurveSheet.json(value.toString()));
    }

    static ObjectNode point(double stamp, Object value, String transitions) {
        return point(stamp, value).set("transitions", CurveSheet.json(transitions));
    }

    static ObjectNode track(String target, ObjectNode... points) {
        ObjectNode track = Json.object().put("id", target).put("name", target).put("animatableId", target);
        ArrayNode numbered = track.putArray("points");
        for (ObjectNode point : points) {
            numbered.addObject().put("id", "k" + (numbered.size() - 1)).setAll(point);
        }
        return track;
    }

    /** A track whose values are evenly spread from stamp 0 to 1, and joined by straight lines. */
    static ObjectNode straight(String target, Object... values) {
        return track(
                target,
                IntStream.range(0, values.length)
                        .mapToObj(index -> point(index / Math.max(1.0, values.length - 1), values[index], STRAIGHT))
                        .toArray(ObjectNode[]::new));
    }

    static ObjectNode document(int millis, ObjectNode... tracks) {
        ObjectNode document =
                Json.object().put("id", "animation").put("name", "Animation").put("duration", millis);
        document.putArray("tracks").addAll(List.of(tracks));
        document.putObject("groups");
        return document;
    }

    /** One second of the target x. */
    static ObjectNode oneSecond(ObjectNode... points) {
        return document(1000, track("x", points));
    }

    /** One second in which x goes straight through these values. */
    static ObjectNode through(Object... values) {
        return document(1000, straight("x", values));
    }

    /** x from 0 to 1 in one second, eased by cubic-bezier(x1, y1, x2, y2). */
    static ObjectNode eased(double x1, double y1, double x2, double y2) {
        return oneSecond(
                point(0, 0, "{'out':{'x':" + x1 + ",'y':" + y1 + "}}"),
                point(1, 1, "{'in':{'x':" + x2 + ",'y':" + y2 + "}}"));
    }

    /** A quaternion of this many degrees about z. */
    static String turn(double degrees) {
        double[] q = Turns.z(degrees);
        return "{'x':0,'y':0,'z':" + Values.describe(q[2]) + ",'w':" + Values.describe(q[3]) + "}";
    }

    static String transform(double x, double degrees, double scale) {
        return "{'translation':{'x':" + x + ",'y':1,'z':2},'rotation':" + turn(degrees) + ",'scale':{'x':" + scale
                + ",'y':1,'z':3}}";
    }
}
