package dev.keyproof.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.suite.cases.Asset;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Downloader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DownloaderTest {
    private static final String SHA_256_OF_ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    @TempDir
    Path cache;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;

    /** Answers with the text of the path, except for /missing, and /silent, which it never answers. */
    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String text = exchange.getRequestURI().getPath().substring(1);
            requests.add(text);
            if (!text.equals("silent")) {
                exchange.sendResponseHeaders(text.equals("missing") ? 404 : 200, text.length());
                exchange.getResponseBody().write(text.getBytes(UTF_8));
                exchange.close();
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private Asset servedAs(String... paths) {
        return new Asset(
                "models/a.bin",
                3,
                SHA_256_OF_ABC,
                "CC0",
                "Tests",
                Arrays.stream(paths)
                        .map(path -> "http://localhost:" + server.getAddress().getPort() + "/" + path)
                        .toList());
    }

    @Test
    void addressesAreTriedInOrderUntilTheHashIsRight() {
        Asset asset = servedAs("missing", "abd", "abcd", "abc", "never");
        assertThat(new Downloader(cache).fetch(List.of(asset), done -> {})).isEmpty();
        assertThat(requests).containsExactly("missing", "abd", "abcd", "abc");
        assertThat(new Assets(List.of(asset), List.of(cache))
                        .find(List.of(asset.path()))
                        .orElseThrow())
                .hasContent("abc");
    }

    @Test
    void wrongContentLeavesNoFile() {
        assertThat(new Downloader(cache)
                        .fetch(List.of(servedAs("abd")), done -> {})
                        .orElseThrow())
                .contains("models/a.bin", "SHA-256");
        assertThat(cache).isEmptyDirectory();
    }

    @Test
    void aHostThatDoesNotAnswerIsAskedOnce() {
        assertThat(new Downloader(cache, Duration.ofMillis(400))
                        .fetch(List.of(servedAs("silent"), servedAs("abc")), done -> {})
                        .orElseThrow())
                .startsWith("2 of 2");
        assertThat(requests).containsExactly("silent");
    }

    @Test
    void aDamagedCopyCountsAsMissing() {
        Asset asset = servedAs("abc");
        AtomicFiles.write(cache.resolve(asset.path()), "abd");
        assertThat(new Assets(List.of(asset), List.of(cache)).missing(List.of()))
                .containsExactly(asset);
    }
}
