package dev.keyproof.suite.cases;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.io.JsonWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Fingerprints that stand for the same case, because its golden has moved only in its last digits. People who upgrade need not hear of such a case.
 *
 * @param byCase the fingerprints of each such case, the oldest first
 */
public record Equivalents(Map<String, List<String>> byCase) {
    public static final String PATH = "fixtures/equivalent-cases.json";

    static final Equivalents NONE = new Equivalents(Map.of());

    private static final int FORMAT_VERSION = 1;

    static Equivalents fromJson(JsonPlace json) {
        Map<String, List<String>> all = new TreeMap<>();
        json.requireVersion(FORMAT_VERSION)
                .get("cases")
                .members()
                .forEach((id, list) -> all.put(id, list.list(JsonPlace::text)));
        return new Equivalents(all);
    }

    boolean areSame(String id, String first, String second) {
        return first.equals(second) || byCase.getOrDefault(id, List.of()).containsAll(List.of(first, second));
    }

    /** These and one more pair. Earlier fingerprints of the case stay only if they lead to {@code before}. */
    public Equivalents with(String id, String before, String after) {
        List<String> earlier = byCase.getOrDefault(id, List.of());
        Map<String, List<String>> all = new TreeMap<>(byCase);
        all.put(
                id,
                Stream.concat(earlier.contains(before) ? earlier.stream() : Stream.of(before), Stream.of(after))
                        .distinct()
                        .toList());
        return new Equivalents(all);
    }

    public String toText() {
        ObjectNode json = Json.object().put("version", FORMAT_VERSION);
        ObjectNode cases = json.putObject("cases");
        byCase.forEach((id, all) -> cases.set(id, Json.strings(all)));
        return JsonWriter.pretty(json, 2);
    }
}
