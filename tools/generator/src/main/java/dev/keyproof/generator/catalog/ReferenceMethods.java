package dev.keyproof.generator.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Says which method of the reference carries out each rule, from {@code methods.txt}. */
final class ReferenceMethods {
    private static final Map<String, String> BY_RULE = read();

    private ReferenceMethods() {}

    private static Map<String, String> read() {
        try (InputStream table = Objects.requireNonNull(ReferenceMethods.class.getResourceAsStream("methods.txt"))) {
            return new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" ", -1))
                    .flatMap(words -> Arrays.stream(words).skip(1).map(rule -> Map.entry(rule, words[0])))
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String of(String rule) {
        return Objects.requireNonNull(
                BY_RULE.get(rule), () -> "the generator's methods.txt names no method for the rule " + rule);
    }
}
