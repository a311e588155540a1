package dev.keyproof.suite;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.keyproof.suite.cases.Asset;
import dev.keyproof.suite.download.Downloader;
import dev.keyproof.suite.download.HttpTransfer;
import dev.keyproof.suite.download.Proxies;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Authenticator;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The proxy and the host behind it are started here, on loopback. Pauses are recorded, and not waited out. */
class ProxyTest {
    private static final String SHA_256_OF_ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    private static final Duration PATIENT = Duration.ofMinutes(10);
    private static final String STORE_PASSWORD = "for-this-test";
    private static final String OPEN = "200 OK";
    private static final String LOG_IN = "407 Log in\r\nProxy-Authenticate: Basic realm=\"office\"";

    private static Path keys;
    private static HttpsServer host;

    @TempDir
    Path cache;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<Duration> pauses = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private ServerSocket proxy;

    @BeforeAll
    static void startHost(@TempDir Path folder) throws Exception {
        keys = folder.resolve("keys.p12");
        String options = "-genkeypair -keyalg EC -dname CN=localhost -storepass " + STORE_PASSWORD + " -keystore";
        List<String> arguments = new ArrayList<>(List.of(options.split(" ")));
        arguments.add(keys.toString());
        run("keytool", arguments);
        char[] password = STORE_PASSWORD.toCharArray();
        KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(KeyStore.getInstance(keys.toFile(), password), password);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(managers.getKeyManagers(), null, null);

        host = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        host.setHttpsConfigurator(new HttpsConfigurator(tls));
        host.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, 3);
            exchange.getResponseBody().write("abc".getBytes(ISO_8859_1));
            exchange.close();
        });
        host.start();
    }

    @AfterAll
    static void stopHost() {
        host.stop(0);
    }

    @BeforeEach
    void listen() throws IOException {
        proxy = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    }

    @AfterEach
    void stop() throws IOException {
        proxy.close();
        threads.shutdownNow();
    }

    /** {@code answers} gives the status and headers for the head of a request. */
    private void proxyAnswers(UnaryOperator<String> answers) {
        inBackground(() -> {
            while (true) {
                Socket client = proxy.accept();
                inBackground(() -> answer(client, answers));
            }
        });
    }

    /** Whatever is asked for, a tunnel leads to this test's host. */
    private void answer(Socket client, UnaryOperator<String> answers) throws IOException {
        try (client) {
            String head = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1))
                    .lines()
                    .takeWhile(line -> !line.isEmpty())
                    .collect(Collectors.joining("\n"));
            if (head.isEmpty()) {
                return;
            }
            requests.add(head);
            String answer = answers.apply(head);
            String end = answer.equals(OPEN) ? "" : "\r\nContent-Length: 0\r\nConnection: close";
            client.getOutputStream().write(("HTTP/1.1 " + answer + end + "\r\n\r\n").getBytes(ISO_8859_1));
            if (answer.equals(OPEN)) {
                try (Socket onward = new Socket()) {
                    onward.connect(host.getAddress());
                    inBackground(() -> onward.getInputStream().transferTo(client.getOutputStream()));
                    client.getInputStream().transferTo(onward.getOutputStream());
                }
            }
        }
    }

    private interface Talk {
        void run() throws IOException;
    }

    private void inBackground(Talk talk) {
        threads.execute(() -> {
            try {
                talk.run();
            } catch (IOException closed) {
                // Closing a socket is what ends each of these threads.
            }
        });
    }

    private void proxyWantsLogin() {
        String login = Base64.getEncoder().encodeToString("me:secret".getBytes(ISO_8859_1));
        proxyAnswers(head -> head.contains(": Basic " + login) ? OPEN : LOG_IN);
    }

    private static String address(String scheme) {
        return scheme + "://localhost:" + host.getAddress().getPort() + "/abc";
    }

    private String proxyAddress(String login) {
        return "http://" + login + "localhost:" + proxy.getLocalPort();
    }

    private static Optional<String> fetch(
            Path folder, String address, int files, String proxy, Downloader.Sleeper sleeper) {
        List<Asset> assets = IntStream.range(0, files)
                .mapToObj(index -> new Asset(index + ".bin", 3, SHA_256_OF_ABC, "CC0", "Tests", List.of(address)))
                .toList();
        HttpTransfer transfer = new HttpTransfer(new Proxies(Map.of("all_proxy", proxy)), PATIENT, PATIENT);
        return new Downloader(folder, transfer, sleeper).fetch(assets, done -> {});
    }

    private String failureOf(String scheme, int files) {
        return fetch(cache, address(scheme), files, proxyAddress(""), pauses::add)
                .orElseThrow();
    }

    private static String run(String program, List<String> arguments) throws Exception {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", program).toString());
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    /** Java reads once whom to trust and which logins to send, so these downloads have a process of their own. */
    private String fetchApart(String scheme, String proxyAddress, String... javaOptions) throws Exception {
        List<String> arguments = new ArrayList<>(List.of(javaOptions));
        arguments.addAll(List.of(
                "-Djavax.net.ssl.trustStore=" + keys,
                "-Djavax.net.ssl.trustStorePassword=" + STORE_PASSWORD,
                "-cp",
                System.getProperty("java.class.path"),
                Apart.class.getName(),
                cache.toString(),
                address(scheme),
                proxyAddress));
        return run("java", arguments);
    }

    static final class Apart {
        private Apart() {}

        public static void main(String[] arguments) {
            Authenticator.setDefault(new Authenticator() {
                @Override
                protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                    return getRequestingPort() == Integer.getInteger("https.proxyPort", 0)
                            ? new PasswordAuthentication("me", "secret".toCharArray())
                            : null;
                }
            });
            Downloader.Sleeper noted = pause -> System.out.println("waited " + pause.toSeconds() + " s");
            System.out.println(fetch(Path.of(arguments[0]), arguments[1], 1, arguments[2], noted)
                    .orElse("fetched"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"http", "https"})
    void aProxyThatWantsALoginIsNamedAndAskedNoMore(String scheme) {
        proxyWantsLogin();

        assertThat(failureOf(scheme, 100))
                .contains("100 of 100", "the proxy localhost needs a login", "USER:PASSWORD@", "HTTP 407")
                .doesNotContain("network");
        assertThat(requests).as("one for each file under way").hasSizeBetween(1, 4);
        assertThat(pauses).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "http, Retry-After: 40",
        "https, Retry-After: 40",
        "https, retry-after:40",
        "https, 'Date: Mon, 01 Jan 2024 00:00:00 GMT|Retry-After: Mon, 01 Jan 2024 00:00:40 GMT'"
    })
    void aBusyProxyIsGivenTheWaitThatItAsksFor(String scheme, String headers) {
        proxyAnswers(head -> "503 Busy\r\n" + headers.replace("|", "\r\n"));

        assertThat(failureOf(scheme, 1)).contains("is busy (HTTP 503)").doesNotContain("network");
        assertThat(pauses).hasSize(5).containsOnly(Duration.ofSeconds(40));
        assertThat(requests).as("none but the six tries").hasSize(6);
    }

    @ParameterizedTest
    @CsvSource({
        "503 Busy|Retry-After: 3600, 'is busy (HTTP 503), and asks to be tried again in 60 minutes'",
        "403 Forbidden, refuses to connect to localhost"
    })
    void aRefusalThatNoPauseWouldMendIsNamed(String answer, String words) {
        proxyAnswers(head -> answer.replace("|", "\r\n"));

        assertThat(failureOf("https", 1))
                .contains("the proxy localhost " + words)
                .doesNotContain("network");
        assertThat(requests).hasSize(1);
        assertThat(pauses).isEmpty();
    }

    @Test
    void aProxyThatIsNotThereIsNamed() throws IOException {
        proxy.close();

        assertThat(failureOf("https", 1))
                .contains("through the proxy localhost", "ConnectException", "is there a network?");
    }

    @Test
    void aCertificateThatIsNotTrustedIsNotBlamedOnTheNetwork() {
        proxyAnswers(head -> OPEN);

        assertThat(failureOf("https", 1)).contains("gives no secure connection").doesNotContain("network");
        assertThat(cache).isEmptyDirectory();
    }

    @Test
    void theFileComesOnceTheProxyHasRecovered() throws Exception {
        proxyAnswers(head -> requests.size() == 1 ? "503 Busy\r\nRetry-After: 30" : OPEN);

        assertThat(fetchApart("https", proxyAddress(""))).containsSubsequence("waited 30 s", "fetched");
        assertThat(cache.resolve("0.bin")).hasContent("abc");
    }

    @Test
    void aLoginInTheProxysAddressOpensTheTunnel() throws Exception {
        proxyWantsLogin();

        assertThat(fetchApart("https", proxyAddress("me:secret@"))).contains("fetched");
        assertThat(cache.resolve("0.bin")).hasContent("abc");
    }

    @ParameterizedTest
    @ValueSource(strings = {"http", "https"})
    void aWrongPasswordIsSentOnceAndNeverShown(String scheme) throws Exception {
        proxyWantsLogin();

        assertThat(fetchApart(scheme, proxyAddress("me:mistyped@")))
                .contains("the proxy localhost does not accept the login")
                .doesNotContain("mistyped");
        assertThat(requests).filteredOn(head -> head.contains(": Basic ")).hasSize(1);
    }

    @Test
    void javasOwnSettingsGiveTheProxyAndItsLogin() throws Exception {
        proxyWantsLogin();

        assertThat(fetchApart(
                        "https",
                        "",
                        "-Dhttps.proxyHost=localhost",
                        "-Dhttps.proxyPort=" + proxy.getLocalPort(),
                        "-Dhttp.nonProxyHosts=",
                        "-Djdk.http.auth.tunneling.disabledSchemes="))
                .contains("fetched");
        assertThat(requests).last().asString().startsWith("CONNECT").containsIgnoringCase("Proxy-Authorization");
    }
}
