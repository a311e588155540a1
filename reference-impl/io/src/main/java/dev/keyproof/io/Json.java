package dev.keyproof.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Parses JSON, and makes the nodes of new documents. */
public final class Json {
    /** The deepest nesting that is read. */
    public static final int MAX_DEPTH = 200;

    // NaN is let through the parser so that JsonPlace can refuse it by its path.
    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(InputFiles.MAX_BYTES)
                    .build())
            .build());

    private static final ObjectMapper FORGIVING = new ObjectMapper(MAPPER.getFactory()
            .rebuild()
            .disable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build());

    private Json() {}

    /** Reads a file. */
    public static JsonPlace read(Path file) {
        return parse(InputFiles.read(file), file.toString());
    }

    /** Parses bytes in any Unicode encoding; {@code file} names them in errors. */
    public static JsonPlace parse(byte[] bytes, String file) {
        return parse(InputFiles.decode(bytes, file), file);
    }

    /** Parses exactly one JSON value; {@code file} names the text in errors. */
    public static JsonPlace parse(String text, String file) {
        return parse(text, file, MAPPER);
    }

    /** Like {@link #parse(String, String)}, but of two members with one name the later wins, with one warning. */
    public static JsonPlace parseWithRepeats(String text, String file, Consumer<String> warnings) {
        try {
            return parse(text, file);
        } catch (InputException perhapsRepeated) {
            JsonPlace forgiven = parse(text, file, FORGIVING);
            warnings.accept(String.valueOf(perhapsRepeated.getMessage()).replace("not valid JSON: ", "")
                    + "; the later one is used");
            return forgiven;
        }
    }

    private static JsonPlace parse(String text, String file, ObjectMapper mapper) {
        try (JsonParser parser = mapper.createParser(text)) {
            try {
                JsonNode root = mapper.readTree(parser);
                if (root == null) {
                    throw new InputException(file, "the file is empty");
                }
                if (parser.nextToken() != null) {
                    throw new InputException(
                            file,
                            describe(parser.currentTokenLocation()),
                            "there is more text after the end of the JSON");
                }
                return JsonPlace.root(file, root);
            } catch (JsonProcessingException e) {
                throw new InputException(file, describe(parser.currentLocation()), explain(e));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String describe(JsonLocation location) {
        return "line " + location.getLineNr() + ", column " + location.getColumnNr();
    }

    private static String explain(JsonProcessingException failure) {
        String message = String.valueOf(failure.getOriginalMessage());
        if (failure instanceof JsonEOFException || message.contains("end-of-input")) {
            return "the JSON stops before its end; the file may be truncated";
        }
        if (failure instanceof StreamConstraintsException) {
            return message.contains("nesting")
                    ? "the JSON is nested more than " + MAX_DEPTH + " levels deep"
                    : "a number or name is too long";
        }
        // Jackson's advice after these marks is about its own settings.
        return "not valid JSON: " + message.split(": enable `| \\(not recognized| \\(for |\n", 2)[0];
    }

    /** A new, empty object. */
    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** A new, empty array. */
    public static ArrayNode array() {
        return JsonNodeFactory.instance.arrayNode();
    }

    /** A new array of numbers. */
    public static ArrayNode numbers(double... values) {
        ArrayNode array = array();
        for (double value : values) {
            array.add(value);
        }
        return array;
    }

    /** One number by itself, or an array of several. */
    public static JsonNode numberOrNumbers(double... values) {
        return values.length == 1 ? JsonNodeFactory.instance.numberNode(values[0]) : numbers(values);
    }

    /** A new array of strings. */
    public static ArrayNode strings(Collection<String> values) {
        ArrayNode array = array();
        values.forEach(array::add);
        return array;
    }

    /** A new array with one element for each item. */
    public static <T> ArrayNode array(Collection<T> items, Function<T, JsonNode> toJson) {
        ArrayNode array = array();
        items.forEach(item -> array.add(toJson.apply(item)));
        return array;
    }

    /** The elements of an array, or the values of an object. Jackson has this only from 2.19, and 2.15 must do. */
    public static Stream<JsonNode> values(JsonNode container) {
        return StreamSupport.stream(container.spliterator(), false);
    }

    /** Visits each member of an object. */
    public static void forEachMember(JsonNode object, BiConsumer<String, JsonNode> visit) {
        object.properties().forEach(member -> visit.accept(member.getKey(), member.getValue()));
    }

    /** Removes the elements of an array, or the members of an object, whose values pass a test. Returns the container. */
    public static JsonNode removeIf(JsonNode container, Predicate<JsonNode> unwanted) {
        for (Iterator<JsonNode> each = container.iterator(); each.hasNext(); ) {
            if (unwanted.test(each.next())) {
                each.remove();
            }
        }
        return container;
    }

    /** How many values a tree holds, itself included. */
    public static int size(JsonNode tree) {
        int size = 1;
        for (JsonNode child : tree) {
            size += size(child);
        }
        return size;
    }
}
