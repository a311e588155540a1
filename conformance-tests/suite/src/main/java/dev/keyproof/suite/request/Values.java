package dev.keyproof.suite.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.keyproof.adapter.Value;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.io.JsonWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A {@link Value} as JSON, in goldens, results and the protocol, and as text for people. */
public final class Values {
    private static final MathContext SHOWN_DIGITS = new MathContext(7);
    private static final int MOST_SHOWN = 16;

    /** Those that a double holds exactly. */
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private Values() {}

    /** Null for no value. A number that is not finite may be a string, or null within an array, as JavaScript has it. */
    public static @Nullable Value fromJson(JsonPlace json) {
        JsonNode node = json.node();
        if (!json.isPresent()) {
            return null;
        }
        if (node.isBoolean() || node.isTextual()) {
            return node.isBoolean() ? Value.of(node.booleanValue()) : Value.of(node.textValue());
        }
        if (node.isObject()) {
            return new Value.Image(json.get("png")
                    .check(() -> Png.decode(
                            Base64.getDecoder().decode(json.get("png").text()))));
        }
        if (node.isNumber()) {
            return Value.of(node.doubleValue());
        }
        double[] numbers = new double[node.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = node.get(i).isNumber() ? node.get(i).doubleValue() : anyNumber(json.at(i));
        }
        return new Value.Numbers(numbers);
    }

    /** A number that need not be finite. */
    public static double anyNumber(JsonPlace json) {
        if (json.node().isNumber() || json.node().isNull()) {
            return json.node().asDouble(Double.NaN);
        }
        if (!List.of("NaN", "Infinity", "-Infinity").contains(json.node().asText())) {
            throw json.expected("a number");
        }
        return Double.parseDouble(json.text());
    }

    public static JsonNode toJson(@Nullable Value value) {
        if (value instanceof Value.Numbers numbers) {
            return Json.numbers(numbers.numbers());
        }
        if (value instanceof Value.Image image) {
            return Json.object().put("png", Png.base64(image.pixels()));
        }
        if (value instanceof Value.Bool bool) {
            return JsonNodeFactory.instance.booleanNode(bool.value());
        }
        return value instanceof Value.Text text
                ? JsonNodeFactory.instance.textNode(text.value())
                : JsonNodeFactory.instance.nullNode();
    }

    public static String describe(@Nullable Value value) {
        if (value instanceof Value.Numbers all) {
            double[] numbers = all.numbers();
            String shown = Arrays.stream(numbers)
                    .limit(MOST_SHOWN)
                    .mapToObj(Values::describe)
                    .collect(Collectors.joining(", "));
            return numbers.length == 1
                    ? shown
                    : "(" + shown + (numbers.length > MOST_SHOWN ? ", ... " + numbers.length + " in all)" : ")");
        }
        if (value instanceof Value.Image image) {
            return "an image of " + image.pixels().getWidth() + " x "
                    + image.pixels().getHeight();
        }
        return value == null ? "no value" : JsonWriter.line(toJson(value));
    }

    public static String describe(double number) {
        return JsonWriter.number(round(number, SHOWN_DIGITS));
    }

    public static double round(double number, MathContext digits) {
        if (!Double.isFinite(number) || number == 0) {
            return number == 0 ? 0 : number;
        }
        double quick = quicklyRounded(Math.abs(number), digits);
        return Double.isNaN(quick) ? new BigDecimal(number).round(digits).doubleValue() : Math.copySign(quick, number);
    }

    /** The same result by one exact power of ten; NaN where the number is too near a tie, or too far from 1, for that. */
    private static double quicklyRounded(double size, MathContext digits) {
        int shift = digits.getPrecision() - 1 - (int) Math.floor(Math.log10(size));
        boolean up = digits.getRoundingMode() == RoundingMode.UP;
        if (shift < 0
                || shift >= POWERS_OF_TEN.length
                || digits.getPrecision() < 1
                || digits.getPrecision() > 11
                || !(up || digits.getRoundingMode() == RoundingMode.HALF_UP)) {
            return Double.NaN;
        }
        double scaled = size * POWERS_OF_TEN[shift];
        double moved = up ? scaled : scaled + 0.5;
        boolean clear = Math.abs(moved - Math.rint(moved)) > 1e-3
                && scaled >= POWERS_OF_TEN[digits.getPrecision() - 1]
                && scaled < POWERS_OF_TEN[digits.getPrecision()];
        return clear ? (up ? Math.ceil(moved) : Math.floor(moved)) / POWERS_OF_TEN[shift] : Double.NaN;
    }
}
