package dev.keyproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.cli.Transcript.Exchange;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The corpora, known failures and protocol of each release mean today what they meant then. */
class ReleasedRunsTest {
    @TempDir
    Path folder;

    private JsonNode run(int exit, Path corpus, Object... options) {
        List<Object> words = new ArrayList<>(List.of("run", "--corpus", corpus, "--out", folder.resolve("out")));
        words.addAll(List.of(options));
        Cli.run(words.toArray()).exits(exit);
        return Release.read(folder.resolve("out/results.json"));
    }

    /** The cases or the rules of every profile. */
    private static List<JsonNode> all(String list, Path corpus) throws IOException {
        return Release.filesBelow(corpus.resolve("fixtures")).stream()
                .filter(file -> file.endsWith("cases.json"))
                .flatMap(file -> Release.read(file).path(list).valueStream())
                .toList();
    }

    private static Path goldenFile(Path corpus, JsonNode each) {
        return corpus.resolve("fixtures/" + each.path("id").asText().replaceFirst("/", "/goldens/") + ".json");
    }

    private static boolean needsAnAsset(JsonNode each) {
        return each.at("/input/source").asText().equals("asset");
    }

    private static boolean mayLackOpenGl(JsonNode request) {
        return request.has("view") && !Boolean.getBoolean("keyproof.requireGl");
    }

    @ParameterizedTest
    @MethodSource(Release.EACH)
    void theReferencePassesAnExportAndAFinding(Release release) throws IOException {
        for (String name : List.of("corpus", "explored")) {
            Path corpus = release.unpack(name, folder);
            Release.filesBelow(corpus).stream()
                    .filter(file -> file.endsWith("cases.json"))
                    .forEach(file -> Schemas.assertValid("cases", file));
            JsonNode results = run(0, corpus, "--strict");
            JsonNode resultById = Release.byId(results.path("cases"));
            JsonNode releasedRules = Release.byId(all("rules", corpus));
            JsonNode rules = Release.byId(results.path("rules"));
            assertThat(all("cases", corpus)).hasSize(resultById.size()).allSatisfy(each -> {
                Schemas.assertValid("golden", goldenFile(corpus, each));
                JsonNode result = resultById.path(each.path("id").asText());
                JsonLosses.assertNone(name, only(each, "id", "profile", "rule", "level"), result);
                String rule = each.path("rule").asText();
                JsonLosses.assertNone(rule, releasedRules.path(rule), rules.path(rule));
                boolean mayNotRun = needsAnAsset(each) || mayLackOpenGl(each.path("request"));
                assertThat(result.path("status").asText()).isIn("pass", mayNotRun ? "not-run" : "pass");
            });
        }
    }

    /** A pass would hide a check that was not read. An adapter that gives no values has them counted and quoted. */
    @ParameterizedTest
    @MethodSource(Release.EACH)
    void everyCheckOfAGoldenIsMade(Release release) throws IOException {
        Path corpus = release.unpack("corpus", folder);
        Path file = release.unpack("protocol/reference.jsonl", folder);
        Transcript mute = Transcript.read(file);
        mute.exchanges()
                .forEach(each -> each.reply().path("samples").forEach(sample -> ((ObjectNode) sample).removeAll()));
        mute.write(file);
        JsonNode results = run(1, corpus, "--exec", Transcript.replay(file), "--experiments", 0);
        JsonNode resultById = Release.byId(results.path("cases"));
        JsonNode convention = results.at("/engine/conventions/underWeight");
        for (JsonNode each : all("cases", corpus)) {
            JsonNode golden = Release.read(goldenFile(corpus, each));
            if (!needsAnAsset(each) && !golden.has("refused")) {
                assertQuotes(golden, convention, resultById.path(each.path("id").asText()));
            }
        }
    }

    private static void assertQuotes(JsonNode golden, JsonNode convention, JsonNode result) {
        List<JsonNode> checks = golden.path("checks")
                .valueStream()
                .filter(check ->
                        !check.has("convention") || check.get("convention").equals(convention))
                .toList();
        assertThat(result.at("/failure/checks").asInt()).as("%s", result).isEqualTo(checks.size());
        assertThat(result.at("/failure/series")).isNotEmpty().allSatisfy(moment -> {
            JsonLosses.assertNone(
                    result.path("id"),
                    golden.path("times").path(moment.path("sample").asInt()),
                    moment.path("time"));
            // A golden names its image, where results hold it.
            List<String> stored = moment.path("expected").has("png") ? List.of("expected") : List.of();
            assertThat(checks)
                    .as("%s", moment)
                    .anyMatch(check -> JsonLosses.between(
                                    check.<ObjectNode>deepCopy().without(stored), moment)
                            .isEmpty());
        });
    }

