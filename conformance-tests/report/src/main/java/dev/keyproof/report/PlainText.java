package dev.keyproof.report;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps what engines and files say as text, whatever it is shown in. */
public final class PlainText {
    private static final Pattern CONTROL =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\u202A-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF&&[^\\n\\t]]");
    private static final Pattern MARKDOWN = Pattern.compile("[\\\\`*_\\[\\]|~#!$@:]");
    private static final int LONGEST = 4000;

    private PlainText() {}

    /** With the characters that steer a terminal, or that XML cannot hold, written out as escapes. */
    public static String printable(String text) {
        String cut = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
        return CONTROL.matcher(cut)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "\\\\u%04x", (int) found.group().charAt(0)));
    }

    /** Printable, and on one line, so that it cannot pose as another line of output. */
    public static String oneLine(String text) {
        return printable(text).replace('\n', ' ');
    }

    /** Each fact on a new, indented line after its label. */
    static String labelled(Map<String, String> facts) {
        return facts.entrySet().stream()
                .map(fact -> String.format(
                        Locale.ROOT,
                        "\n  %-10s %s",
                        oneLine(fact.getKey()),
                        printable(fact.getValue()).replace("\n", "\n" + " ".repeat(13))))
                .collect(Collectors.joining());
    }

    /** On one line, with nothing that Markdown would act on. */
    public static String markdown(String text) {
        return MARKDOWN.matcher(oneLine(text))
                .replaceAll("\\\\$0")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
