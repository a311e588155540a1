package dev.keyproof.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.suite.cases.Asset;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.download.Downloader;
import dev.keyproof.suite.download.HttpTransfer;
import dev.keyproof.suite.download.Proxies;
import dev.keyproof.suite.download.Transfer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every address here is of a server that the test starts on loopback. Pauses are recorded, and not waited out. */
class DownloaderTest {
    private static final String SHA_256_OF_ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    private static final Duration PATIENT = Duration.ofMinutes(10);

    @TempDir
    Path cache;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<Duration> pauses = new CopyOnWriteArrayList<>();
    private final CountDownLatch fourAtOnce = new CountDownLatch(4);
    private final Semaphore halfSent = new Semaphore(0);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private HttpServer server;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", this::answer);
        server.start();
    }

    /** A path lists the answers to its first, second and later requests: a status, a mishap, or the text to send. */
    private void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath().substring(1);
        requests.add(exchange.getRequestURI().isAbsolute() ? "proxied " + path : path);
        String[] answers = path.split(",", -1);
        String[] answer =
                answers[Math.min(Math.max(Collections.frequency(requests, path), 1), answers.length) - 1].split("=", 2);
        switch (answer[0]) {
            case "silent" -> {}
            case "half", "cut" -> {
                exchange.sendResponseHeaders(200, 3);
                exchange.getResponseBody().write('a');
                exchange.getResponseBody().flush();
                halfSent.release();
                if (answer[0].equals("cut")) {
                    exchange.close();
                }
            }
            case "together" -> {
                fourAtOnce.countDown();
                assertThatCode(fourAtOnce::await).doesNotThrowAnyException();
                send(exchange, 200, "abc");
            }
            case "loop" -> send(exchange, 302, "Location", "/loop");
            case "local" -> send(exchange, 302, "Location", cache.toUri().toString());
            case "dated" ->
                send(
                        exchange,
                        503,
                        "Retry-After",
                        DateTimeFormatter.RFC_1123_DATE_TIME.format(
                                ZonedDateTime.now(ZoneOffset.UTC).plusHours(9)));
            case "301", "302", "303", "307", "308" -> send(exchange, Integer.parseInt(answer[0]), "Location", "abc");
            case "404", "429", "503" ->
                send(exchange, Integer.parseInt(answer[0]), "Retry-After", answer.length > 1 ? answer[1] : "");
            default -> send(exchange, 200, answer[0]);
        }
    }

    private static void send(HttpExchange exchange, int status, String header, String value) throws IOException {
        exchange.getResponseHeaders().add(header, value);
        send(exchange, status, "no");
    }

    private static void send(HttpExchange exchange, int status, String text) throws IOException {
        exchange.sendResponseHeaders(status, text.length());
        exchange.getResponseBody().write(text.getBytes(UTF_8));
        exchange.close();
    }

    @AfterEach
    void stop() {
        server.stop(0);
        threads.shutdownNow();
    }

    private String here() {
        return "http://localhost:" + server.getAddress().getPort();
    }

    private static Asset asset(String name, List<String> urls) {
        return new Asset(name, 3, SHA_256_OF_ABC, "CC0", "Tests", urls);
    }

    private Asset servedAs(String... paths) {
        return asset(
                "a.bin", Arrays.stream(paths).map(path -> here() + "/" + path).toList());
    }

    private static List<Asset> many(int count, IntFunction<String> url) {
        return IntStream.range(0, count)
                .mapToObj(index -> asset(index + ".bin", List.of(url.apply(index))))
                .toList();
    }

    /** Only the address that never answers is given little time. */
    private Optional<String> fetch(List<Asset> assets, Map<String, String> variables) {
        Transfer transfer = (address, most) -> new HttpTransfer(
                        new Proxies(variables),
                        PATIENT,
                        address.toString().endsWith("silent") ? Duration.ofMillis(50) : PATIENT)
                .get(address, most);
        return new Downloader(cache, transfer, pauses::add).fetch(assets, done -> {});
    }

    private Optional<String> fetch(Asset asset) {
        return fetch(List.of(asset), Map.of());
    }

    @Test
    void addressesAreTriedInOrderUntilTheHashIsRight() {
        assertThat(fetch(servedAs("404", "abd", "abcd", "a b", "abc", "never"))).isEmpty();
        assertThat(requests).containsExactly("404", "abd", "abcd", "abc");
        assertThat(cache.resolve("a.bin")).hasContent("abc");
    }

    @ParameterizedTest
    @CsvSource({
        "abd, SHA-256",
        "404, does not exist",
        "503, HTTP 503",
        "loop, redirects more than",
        "local, HTTP 302",
        "cut, broke off",
        "429=3600, in 60 minutes",
        "dated, asks to be tried again"
    })
    void aFailureIsNamedAndLeavesNoFile(String path, String words) {
        assertThat(fetch(servedAs(path)).orElseThrow()).contains("a.bin", words);
        assertThat(cache).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"301", "302", "303", "307", "308", "cut,abc"})
    void redirectsAreFollowedAndABrokenReplyIsAskedForAgain(String path) {
        assertThat(fetch(servedAs(path))).isEmpty();
        assertThat(cache.resolve("a.bin")).hasContent("abc");
    }

    @Test
    void pausesDoubleUnlessTheHostAsksForLonger() {
        assertThat(fetch(servedAs("503,429,503,429=30,abc"))).isEmpty();
        assertThat(pauses).extracting(Duration::toSeconds).containsExactly(1L, 2L, 4L, 30L);
    }

    @Test
    void oneStalledFileCostsNoOther() {
        assertThat(fetch(many(9, index -> here() + (index == 0 ? "/silent" : "/abc")), Map.of())
                        .orElseThrow())
                .startsWith("1 of 9")
                .contains("stopped answering");
        assertThat(cache.toFile().list()).hasSize(8);
    }

    @Test
    void aHostThatFailsEveryFileIsGivenUp() {
        assertThat(fetch(many(100, index -> here() + "/503"), Map.of()).orElseThrow())
                .startsWith("100 of 100");
        assertThat(requests)
                .as("six tries of the four lost files, and of those under way")
                .hasSizeBetween(24, 48);
    }

    @Test
    void aHostThatCannotBeReachedIsGivenUpAfterOnePause() {
        String closed = here();
        server.stop(0);

        assertThat(fetch(many(100, index -> closed + "/abc"), Map.of()).orElseThrow())
                .contains("100 of 100", "is there a network?");
        assertThat(pauses).hasSizeBetween(1, 4).containsOnly(Duration.ofSeconds(1));
    }

    @Test
    void fourFilesComeAtOnce() {
        assertThat(fetch(many(4, index -> here() + "/together"), Map.of())).isEmpty();
    }

    @Test
    void theProxyVariablesAreHonoured() {
        assertThat(fetch(List.of(servedAs("abc")), Map.of("HTTP_PROXY", here())))
                .isEmpty();
        assertThat(fetch(List.of(servedAs("abc")), Map.of("all_proxy", here(), "NO_PROXY", "example.org, localhost")))
                .isEmpty();

        assertThat(requests).containsExactly("proxied abc", "abc");
        assertThatThrownBy(() -> fetch(List.of(servedAs("abc")), Map.of("http_proxy", "http://me:secret@")))
                .hasMessageContaining("$HTTP_PROXY")
                .hasMessageNotContaining("secret");
    }

    @Test
    void httpsGoesThroughATunnel() throws Exception {
        String address = here().replace("http", "https");
        try (ServerSocket proxy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Future<String> asked = threads.submit(() -> {
                try (proxy;
                        Socket client = proxy.accept()) {
                    return new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8)).readLine();
                }
            });

            assertThat(fetch(
                                    many(1, index -> address + "/abc"),
                                    Map.of("HTTPS_PROXY", "localhost:" + proxy.getLocalPort()))
                            .orElseThrow())
                    .contains("through the proxy localhost");
            assertThat(asked.get())
                    .startsWith("CONNECT localhost:" + server.getAddress().getPort());
        }
    }

    @Test
    void anInterruptionLeavesNoPartOfAFile() throws Exception {
        FutureTask<Optional<String>> outcome = new FutureTask<>(() -> fetch(servedAs("half,abc")));
        Thread fetching = new Thread(outcome);
        fetching.start();
        halfSent.acquire();
        fetching.interrupt();

        assertThat(outcome.get().orElseThrow()).contains("interrupted");
        assertThat(cache).isEmptyDirectory();
        assertThat(fetch(servedAs("half,abc"))).isEmpty();
    }

    @Test
    void aDamagedCopyCountsAsMissing() {
        Asset asset = servedAs("abc");
        AtomicFiles.write(cache.resolve(asset.path()), "abd");

        assertThat(new Assets(List.of(asset), List.of(cache)).missing(List.of()))
                .containsExactly(asset);
    }
}
