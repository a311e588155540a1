package dev.keyproof.stored;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputException;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.io.JsonWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads and writes StoredAnimation documents. */
public final class StoredJson {
    private static final int VERSION = 1;

    private final List<JsonPlace> huesAboveOne = new ArrayList<>();

    private StoredJson() {}

    /**
     * Reads a file, sending {@code warnings} a line for anything that is legal and probably a mistake.
     *
     * @throws InputException if it is not a StoredAnimation
     */
    public static StoredAnimation read(Path file, Consumer<String> warnings) {
        return read(Json.read(file), warnings);
    }

    /** Like {@link #read(Path, Consumer)}, for JSON that is already parsed. */
    public static StoredAnimation read(JsonPlace document, Consumer<String> warnings) {
        // Other tools keep version strings of their own here, which are metadata like any other.
        if (document.get("version").node().isIntegralNumber()) {
            document.requireVersion(VERSION);
        }
        StoredJson reader = new StoredJson();
        double duration = document.get("duration").number();
        List<StoredTrack> tracks = document.get("tracks").required().list(reader::track);
        StoredAnimation animation = document.get("duration")
                .check(() -> new StoredAnimation(duration, tracks, metadata(document, "duration", "tracks")));
        reader.huesAboveOne.stream()
                .limit(1)
                .forEach(hue ->
                        warnings.accept(hue.warning("hue is in turns, from 0 to 1, not degrees; it is taken mod 1")));
        return animation;
    }

    private StoredTrack track(JsonPlace track) {
        List<Point> points = new ArrayList<>();
        for (JsonPlace place : track.get("points").required().items()) {
            Point point = point(place);
            if (!points.isEmpty()
                    && point.stamp() < points.get(points.size() - 1).stamp()) {
                throw place.get("stamp")
                        .error("stamps decrease: " + point.stamp() + " follows "
                                + points.get(points.size() - 1).stamp());
            }
            points.add(point);
        }
        return new StoredTrack(
                track.get("animatableId").text(), points, Easing.DEFAULT, metadata(track, "animatableId", "points"));
    }

    private Point point(JsonPlace point) {
        double stamp = point.get("stamp").number();
        StoredValue value = ValueJson.read(point.get("value"), huesAboveOne::add);
        Optional<Handle> in = point.get("transitions").get("in").optional(StoredJson::handle);
        Optional<Handle> out = point.get("transitions").get("out").optional(StoredJson::handle);
        return point.get("stamp")
                .check(() -> new Point(
                        stamp, value, in, out, Optional.empty(), metadata(point, "stamp", "value", "transitions")));
    }

    private static Handle handle(JsonPlace handle) {
        return new Handle(handle.get("x").number(), handle.get("y").number());
    }

    private static Map<String, String> metadata(JsonPlace object, String... modelled) {
        Map<String, String> kept = new LinkedHashMap<>();
        Json.forEachMember(object.node(), (name, member) -> {
            if (!List.of(modelled).contains(name)) {
                kept.put(name, JsonWriter.line(member));
            }
        });
        return kept;
    }

    /** Writes a file atomically. */
    public static void write(StoredAnimation animation, Path file) {
        AtomicFiles.write(file, toJson(animation));
    }

    /**
     * The document's text. The format has no easing names, so they become control points, and a step becomes a second
     * point that carries the held value to the next key's stamp.
     */
    public static String toJson(StoredAnimation animation) {
        ObjectNode document = withMetadata(Json.object().put("version", VERSION), animation.metadata())
                .put("duration", animation.durationMillis());
        ArrayNode tracks = document.putArray("tracks");
        for (StoredTrack track : animation.tracks()) {
            writePoints(
                    track,
                    withMetadata(tracks.addObject(), track.metadata())
                            .put("animatableId", track.target())
                            .putArray("points"));
        }
        return JsonWriter.pretty(document, 4);
    }

    /** A value as {@code bake} and {@code sample} show it: a number, array, boolean, string, or a transform's three arrays. */
    public static String toJson(StoredValue value) {
        return JsonWriter.line(toTree(value));
    }

    /** Like {@link #toJson(StoredValue)}, to go into a larger document. */
    public static JsonNode toTree(StoredValue value) {
        return ValueJson.data(value);
    }

    private static void writePoints(StoredTrack track, ArrayNode out) {
        List<Point> points = track.points();
        for (int index = 0; index < points.size(); index++) {
            Point point = points.get(index);
            Easing before = index > 0 ? track.easing(index - 1) : Easing.DEFAULT;
            Easing after = index + 1 < points.size() ? track.easing(index) : Easing.DEFAULT;
            if (before instanceof Easing.Step) {
                out.addObject()
                        .put("stamp", point.stamp())
                        .set("value", ValueJson.write(points.get(index - 1).value()));
            }
            ObjectNode written = withMetadata(out.addObject(), point.metadata()).put("stamp", point.stamp());
            written.set("value", ValueJson.write(point.value()));
            writeHandle(written, "in", index > 0 ? differing(before, Easing.CubicBezier::in, point.in()) : point.in());
            writeHandle(
                    written,
                    "out",
                    index + 1 < points.size() ? differing(after, Easing.CubicBezier::out, point.out()) : point.out());
        }
    }

    /** The control point in force, unless it is the default and the author left it out. */
    private static Optional<Handle> differing(
            Easing easing, Function<Easing.CubicBezier, Handle> side, Optional<Handle> authored) {
        return easing instanceof Easing.CubicBezier bezier
                ? Optional.of(side.apply(bezier))
                        .filter(handle -> authored.isPresent() || !handle.equals(side.apply(Easing.DEFAULT)))
                : Optional.empty();
    }

    private static void writeHandle(ObjectNode point, String side, Optional<Handle> handle) {
        handle.ifPresent(control -> point.withObject("/transitions")
                .putObject(side)
                .put("x", control.x())
                .put("y", control.y()));
    }

    private static ObjectNode withMetadata(ObjectNode object, Map<String, String> metadata) {
        metadata.forEach((name, json) ->
                object.set(name, Json.parse(json, "the metadata '" + name + "'").node()));
        return object;
    }
}
