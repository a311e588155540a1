package dev.keyproof.suite.download;

import dev.keyproof.suite.results.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URLConnection;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;

/**
 * Gets an address, through redirects and a proxy.
 *
 * @param toConnect how long a connection may take, with the look-up of its host's name
 * @param silence how long a host may say nothing
 */
public record HttpTransfer(Proxies proxies, Duration toConnect, Duration silence) implements Transfer {
    private static final int MOST_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Set<Integer> BUSY = Set.of(408, 425, 429, 500, 502, 503, 504);

    static boolean isHttp(URI address) {
        return String.valueOf(address.getScheme()).matches("(?i)https?");
    }

    @Override
    public byte[] get(URI address, int mostBytes) throws Failure {
        URI next = address;
        try {
            for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
                URLConnection connection = connect(next, hop > 0);
                if (!(connection instanceof HttpURLConnection http)
                        || http.getResponseCode() == HttpURLConnection.HTTP_OK) {
                    return body(connection, mostBytes);
                }
                try {
                    next = redirect(next, http);
                } finally {
                    http.disconnect();
                }
            }
            throw new Failure(Trouble.LASTING, address + " redirects more than " + MOST_REDIRECTS + " times");
        } catch (SocketTimeoutException e) {
            throw new Failure(Trouble.STALLED, next + " stopped answering");
        } catch (IOException e) {
            throw new Failure(Trouble.PASSING, next + " broke off: " + e.getMessage());
        } catch (IllegalArgumentException e) {
            throw new Failure(Trouble.LASTING, next + " is, or leads to, a malformed address");
        }
    }

    private static byte[] body(URLConnection connection, int mostBytes) throws IOException {
        try (InputStream body = connection.getInputStream()) {
            byte[] content = body.readNBytes(mostBytes);
            if (content.length < Math.min(connection.getContentLengthLong(), mostBytes)) {
                throw new IOException("only " + content.length + " bytes came");
            }
            return content;
        }
    }

    /** Where an answer other than 200 leads. */
    private URI redirect(URI from, HttpURLConnection answer) throws Failure, IOException {
        int status = answer.getResponseCode();
        String location = answer.getHeaderField("Location");
        if (REDIRECTS.contains(status) && location != null && isHttp(from.resolve(location))) {
            return from.resolve(location);
        }
        throw refused(
                status,
                answer,
                from.toString(),
                status == HttpURLConnection.HTTP_NOT_FOUND ? " does not exist" : " was not sent",
                from);
    }

    /** {@code who} is the subject of the message, and {@code otherwise} its predicate if no later try would help. */
    private Failure refused(int status, URLConnection answer, String who, String otherwise, URI address) {
        String code = " (HTTP " + status + ")";
        if (status == HttpURLConnection.HTTP_PROXY_AUTH) {
            return new Failure(
                    Trouble.BARRED, proxies.nameFor(address).orElse("a proxy") + proxies.wantOfLogin(address) + code);
        }
        if (BUSY.contains(status)
                || (status == HttpURLConnection.HTTP_FORBIDDEN && answer.getHeaderField("Retry-After") != null)) {
            return new Failure(Trouble.PASSING, who + " is busy" + code, waitAskedBy(answer));
        }
        return new Failure(Trouble.LASTING, who + otherwise + code);
    }

    /** Retry-After holds seconds or a date. A date counts from the host's own clock, where it gives that. */
    private static Duration waitAskedBy(URLConnection answer) {
        String value = Objects.requireNonNullElse(answer.getHeaderField("Retry-After"), "")
                .strip();
        if (value.matches("\\d{1,9}")) {
            return Duration.ofSeconds(Long.parseLong(value));
        }
        long now = answer.getHeaderFieldDate("Date", System.currentTimeMillis());
        return Duration.ofMillis(Math.max(0, answer.getHeaderFieldDate("Retry-After", now) - now));
    }

    private URLConnection connect(URI address, boolean redirected) throws IOException, Failure {
        Optional<InetSocketAddress> proxy = proxies.tunnelFor(address);
        try (TunnelRelay relay = proxy.isPresent() ? new TunnelRelay(proxy.get(), toConnect) : null) {
            Optional<TunnelRelay> tunnel = Optional.ofNullable(relay);
            try {
                return connected(proxies.open(address, tunnel.map(TunnelRelay::standIn)));
            } catch (ExecutionException | TimeoutException e) {
                Optional<TunnelRefusal> refusal = tunnel.flatMap(TunnelRelay::refusal);
                if (refusal.isPresent()) {
                    throw refused(
                            refusal.get().status(),
                            refusal.get(),
                            proxies.nameFor(address).orElseThrow(),
                            " refuses to connect to " + address.getAuthority(),
                            address);
                }
                throw unreachable(
                        address,
                        redirected,
                        tunnel.flatMap(TunnelRelay::unreached).or(() -> Optional.ofNullable(e.getCause())));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new Failure(Trouble.LASTING, "the download was interrupted");
            }
        }
    }

    /** The connection's own timeout does not cover looking up the host's name, so it connects on another thread. */
    private URLConnection connected(URLConnection connection)
            throws ExecutionException, TimeoutException, InterruptedException {
        connection.setConnectTimeout((int) toConnect.toMillis());
        connection.setReadTimeout((int) silence.toMillis());
        if (connection instanceof HttpURLConnection http) {
            // Java follows neither a 308 nor a change of scheme.
            http.setInstanceFollowRedirects(false);
        }
        FutureTask<URLConnection> attempt = new FutureTask<>(() -> {
            connection.connect();
            return connection;
        });
        Downloader.THREADS.newThread(attempt).start();
        return attempt.get(toConnect.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Whoever took part in a failed TLS handshake was on a network, so that is not asked about. */
    private Failure unreachable(URI address, boolean redirected, Optional<Throwable> cause) {
        if (!isHttp(address)) {
            return new Failure(Trouble.LASTING, address + " cannot be read");
        }
        boolean answered = cause.filter(SSLException.class::isInstance).isPresent();
        return new Failure(
                redirected ? Trouble.LASTING : Trouble.UNREACHABLE,
                address.getAuthority()
                        + (answered ? " gives no secure connection" : " cannot be reached")
                        + proxies.nameFor(address)
                                .map(proxy -> " through " + proxy)
                                .orElse("")
                        + cause.map(why -> " (" + why + ")").orElse("")
                        + (answered ? "" : "; is there a network?"));
    }
}
