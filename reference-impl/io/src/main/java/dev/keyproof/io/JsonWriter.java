package dev.keyproof.io;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Iterator;

/**
 * Writes JSON that reads well in a diff and is the same on every JDK: a container stays on one line where it fits, and
 * numbers take their shortest exact form. NaN and the infinities, which JSON lacks, become strings.
 */
public final class JsonWriter {
    private static final int LINE_WIDTH = 120;
    private static final double LARGEST_PLAIN_INTEGER = 1e15;

    private JsonWriter() {}

    /** A whole file, ending in a newline. */
    public static String pretty(JsonNode document) {
        return pretty(document, Integer.MAX_VALUE);
    }

    /** A whole file, in which every value nested {@code rowDepth} deep takes one line, however long. */
    public static String pretty(JsonNode document, int rowDepth) {
        StringBuilder out = new StringBuilder();
        append(document, "\n", rowDepth, out);
        return out.append('\n').toString();
    }

    /** One line, with no newline. */
    public static String line(JsonNode value) {
        StringBuilder out = new StringBuilder();
        append(value, "", 0, out);
        return out.toString();
    }

    /** The shortest text that parses back to {@code value}; negative zero becomes 0. */
    public static String number(double value) {
        if (value == Math.rint(value) && Math.abs(value) < LARGEST_PLAIN_INTEGER) {
            return Long.toString((long) value);
        }
        return NumberOutput.toString(value, true).replace(".0E", "E").replace('E', 'e');
    }

    private static void append(JsonNode value, String newline, int rowDepth, StringBuilder out) {
        if (!value.isContainerNode()) {
            out.append(scalar(value));
            return;
        }
        boolean inline = rowDepth <= 0 || isNumberList(value) || room(value, LINE_WIDTH - newline.length()) >= 0;
        String inner = inline ? "" : newline + "  ";
        String separator = "";
        Iterator<String> names = value.fieldNames();
        out.append(value.isArray() ? '[' : '{');
        for (JsonNode child : value) {
            out.append(separator).append(inner);
            if (value.isObject()) {
                JsonStringEncoder.getInstance().quoteAsString(names.next(), out.append('"'));
                out.append("\": ");
            }
            append(child, inner, inline ? 0 : rowDepth - 1, out);
            separator = inline ? ", " : ",";
        }
        out.append(inline ? "" : newline).append(value.isArray() ? ']' : '}');
    }

    private static boolean isNumberList(JsonNode value) {
        return value.isArray() && Json.values(value).allMatch(JsonNode::isNumber);
    }

    /** The columns left of {@code columns} after writing the value on one line; stops counting once negative. */
    private static int room(JsonNode value, int columns) {
        if (!value.isContainerNode()) {
            return value.isTextual() && value.textValue().length() > columns
                    ? -1
                    : columns - scalar(value).length();
        }
        int left = columns;
        Iterator<String> names = value.fieldNames();
        for (Iterator<JsonNode> children = value.iterator(); children.hasNext() && left >= 0; ) {
            left = room(children.next(), left - (value.isObject() ? names.next().length() + 6 : 2));
        }
        return left;
    }

    private static String scalar(JsonNode value) {
        if (value.isDouble() || value.isFloat()) {
            String text = number(value.doubleValue());
            return Double.isFinite(value.doubleValue()) ? text : quote(text);
        }
        return value.isTextual() ? quote(value.textValue()) : value.asText("null");
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
        JsonStringEncoder.getInstance().quoteAsString(text, quoted);
        return quoted.append('"').toString();
    }
}
