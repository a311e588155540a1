package dev.keyproof.stored;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.curve.Looping;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The JSON shapes of a value. */
final class ValueJson {
    private static final String SHAPES =
            "a number, boolean, string, array of four numbers, or an object with the members x y z w, "
                    + "translation rotation scale, x y z, x y, r p y, r g b, or h s l";

    private ValueJson() {}

    /** Reads a key's value as the first shape that fits. */
    static StoredValue read(JsonPlace value, Consumer<JsonPlace> onHueAboveOne) {
        JsonNode node = value.node();
        if (node.isBoolean()) {
            return new StoredValue.Bool(value.flag());
        }
        if (node.isTextual()) {
            return new StoredValue.Text(value.text());
        }
        if (node.isNumber()) {
            return StoredValue.of(value.number());
        }
        return node.isArray() ? StoredValue.of(ValueKind.VEC4, value.numbers(4)) : readObject(value, onHueAboveOne);
    }

    private static StoredValue readObject(JsonPlace value, Consumer<JsonPlace> onHueAboveOne) {
        if (has(value, "xyzw")) {
            return StoredValue.of(ValueKind.QUAT, rotation(value));
        }
        if (Stream.of("translation", "rotation", "scale")
                .allMatch(part -> value.get(part).isPresent())) {
            return StoredValue.of(
                    ValueKind.TRANSFORM,
                    Stream.of(
                                    members(value.get("translation"), "xyz"),
                                    rotation(value.get("rotation")),
                                    members(value.get("scale"), "xyz"))
                            .flatMapToDouble(Arrays::stream)
                            .toArray());
        }
        for (String letters : List.of("xyz", "xy", "rpy")) {
            if (has(value, letters)) {
                return StoredValue.of(letters.length() == 2 ? ValueKind.VEC2 : ValueKind.VEC3, members(value, letters));
            }
        }
        if (has(value, "rgb")) {
            double[] rgb = members(value, "rgb");
            return StoredValue.of(ValueKind.COLOR, rgb[0], rgb[1], rgb[2], 1);
        }
        if (has(value, "hsl")) {
            double[] hsl = members(value, "hsl");
            if (hsl[0] > 1) {
                onHueAboveOne.accept(value.get("h"));
            }
            return fromHsl(hsl[0], Looping.once(hsl[1], 1), Looping.once(hsl[2], 1));
        }
        throw value.isPresent() ? value.error("unknown value shape; expected " + SHAPES) : value.expected(SHAPES);
    }

    /** Each channel is a trapezoid of the hue, which is in turns; red, green and blue peak a third of a turn apart. */
    private static StoredValue fromHsl(double hue, double saturation, double lightness) {
        double amplitude = saturation * Math.min(lightness, 1 - lightness);
        double[] rgba = {0, 0, 0, 1};
        for (int channel = 0; channel < 3; channel++) {
            double fromPeak = Looping.pingPong(hue - channel / 3.0, 0.5);
            rgba[channel] = lightness + amplitude * Math.max(-1, Math.min(3 - 12 * fromPeak, 1));
        }
        return StoredValue.of(ValueKind.COLOR, rgba);
    }

    private static boolean has(JsonPlace value, String letters) {
        return letters.chars()
                .allMatch(letter -> value.get(Character.toString(letter)).isPresent());
    }

    private static double[] members(JsonPlace value, String letters) {
        return letters.chars()
                .mapToDouble(letter -> value.get(Character.toString(letter)).number())
                .toArray();
    }

    private static double[] rotation(JsonPlace value) {
        return members(value, "xyzw");
    }

    /** The shape that {@link #read} takes. */
    static JsonNode write(StoredValue value) {
        if (!(value instanceof StoredValue.Numeric numeric)) {
            return data(value);
        }
        double[] components = numeric.components().toArray();
        return switch (value.kind()) {
            case VEC2, VEC3, QUAT -> lettered("xyzw", components);
            case COLOR -> {
                if (components[3] != 1) {
                    throw new IllegalArgumentException(
                            "the format has no alpha, so a colour with alpha " + components[3] + " cannot be written");
                }
                yield lettered("rgb", numeric.part(0, 3));
            }
            case TRANSFORM -> transform(numeric, part -> lettered("xyzw", part));
            default -> data(value);
        };
    }

    /** The shape of a baked frame: vectors are arrays. */
    static JsonNode data(StoredValue value) {
        if (value instanceof StoredValue.Numeric numeric) {
            return switch (value.kind()) {
                case SCALAR ->
                    JsonNodeFactory.instance.numberNode(numeric.components().get(0));
                case TRANSFORM -> transform(numeric, Json::numbers);
                default -> Json.numbers(numeric.components().toArray());
            };
        }
        return value instanceof StoredValue.Bool bool
                ? JsonNodeFactory.instance.booleanNode(bool.value())
                : JsonNodeFactory.instance.textNode(((StoredValue.Text) value).value());
    }

    private static JsonNode transform(StoredValue.Numeric value, Function<double[], JsonNode> shape) {
        ObjectNode parts = Json.object();
        parts.set("translation", shape.apply(value.part(0, 3)));
        parts.set("rotation", shape.apply(value.part(3, 4)));
        return parts.set("scale", shape.apply(value.part(7, 3)));
    }

    private static JsonNode lettered(String letters, double[] components) {
        ObjectNode object = Json.object();
        for (int i = 0; i < components.length; i++) {
            object.put(letters.substring(i, i + 1), components[i]);
        }
        return object;
    }
}
