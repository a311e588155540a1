package dev.keyproof.suite.cases;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A pattern over case ids: {@code *} stays within one part of an id, and {@code **} crosses parts. */
public final class Glob {
    private static final Pattern TOKEN = Pattern.compile("\\*{2,}|\\*|[^*]+");

    private final String text;
    private final Pattern pattern;

    public Glob(String text) {
        this.text = text;
        this.pattern = Pattern.compile(
                TOKEN.matcher(text).results().map(token -> regex(token.group())).collect(Collectors.joining()));
    }

    private static String regex(String token) {
        if (token.startsWith("**")) {
            return ".*";
        }
        return token.equals("*") ? "[^/]*" : Pattern.quote(token);
    }

    public boolean matches(String id) {
        return pattern.matcher(id).matches();
    }

    @Override
    public String toString() {
        return text;
    }
}
