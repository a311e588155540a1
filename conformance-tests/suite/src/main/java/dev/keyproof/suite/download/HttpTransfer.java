package dev.keyproof.suite.download;

import dev.keyproof.suite.results.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URLConnection;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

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
    private static URI redirect(URI from, HttpURLConnection answer) throws Failure, IOException {
        int status = answer.getResponseCode();
        String location = answer.getHeaderField("Location");
        if (REDIRECTS.contains(status) && location != null && isHttp(from.resolve(location))) {
            return from.resolve(location);
        }
        String retryAfter = answer.getHeaderField("Retry-After");
        if (BUSY.contains(status) || (status == HttpURLConnection.HTTP_FORBIDDEN && retryAfter != null)) {
            throw new Failure(Trouble.PASSING, from + " is busy (HTTP " + status + ")", waitAskedBy(answer));
        }
        throw new Failure(
                Trouble.LASTING,
                from
                        + switch (status) {
                            case HttpURLConnection.HTTP_NOT_FOUND -> " does not exist";
                            case HttpURLConnection.HTTP_PROXY_AUTH -> " needs a login to the proxy";
                            default -> " was not sent";
                        }
                        + " (HTTP " + status + ")");
    }

    /** Retry-After holds seconds or a date. A date counts from the host's own clock, where it gives that. */
    private static Duration waitAskedBy(HttpURLConnection answer) {
        String value = Objects.requireNonNullElse(answer.getHeaderField("Retry-After"), "")
                .strip();
        if (value.matches("\\d{1,9}")) {
            return Duration.ofSeconds(Long.parseLong(value));
        }
        long now = answer.getHeaderFieldDate("Date", System.currentTimeMillis());
        return Duration.ofMillis(Math.max(0, answer.getHeaderFieldDate("Retry-After", now) - now));
    }

    /** The connection's own timeout does not cover looking up the host's name, so it connects on another thread. */
    private URLConnection connect(URI address, boolean redirected) throws IOException, Failure {
        URLConnection connection = proxies.open(address);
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
        try {
            return attempt.get(toConnect.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            if (!isHttp(address)) {
                throw new Failure(Trouble.LASTING, address + " cannot be read");
            }
            throw new Failure(
                    redirected ? Trouble.LASTING : Trouble.UNREACHABLE,
                    address.getAuthority() + " cannot be reached"
                            + proxies.forAddress(address)
                                    .map(proxy -> " through the proxy " + proxy.getHost())
                                    .orElse("")
                            + (e.getCause() == null ? "" : " (" + e.getCause() + ")") + "; is there a network?");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure(Trouble.LASTING, "the download was interrupted");
        }
    }
}
