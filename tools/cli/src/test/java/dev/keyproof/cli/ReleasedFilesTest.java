package dev.keyproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The results, curve files and asset manifest of each release open with nothing lost. */
class ReleasedFilesTest {
    @TempDir
    Path folder;

    /** {@code report} reads results and writes them again, so whatever it did not read is missing from its output. */
    private JsonNode report(Path... files) {
        List<Object> words = new ArrayList<>(List.of("report", "--out", folder));
        words.addAll(List.of(files));
        Cli.run(words.toArray()).exits(1);
        return Release.read(folder.resolve("results.json"));
    }

    @ParameterizedTest
    @MethodSource(Release.EACH)
    void resultsAreWrittenAgainWhole(Release release) throws IOException {
        release.unpack("results", folder);
        Path file = folder.resolve("results/whole.json");
        Schemas.assertValid("results", file);
        ObjectNode released = (ObjectNode) Release.read(file);
        assertThat(released.path("summary")).allMatch(count -> count.asInt() > 0, "every status occurs");
        assertThat(released.findValues("curve")).isNotEmpty();
        assertThat(released.findValues("png")).isNotEmpty();

        JsonNode written = report(file);
        // Another JDK may encode the same pixels in other bytes.
        JsonLosses.assertNone(file, Pixels.decoded(released.without("version")), Pixels.decoded(written));
        String page = Files.readString(folder.resolve("report.html"));
        assertThat(released.path("diagnoses")).isNotEmpty().allSatisfy(each -> {
            assertThat(page).contains(each.path("mistake").asText());
            each.path("cases").forEach(id -> assertThat(page).contains(id.asText()));
        });
    }

    @ParameterizedTest
    @MethodSource(Release.EACH)
    void shardsMergeWhole(Release release) throws IOException {
        Path first = release.unpack("results/shard-1.json", folder);
        Path second = release.unpack("results/shard-2.json", folder);
        JsonNode merged = Pixels.decoded(report(first, second));
        int total = 0;
        for (Path file : List.of(first, second)) {
            Schemas.assertValid("results", file);
            JsonNode shard = Pixels.decoded(Release.read(file));
            JsonLosses.assertNone(file, shard.path("engine"), merged.path("engine"));
            for (String list : List.of("cases", "rules")) {
                JsonLosses.assertNone(file, Release.byId(shard.path(list)), Release.byId(merged.path(list)));
            }
            total += shard.path("cases").size();
        }
        assertThat(merged.path("cases")).isNotEmpty().hasSize(total);
    }

    @ParameterizedTest
    @MethodSource(Release.EACH)
    void curveFilesGiveTheSameDocumentValuesAndFrames(Release release) throws IOException {
        List<Path> documents = Release.entries(release.unpack("curves", folder));
        assertThat(documents).map(CurveRewriter::format).contains("stored", "spline", "tangent");
        for (Path document : documents) {
            assertThat(Release.read(document.resolve("unversioned.json")).has("version"))
                    .isFalse();
            assertThat(Release.read(document.resolve("written.json")).has("version"))
                    .isTrue();
            assertOpens(document, document.resolve("unversioned.json"));
            assertOpens(document, document.resolve("written.json"));
        }
    }

    private static void assertOpens(Path document, Path file) throws IOException {
        String format = CurveRewriter.format(document);
        Schemas.assertValid(format, file);
        JsonLosses.assertNone(
                file, content(document.resolve("written.json")), Release.JSON.readTree(CurveRewriter.rewrite(file)));

        JsonNode samples = Release.read(document.resolve("samples.json"));
        List<Object> words = new ArrayList<>(List.of("sample", file, "--json"));
        samples.path("samples").forEach(sample -> words.add("--time=" + sample.path("time")));
        JsonLosses.assertNone(file, samples, Cli.run(words.toArray()).json());

        if (format.equals("stored")) {
            Schemas.assertValid("baked", document.resolve("baked.json"));
            JsonNode frames = content(document.resolve("baked.json"));
            JsonLosses.assertNone(
                    file,
                    frames,
                    Cli.run("bake", file, "--rate", frames.path("frame_rate")).json());
        }
    }

    /** A document apart from its version, which a later release may raise when it writes. */
    private static JsonNode content(Path file) {
        return ((ObjectNode) Release.read(file)).without("version");
    }

    /** The assets are not in the repository, so each entry is pointed at a local stand-in, by its last address. */
    @ParameterizedTest
    @MethodSource(Release.EACH)
    void everyEntryOfTheManifestIsFetchedAndCredited(Release release)
            throws IOException, InterruptedException, NoSuchAlgorithmException {
        Path corpus = release.unpack("corpus", folder);
        Path file = corpus.resolve("fixtures/assets.json");
        Schemas.assertValid("assets", file);
        JsonNode manifest = Release.read(file);
        byte[] content = "a stand-in".getBytes(UTF_8);
        String standIn =
                Files.write(folder.resolve("stand-in"), content).toUri().toString();
        String wrongContent = file.toUri().toString();
        String hash =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        for (JsonNode asset : manifest.path("assets")) {
            ((ObjectNode) asset).put("bytes", content.length).put("sha256", hash);
            ((ObjectNode) asset).putArray("urls").add(wrongContent).add(standIn);
        }
        Files.writeString(file, manifest.toString());

        // Only a process of its own can be given another cache.
        ProcessBuilder builder = new ProcessBuilder(Transcript.java(Main.class, "fetch", "--corpus", corpus));
        builder.environment().put("XDG_CACHE_HOME", folder.toString());
        builder.environment().remove("KEYPROOF_ASSETS");
        Process fetch = builder.redirectErrorStream(true).start();
        String said = new String(fetch.getInputStream().readAllBytes(), UTF_8);
        assertThat(fetch.waitFor()).as(said).isZero();
        Path cache = folder.resolve("keyproof/assets");
        assertThat(manifest.path("assets")).isNotEmpty().allSatisfy(asset -> {
            assertThat(cache.resolve(asset.path("path").asText())).hasBinaryContent(content);
            assertThat(said)
                    .contains(
                            asset.path("credit").asText(), asset.path("licence").asText());
        });
    }
}
