package dev.keyproof.suite.download;

import java.net.HttpURLConnection;
import java.net.URLConnection;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A proxy's refusal of CONNECT. It is a URLConnection so that its dates are parsed as those of any other answer. */
final class TunnelRefusal extends URLConnection {
    private static final Pattern STATUS = Pattern.compile("HTTP/\\S+ +(\\d{3})\\b");

    private final int status;
    private final String head;

    private TunnelRefusal(int status, String head) {
        super(null);
        this.status = status;
        this.head = head;
    }

    /** {@code head} is a status line and headers. */
    static Optional<TunnelRefusal> in(String head) {
        return Optional.of(STATUS.matcher(head))
                .filter(Matcher::lookingAt)
                .map(line -> Integer.parseInt(line.group(1)))
                .filter(status -> status != HttpURLConnection.HTTP_OK)
                .map(status -> new TunnelRefusal(status, head));
    }

    int status() {
        return status;
    }

    @Override
    public @Nullable String getHeaderField(String name) {
        return head.lines()
                .filter(line -> line.regionMatches(true, 0, name + ":", 0, name.length() + 1))
                .map(line -> line.substring(name.length() + 1).strip())
                .findFirst()
                .orElse(null);
    }

    @Override
    public void connect() {
        // The answer is already here.
    }
}
