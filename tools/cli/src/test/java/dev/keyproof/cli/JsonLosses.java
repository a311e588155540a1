package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what a document has lost since a release. An object may gain members; nothing else may differ. */
final class JsonLosses {
    /** Room for arithmetic to be reordered, and far below any tolerance of a case. */
    private static final double ROUNDING = 1e-9;

    private JsonLosses() {}

    static void assertNone(Object subject, JsonNode released, JsonNode now) {
        assertThat(between(released, now)).as("%s", subject).isEmpty();
    }

    static List<String> between(JsonNode released, JsonNode now) {
        return below("$", released, now).toList();
    }

    private static Stream<String> below(String place, JsonNode released, JsonNode now) {
        if (released.isObject() && now.isObject()) {
            return released.propertyStream()
                    .flatMap(each -> below(place + "." + each.getKey(), each.getValue(), now.path(each.getKey())));
        }
        if (released.isArray() && now.isArray() && released.size() == now.size()) {
            return IntStream.range(0, released.size())
                    .boxed()
                    .flatMap(index -> below(place + "[" + index + "]", released.get(index), now.get(index)));
        }
        boolean same = (released.isNumber() && now.isNumber())
                ? Math.abs(released.asDouble() - now.asDouble()) <= ROUNDING
                : released.equals(now);
        return same
                ? Stream.empty()
                : Stream.of(place + " was " + released + " and is " + (now.isMissingNode() ? "missing" : now));
    }
}
