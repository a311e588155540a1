package dev.keyproof.spline;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.Vec;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputException;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.io.JsonWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads and writes spline documents. */
public final class SplineJson {
    /** The {@code type} member of a spline document. */
    public static final String TYPE = "spline";

    private static final int VERSION = 1;
    private static final double SEED_RANGE = 0x1p32;

    private SplineJson() {}

    /**
     * Reads a file.
     *
     * @throws InputException if it is not a spline
     */
    public static Spline read(Path file) {
        return read(Json.read(file));
    }

    /** Like {@link #read(Path)}, for JSON that is already parsed. */
    public static Spline read(JsonPlace document) {
        document.requireVersion(VERSION).get("type").oneOf(new String[] {TYPE});
        document.refuseMisspellingsOf(
                "type", "version", "interpolation", "loop", "rotation", "packed", "keys", "constant", "waveform");
        SplineMode mode = document.get("interpolation").oneOf(SplineMode.values());
        boolean rotation = document.get("rotation").flagOr(false);
        List<SplineKey> keys = keys(document.get("keys"), rotation);
        Vec constant = document.get("constant")
                .optional(place -> value(place, rotation))
                .orElse(Spline.defaultConstant(rotation));
        Optional<Waveform> waveform = document.get("waveform").optional(SplineJson::waveform);
        Spline spline = document.get("interpolation")
                .check(() -> new Spline(
                        mode,
                        document.get("loop").flagOr(false),
                        rotation,
                        document.get("packed").flagOr(false),
                        keys,
                        constant,
                        waveform));
        document.get("packed").check(() -> Packing.apply(spline));
        return spline;
    }

    private static List<SplineKey> keys(JsonPlace array, boolean rotation) {
        List<SplineKey> keys = new ArrayList<>();
        for (JsonPlace place : array.items()) {
            place.refuseMisspellingsOf("time", "value", "in", "out");
            Vec value = value(place.get("value"), rotation);
            SplineKey key = place.check(() -> new SplineKey(
                    place.get("time").number(),
                    value,
                    handle(place.get("in"), value),
                    handle(place.get("out"), value)));
            SplineKey previous = keys.isEmpty() ? key : keys.get(keys.size() - 1);
            if (key.time() < previous.time()) {
                throw place.get("time").error("key times decrease: " + key.time() + " follows " + previous.time());
            }
            if (value.size() != previous.value().size()) {
                throw place.get("value")
                        .error("this value has " + value.size() + " components, and the one before has "
                                + previous.value().size());
            }
            keys.add(key);
        }
        return keys;
    }

    private static Vec value(JsonPlace place, boolean rotation) {
        double[] value = rotation ? place.numbers(4) : place.numberOrNumbers();
        if (rotation && Quaternions.dot(value, value) == 0) {
            throw place.error("(0, 0, 0, 0) is not a rotation");
        }
        return Vec.of(value);
    }

    private static SplineKey.Offset handle(JsonPlace handle, Vec keyValue) {
        handle.refuseMisspellingsOf("time", "value");
        Vec value = handle.get("value")
                .optional(place -> value(place, false))
                .orElse(SplineKey.Offset.none(keyValue.size()).value());
        return handle.get("time")
                .check(() -> new SplineKey.Offset(handle.get("time").numberOr(0), value));
    }

    private static Waveform waveform(JsonPlace wave) {
        wave.refuseMisspellingsOf("shape", "amplitude", "frequency", "multiply", "seed");
        double seed = wave.get("seed").numberOr(0);
        if (seed < 0 || seed >= SEED_RANGE || seed != Math.rint(seed)) {
            throw wave.get("seed").expected("a whole number from 0 to 4294967295");
        }
        return new Waveform(
                wave.get("shape").oneOf(Waveform.Shape.values()),
                wave.get("amplitude").number(),
                wave.get("frequency").number(),
                wave.get("multiply").flagOr(false),
                (long) seed);
    }

    /** Writes a file atomically. */
    public static void write(Spline spline, Path file) {
        AtomicFiles.write(file, toJson(spline));
    }

    /** The document's text. */
    public static String toJson(Spline spline) {
        ObjectNode document = Json.object()
                .put("type", TYPE)
                .put("version", VERSION)
                .put("interpolation", spline.mode().toString())
                .put("loop", spline.loop());
        if (spline.rotation()) {
            document.put("rotation", true);
        }
        if (spline.packed()) {
            document.put("packed", true);
        }
        if (!spline.constant().equals(Spline.defaultConstant(spline.rotation()))) {
            document.set("constant", Json.numberOrNumbers(spline.constant().toArray()));
        }
        ArrayNode keys = document.putArray("keys");
        for (SplineKey key : spline.keys()) {
            ObjectNode written = keys.addObject()
                    .put("time", key.time())
                    .set("value", Json.numberOrNumbers(key.value().toArray()));
            writeHandle(written, "in", key.in());
            writeHandle(written, "out", key.out());
        }
        spline.waveform()
                .ifPresent(wave -> document.putObject("waveform")
                        .put("shape", wave.shape().toString())
                        .put("amplitude", wave.amplitude())
                        .put("frequency", wave.frequency())
                        .put("multiply", wave.multiply())
                        .put("seed", Integer.toUnsignedLong((int) wave.seed())));
        return JsonWriter.pretty(document, 2);
    }

    private static void writeHandle(ObjectNode key, String side, SplineKey.Offset handle) {
        if (!handle.equals(SplineKey.Offset.none(handle.value().size()))) {
            key.putObject(side)
                    .put("time", handle.time())
                    .set("value", Json.numberOrNumbers(handle.value().toArray()));
        }
    }
}
