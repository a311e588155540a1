package dev.keyproof.suite.download;

import dev.keyproof.io.InputException;
import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLConnection;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses a proxy by the usual environment variables. Without any, Java's own settings hold. */
public record Proxies(Map<String, String> variables) {
    /** The proxy for this address, if a variable names one and {@code no_proxy} does not exempt the host. */
    Optional<URI> forAddress(URI address) {
        String name = address.getScheme().toLowerCase(Locale.ROOT) + "_proxy";
        return isExempt(address) ? Optional.empty() : parsed(name).or(() -> parsed("all_proxy"));
    }

    private Optional<String> variable(String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .map(each -> variables.getOrDefault(each, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    /** The value may hold a password, so the error does not repeat it. */
    private Optional<URI> parsed(String name) {
        InputException malformed = new InputException(
                "$" + name.toUpperCase(Locale.ROOT), "expected an address such as http://proxy.example:3128");
        return variable(name).map(value -> {
            try {
                URI proxy = new URI(value.contains("://") ? value : "http://" + value);
                if (proxy.getHost() == null || !proxy.getScheme().matches("http|socks5?h?")) {
                    throw malformed;
                }
                return proxy;
            } catch (URISyntaxException e) {
                throw malformed;
            }
        });
    }

    private boolean isExempt(URI address) {
        String host = String.valueOf(address.getHost()).toLowerCase(Locale.ROOT);
        return variable("no_proxy").stream()
                .flatMap(list -> Arrays.stream(list.toLowerCase(Locale.ROOT).split("[,\\s]+")))
                .anyMatch(entry -> {
                    String domain = entry.replaceFirst("^\\*?\\.", "").replaceFirst(":" + address.getPort() + "$", "");
                    return entry.equals("*") || host.equals(domain) || host.endsWith("." + domain);
                });
    }

    URLConnection open(URI address) throws IOException {
        Optional<URI> proxy = HttpTransfer.isHttp(address) ? forAddress(address) : Optional.empty();
        if (proxy.isEmpty()) {
            return address.toURL().openConnection();
        }
        boolean socks = proxy.get().getScheme().startsWith("socks");
        int port = proxy.get().getPort() >= 0 ? proxy.get().getPort() : socks ? 1080 : 80;
        if (proxy.get().getUserInfo() != null) {
            // Java sends no Basic login for a tunnel unless told to, and reads this before its first connection.
            System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        }
        HttpURLConnection connection = (HttpURLConnection) address.toURL()
                .openConnection(new Proxy(
                        socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP,
                        InetSocketAddress.createUnresolved(proxy.get().getHost(), port)));
        if (proxy.get().getUserInfo() != null) {
            connection.setAuthenticator(loginFor(proxy.get().getUserInfo()));
        }
        return connection;
    }

    private static Authenticator loginFor(String userAndPassword) {
        String[] parts = userAndPassword.split(":", 2);
        return new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                return getRequestorType() == RequestorType.PROXY
                        ? new PasswordAuthentication(parts[0], (parts.length > 1 ? parts[1] : "").toCharArray())
                        : null;
            }
        };
    }
}
