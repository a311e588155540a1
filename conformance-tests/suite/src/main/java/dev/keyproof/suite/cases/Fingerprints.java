package dev.keyproof.suite.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Capability;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.files.Hashes;
import java.io.ByteArrayOutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * What each case was in one release. A known-failures list speaks for the cases of its own release, and these tell which
 * are newer or have changed.
 */
public record Fingerprints(Map<String, String> byCase) {
    private static final int FORMAT_VERSION = 1;
    private static final int DIGITS = 12;

    /** Where a corpus keeps those of a release. */
    public static String path(String release) {
        return "fixtures/releases/" + release + ".json";
    }

    public static Fingerprints of(Corpus corpus) {
        Map<String, String> all = new LinkedHashMap<>();
        corpus.cases().forEach(each -> all.put(each.id(), of(corpus, each)));
        return new Fingerprints(all);
    }

    static Fingerprints fromJson(JsonPlace json) {
        Map<String, String> all = new LinkedHashMap<>();
        json.requireVersion(FORMAT_VERSION)
                .get("cases")
                .members()
                .forEach((id, fingerprint) -> all.put(id, fingerprint.text()));
        return new Fingerprints(all);
    }

    public String toText() {
        ObjectNode json = Json.object().put("version", FORMAT_VERSION);
        byCase.forEach(json.putObject("cases")::put);
        return JsonWriter.pretty(json);
    }

    /** Tells whether a case of this corpus is not among these, or was another. */
    public Predicate<Case> changedIn(Corpus corpus) {
        Equivalents equivalents = corpus.equivalents();
        return asked -> !byCase.containsKey(asked.id())
                || !equivalents.areSame(asked.id(), byCase.getOrDefault(asked.id(), ""), of(corpus, asked));
    }

    /**
     * Covers all that can change a verdict. Local transforms are left out of the needs, since every engine that could run
     * before they were asked for one by one has them.
     */
    public static String of(Corpus corpus, Case asked) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        List<String> needs = asked.needs().stream()
                .filter(need -> need != Capability.LOCAL_TRANSFORMS)
                .map(String::valueOf)
                .sorted()
                .toList();
        all.writeBytes((asked.level() + " " + needs + asked.input().files()
                        + JsonWriter.line(asked.request().toJson()))
                .getBytes(UTF_8));
        all.writeBytes(corpus.bytes(Corpus.goldenPath(asked.id())));
        asked.input().files().stream()
                .filter(unused -> !asked.input().isAsset())
                .forEach(file -> all.writeBytes(corpus.bytes("fixtures/" + file)));
        return Hashes.of(all.toByteArray()).substring(0, DIGITS);
    }
}
