package dev.keyproof.io;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A value in a JSON document that knows where it is. Each typed getter throws an {@link InputException} with the file
 * and the JSON path when the value is missing or has another type. A null counts as missing.
 */
public final class JsonPlace {
    private static final int LONGEST_QUOTE = 40;

    private final String file;
    private final JsonNode node;
    /** What holds this value, and its name or index there. Most places are never named, so no path is kept. */
    private final @Nullable JsonPlace holder;

    private final Object key;

    private JsonPlace(String file, JsonNode node, @Nullable JsonPlace holder, Object key) {
        this.file = file;
        this.node = node;
        this.holder = holder;
        this.key = key;
    }

    /** The top of a document; {@code file} names it in errors. */
    public static JsonPlace root(String file, JsonNode node) {
        return new JsonPlace(file, node, null, "$");
    }

    public JsonNode node() {
        return node;
    }

    public String file() {
        return file;
    }

    public String path() {
        if (holder == null) {
            return key.toString();
        }
        return holder.path() + (key instanceof String ? "." + key : "[" + key + "]");
    }

    public boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    /** A member of this object, which may be missing. Every member of a missing object is missing. */
    public JsonPlace get(String name) {
        if (isPresent() && !node.isObject()) {
            throw expected("an object");
        }
        return new JsonPlace(file, node.path(name), this, name);
    }

    /** An element of this array, which may be missing. */
    public JsonPlace at(int index) {
        return new JsonPlace(file, node.path(index), this, index);
    }

    /** This place, which must hold a value. */
    public JsonPlace required() {
        if (!isPresent()) {
            throw expected("a value");
        }
        return this;
    }

    /** What {@code read} makes of this value, if there is one. */
    public <T> Optional<T> optional(Function<JsonPlace, T> read) {
        return isPresent() ? Optional.of(read.apply(this)) : Optional.empty();
    }

    /** The elements of this array; none if it is missing. */
    public List<JsonPlace> items() {
        return list(item -> item);
    }

    /** What {@code read} makes of each element; none if the array is missing. */
    public <T> List<T> list(Function<JsonPlace, T> read) {
        if (isPresent() && !node.isArray()) {
            throw expected("an array");
        }
        List<T> all = new ArrayList<>(node.size());
        for (int index = 0; index < node.size(); index++) {
            all.add(read.apply(at(index)));
        }
        return Collections.unmodifiableList(all);
    }

    /** The members of this object in their order; none if it is missing. */
    public Map<String, JsonPlace> members() {
        if (isPresent() && !node.isObject()) {
            throw expected("an object");
        }
        Map<String, JsonPlace> members = new LinkedHashMap<>();
        node.fieldNames().forEachRemaining(name -> members.put(name, get(name)));
        return members;
    }

    /** A finite number. */
    public double number() {
        if (!node.isNumber() || !Double.isFinite(node.doubleValue())) {
            throw expected("a finite number");
        }
        return node.doubleValue();
    }

    public double numberOr(double fallback) {
        return isPresent() ? number() : fallback;
    }

    /** An array of finite numbers. */
    public double[] numbers() {
        return required().items().stream().mapToDouble(JsonPlace::number).toArray();
    }

    /** An array of exactly {@code count} finite numbers. */
    public double[] numbers(int count) {
        double[] numbers = numbers();
        if (numbers.length != count) {
            throw error("expected " + count + " numbers, found " + numbers.length);
        }
        return numbers;
    }

    /** A whole number from 0 up; {@code 2.0} counts as whole. */
    public int count() {
        double value = node.doubleValue();
        if (!node.isNumber() || value < 0 || value > Integer.MAX_VALUE || value != Math.rint(value)) {
            throw expected("a whole number from 0 to " + Integer.MAX_VALUE);
        }
        return (int) value;
    }

    public int countOr(int fallback) {
        return isPresent() ? count() : fallback;
    }

    /** An index into {@code size} things, which errors call {@code plural}. */
    public int index(int size, String plural) {
        int index = count();
        if (index >= size) {
            throw error("index " + index + " is out of range; the number of " + plural + " is " + size);
        }
        return index;
    }

    public String text() {
        if (!node.isTextual()) {
            throw expected("a string");
        }
        return node.textValue();
    }

    public String textOr(String fallback) {
        return isPresent() ? text() : fallback;
    }

    public boolean flag() {
        if (!node.isBoolean()) {
            throw expected("true or false");
        }
        return node.booleanValue();
    }

    public boolean flagOr(boolean fallback) {
        return isPresent() ? flag() : fallback;
    }

    /** The choice whose {@code toString()} is this string. */
    public <T> T oneOf(T[] choices) {
        String name = text();
        for (T choice : choices) {
            if (name.equals(choice.toString())) {
                return choice;
            }
        }
        throw expected("one of " + Arrays.stream(choices).map(String::valueOf).collect(Collectors.joining(", ")));
    }

    /** Refuses a document whose {@code version} member is not from 1 to {@code newest}; none means 1. */
    public JsonPlace requireVersion(int newest) {
        int version = get("version").countOr(1);
        if (version < 1 || version > newest) {
            throw get("version")
                    .error("format version " + version + " is unknown; this release reads up to version " + newest);
        }
        return this;
    }

    /** A number as an array of one, or an array of one or more. */
    public double[] numberOrNumbers() {
        if (node.isArray() && node.isEmpty()) {
            throw error("expected a number or an array of numbers, found an empty array");
        }
        return node.isArray() ? numbers() : new double[] {number()};
    }

    /**
     * Refuses a member whose name is one slip away from one of these, because ignoring "Loop" or "lop" would silently
     * change the result. Members with other names are the user's own.
     */
    public JsonPlace refuseMisspellingsOf(String... known) {
        for (Map.Entry<String, JsonPlace> member : members().entrySet()) {
            for (String name : known) {
                if (!List.of(known).contains(member.getKey()) && isSlip(member.getKey(), name)) {
                    throw member.getValue().error("unknown member; did you mean \"" + name + "\"?");
                }
            }
        }
        return this;
    }

    /** Whether the two differ only in case, separators, or one missing or extra letter. */
    private static boolean isSlip(String found, String wanted) {
        String a = found.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
        String b = wanted.toLowerCase(Locale.ROOT);
        String longer = a.length() > b.length() ? a : b;
        String shorter = a.length() > b.length() ? b : a;
        return a.equals(b)
                || (b.length() > 3
                        && longer.length() == shorter.length() + 1
                        && IntStream.range(0, longer.length())
                                .anyMatch(i -> shorter.equals(longer.substring(0, i) + longer.substring(i + 1))));
    }

    /** Builds something from this place, turning its {@link IllegalArgumentException} into an error about here. */
    public <T> T check(Supplier<T> build) {
        try {
            return build.get();
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    /** An error about this place, for the caller to throw. */
    public InputException error(String problem) {
        return new InputException(file, path(), problem);
    }

    /** An error saying what should be here and what is, for the caller to throw. */
    public InputException expected(String wanted) {
        return error(
                node.isMissingNode() ? "missing; expected " + wanted : "expected " + wanted + ", found " + found());
    }

    /** The text of a warning about this place. */
    public String warning(String problem) {
        return file + ": " + path() + ": " + problem;
    }

    private String found() {
        if (node.isContainerNode()) {
            return node.isArray() ? "an array" : "an object";
        }
        String text = node.isNumber() ? JsonWriter.number(node.doubleValue()) : node.toString();
        return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
    }
}