    /** The adapter answers only the requests that it was sent then, so this holds both directions of the protocol. */
    @ParameterizedTest
    @MethodSource(Release.EACH)
    void aReleasedAdapterWithAListOfGlobsGetsTheSameResults(Release release) throws IOException {
        Path list = release.unpack("known-failures/globs.json", folder);
        Schemas.assertValid("known-failures", list);
        JsonNode results = runFlawed(1, release, list, 1e6);
        JsonNode released = Release.JSON.readTree(release.bytes("results/whole.json"));
        JsonLosses.assertNone("the run", only(released, "ok", "engine", "summary"), results);
        assertThat(results.path("problems")).isNotEmpty().hasSameSizeAs(released.path("problems"));
        JsonNode resultById = Pixels.decoded(Release.byId(results.path("cases")));
        for (JsonNode each : Pixels.decoded(released.path("cases"))) {
            String id = each.path("id").asText();
            JsonNode result = resultById.path(id);
            JsonLosses.assertNone(id, only(each, "status", "failsRun", "knownReason", "toleranceUsed"), result);
            if (each.has("failure")) {
                JsonLosses.assertNone(
                        id, only(each.path("failure"), "failedChecks", "checks", "series"), result.path("failure"));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Release.EACH)
    void aWrittenListExcusesEachMissWithItsReason(Release release) throws IOException {
        Path list = release.unpack("known-failures/written.json", folder);
        Schemas.assertValid("known-failures", list);
        JsonNode resultById = Release.byId(runFlawed(0, release, list, 0).path("cases"));
        assertThat(Release.read(list).path("failures")).isNotEmpty().allSatisfy(entry -> {
            JsonNode result = resultById.path(entry.path("case").asText());
            assertThat(result.path("status").asText()).isEqualTo("known-failure");
            assertThat(result.path("knownReason")).isEqualTo(entry.path("reason"));
        });
    }

    private JsonNode runFlawed(int exit, Release release, Path knownFailures, double experiments) throws IOException {
        String adapter = Transcript.replay(release.unpack("protocol/flawed.jsonl", folder));
        return run(
                exit,
                release.unpack("corpus", folder),
                "--exec",
                adapter,
                "--known-failures",
                knownFailures,
                "--experiments",
                experiments);
    }

    @ParameterizedTest
    @MethodSource(Release.EACH)
    void everyLineKeepsToTheSchema(Release release) throws IOException {
        for (Path file : Release.filesBelow(release.unpack("protocol", folder))) {
            assertThat(Files.readAllLines(file))
                    .isNotEmpty()
                    .allSatisfy(line ->
                            assertThat(Schemas.violations("protocol", line)).isEmpty());
        }
    }

    @ParameterizedTest
    @MethodSource(Release.EACH)
    void serveGivesTheSameRepliesAndCapabilityNames(Release release) throws IOException {
        List<Exchange> exchanges = Transcript.read(release.unpack("protocol/reference.jsonl", folder))
                .exchanges();
        assertThat(exchanges)
                .map(each -> each.request().path("kind").asText())
                .contains("hello", "pose", "playback", "stored", "spline", "tangent", "bake", "players");
        List<String> replies = serve(exchanges, release.unpack("corpus", folder).resolve("fixtures"));
        assertThat(replies).hasSameSizeAs(exchanges);
        for (int index = 0; index < replies.size(); index++) {
            assertSameReply(exchanges.get(index), Transcript.parse(replies.get(index)));
        }
    }

    private static void assertSameReply(Exchange then, JsonNode reply) {
        JsonLosses.assertNone(then.request(), only(then.reply(), "seq", "protocol", "conventions"), reply);
        if (then.reply().has("capabilities")) {
            assertThat(reply.path("capabilities")).containsAll(then.reply().path("capabilities"));
        } else if (then.reply().has("refused")) {
            assertThat(reply.path("refused").asText()).as("%s", reply).isNotEmpty();
        } else if (!then.request().has("view")) {
            JsonLosses.assertNone(then.request(), then.reply(), reply);
        } else if (!(reply.has("unavailable") && mayLackOpenGl(then.request()))) {
            // Drivers differ in their pixels, which the run of the corpus judges against the golden.
            assertThat(reply.findValues("png")).hasSameSizeAs(then.reply().findValues("png"));
        }
    }

    private static List<String> serve(List<Exchange> exchanges, Path fixtures) {
        StringBuilder requests = new StringBuilder();
        for (Exchange each : exchanges) {
            ObjectNode request = each.request().deepCopy();
            if (request.has("input")) {
                request.put("input", fixtures.resolve(each.input()).toString());
            }
            requests.append(request).append('\n');
        }
        InputStream original = System.in;
        System.setIn(new ByteArrayInputStream(requests.toString().getBytes(UTF_8)));
        try {
            return Cli.run("serve").exits(0).out().lines().toList();
        } finally {
            System.setIn(original);
        }
    }

    private static JsonNode only(JsonNode object, String... members) {
        return object.<ObjectNode>deepCopy().retain(members);
    }
}
