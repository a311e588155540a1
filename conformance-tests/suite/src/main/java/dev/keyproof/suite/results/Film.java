package dev.keyproof.suite.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;

/**
 * A model's right poses and an engine's, over time, as the points that the report draws.
 *
 * @param notes where the engine's picture comes from, and what was left out
 * @param start the moment to show first
 * @param shape how the points are joined
 * @param right each moment's points in turn, as {@link #pack} gives them
 * @param wrong the same for the engine; empty if it gave no values
 */
public record Film(
        String title, List<String> notes, List<Double> times, int start, Shape shape, String right, String wrong) {
    /** The right poses fill this many steps from the centre, which leaves room for wrong ones that stray further. */
    public static final int REACH = 8000;

    /**
     * Indices of points. The nodes come first, and the vertices from {@code firstVertex} on.
     *
     * @param bones pairs of a parent and its child
     * @param axes pairs of a node or a vertex and the tip of an axis or a normal
     */
    public record Shape(
            List<String> nodeNames,
            int firstVertex,
            List<Integer> bones,
            List<Integer> axes,
            List<Integer> triangles) {}

    /** Coordinates as little-endian shorts in base64. The least short stands for one that is not finite. */
    public static String pack(double[] coordinates, double[] centre, double radius) {
        ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * coordinates.length).order(ByteOrder.LITTLE_ENDIAN);
        for (int index = 0; index < coordinates.length; index++) {
            double steps = REACH * (coordinates[index] - centre[index % 3]) / radius;
            bytes.putShort(
                    Double.isFinite(steps)
                            ? (short) Math.round(Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, steps)))
                            : Short.MIN_VALUE);
        }
        return Base64.getEncoder().encodeToString(bytes.array());
    }

    static Film fromJson(JsonPlace json) {
        List<Double> times = json.get("times").list(JsonPlace::number);
        Shape shape = new Shape(
                json.get("nodeNames").list(JsonPlace::text),
                json.get("firstVertex").count(),
                json.get("bones").list(JsonPlace::count),
                json.get("axes").list(JsonPlace::count),
                json.get("triangles").list(JsonPlace::count));
        return new Film(
                json.get("title").text(),
                json.get("notes").list(JsonPlace::text),
                times,
                json.get("start").index(times.size(), "times"),
                shape,
                packed(json.get("right")),
                packed(json.get("wrong")));
    }

    private static String packed(JsonPlace place) {
        place.check(() -> Base64.getDecoder().decode(place.text()));
        return place.text();
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("title", title).put("start", start).put("firstVertex", shape.firstVertex());
        json.set("notes", Json.strings(notes));
        json.set("nodeNames", Json.strings(shape.nodeNames()));
        times.forEach(json.putArray("times")::add);
        shape.bones().forEach(json.putArray("bones")::add);
        shape.axes().forEach(json.putArray("axes")::add);
        shape.triangles().forEach(json.putArray("triangles")::add);
        return json.put("right", right).put("wrong", wrong);
    }
}
