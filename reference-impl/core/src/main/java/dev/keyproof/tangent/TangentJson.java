package dev.keyproof.tangent;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputException;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.io.JsonWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Reads and writes tangent-curves documents. */
public final class TangentJson {
    /** The {@code type} member of a tangent-curves document. */
    public static final String TYPE = "tangent-curves";

    private static final int VERSION = 1;

    private TangentJson() {}

    /**
     * Reads a file.
     *
     * @throws InputException if it is not a tangent-curves document
     */
    public static TangentCurves read(Path file) {
        return read(Json.read(file));
    }

    /** Like {@link #read(Path)}, for JSON that is already parsed. */
    public static TangentCurves read(JsonPlace document) {
        document.requireVersion(VERSION).get("type").oneOf(new String[] {TYPE});
        document.refuseMisspellingsOf("type", "version", "frameRate", "tokens");
        JsonPlace rate = document.get("frameRate");
        Map<String, Token> tokens = new LinkedHashMap<>();
        document.get("tokens")
                .required()
                .members()
                .forEach((name, token) -> tokens.put(name, token(token, rate.isPresent())));
        return rate.check(() -> new TangentCurves(
                rate.isPresent() ? OptionalDouble.of(rate.number()) : OptionalDouble.empty(), tokens));
    }

    private static Token token(JsonPlace token, boolean hasFrameRate) {
        token.refuseMisspellingsOf("value", "keys");
        if (token.get("value").isPresent() == token.get("keys").isPresent()) {
            throw token.error("a token has either a value or keys");
        }
        if (token.get("value").isPresent()) {
            return new Token.Fixed(value(token.get("value")));
        }
        List<TangentKey> keys = token.get("keys")
                .list(key -> key.refuseMisspellingsOf("time", "value", "in", "out")
                        .check(() -> new TangentKey(
                                key.get("time").number(),
                                value(key.get("value")),
                                SideJson.read(key.get("in"), hasFrameRate),
                                SideJson.read(key.get("out"), hasFrameRate))));
        for (int index = 1; index < keys.size(); index++) {
            if (keys.get(index).shape() != keys.get(0).shape()) {
                throw token.get("keys")
                        .at(index)
                        .get("value")
                        .error("this value has another shape than the first key's");
            }
        }
        return token.get("keys").check(() -> new Token.Curve(keys));
    }

    private static TokenValue value(JsonPlace value) {
        if (value.node().isBoolean()) {
            return new TokenValue.Bool(value.flag());
        }
        if (value.node().isObject()) {
            throw value.expected("a number, an array of numbers, a boolean or a string");
        }
        return value.node().isTextual() ? new TokenValue.Text(value.text()) : TokenValue.of(value.numberOrNumbers());
    }

    /** Writes a file atomically. */
    public static void write(TangentCurves curves, Path file) {
        AtomicFiles.write(file, toJson(curves));
    }

    /** The document's text. */
    public static String toJson(TangentCurves curves) {
        ObjectNode document = Json.object().put("type", TYPE).put("version", VERSION);
        curves.frameRate().ifPresent(rate -> document.put("frameRate", rate));
        ObjectNode tokens = document.putObject("tokens");
        curves.tokens().forEach((name, token) -> {
            if (token instanceof Token.Curve curve) {
                tokens.putObject(name).set("keys", Json.array(curve.keys(), TangentJson::writeKey));
            } else {
                tokens.putObject(name).set("value", toTree(((Token.Fixed) token).value()));
            }
        });
        return JsonWriter.pretty(document, 4);
    }

    /** A value as documents and {@code sample} show it. */
    public static String toJson(TokenValue value) {
        return JsonWriter.line(toTree(value));
    }

    private static JsonNode writeKey(TangentKey key) {
        ObjectNode written = Json.object().put("time", key.time()).set("value", toTree(key.value()));
        SideJson.write(key.in()).ifPresent(side -> written.set("in", side));
        SideJson.write(key.out()).ifPresent(side -> written.set("out", side));
        return written;
    }

    /** Like {@link #toJson(TokenValue)}, to go into a larger document. */
    public static JsonNode toTree(TokenValue value) {
        if (value instanceof TokenValue.Numbers numbers) {
            return Json.numberOrNumbers(numbers.components().toArray());
        }
        return value instanceof TokenValue.Bool bool
                ? JsonNodeFactory.instance.booleanNode(bool.value())
                : JsonNodeFactory.instance.textNode(((TokenValue.Text) value).value());
    }
}
