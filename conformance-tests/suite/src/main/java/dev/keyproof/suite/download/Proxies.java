package dev.keyproof.suite.download;

import dev.keyproof.io.InputException;
import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLConnection;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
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

    /** The proxy that a variable names, or else the only one that Java's own settings do. */
    private Optional<Proxy> chosen(URI address) {
        if (!HttpTransfer.isHttp(address)) {
            return Optional.empty();
        }
        return forAddress(address)
                .map(Proxies::proxyAt)
                .or(() -> Optional.ofNullable(ProxySelector.getDefault())
                        .map(selector -> selector.select(address))
                        .filter(all -> all.size() == 1 && all.get(0).type() == Proxy.Type.HTTP)
                        .map(all -> all.get(0)));
    }

    private static Proxy proxyAt(URI proxy) {
        boolean socks = proxy.getScheme().startsWith("socks");
        int port = proxy.getPort() >= 0 ? proxy.getPort() : socks ? 1080 : 80;
        return new Proxy(
                socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy.getHost(), port));
    }

    /** What a message calls the proxy for this address. */
    Optional<String> nameFor(URI address) {
        return chosen(address).map(proxy -> "the proxy " + ((InetSocketAddress) proxy.address()).getHostString());
    }

    /** What a message says of a proxy that answers 407. */
    String wantOfLogin(URI address) {
        return forAddress(address)
                .map(proxy -> proxy.getUserInfo() == null
                        ? " needs a login; give its address as http://USER:PASSWORD@HOST:PORT"
                        : " does not accept the login in its address")
                .orElse(" needs a login");
    }

    /** The proxy that is sent CONNECT for this address, if one is. */
    Optional<InetSocketAddress> tunnelFor(URI address) {
        return chosen(address)
                .filter(proxy -> proxy.type() == Proxy.Type.HTTP && "https".equalsIgnoreCase(address.getScheme()))
                .map(proxy -> (InetSocketAddress) proxy.address());
    }

    /** {@code standIn} leads to the proxy of {@link #tunnelFor}. */
    URLConnection open(URI address, Optional<Proxy> standIn) throws IOException {
        Optional<URI> named = HttpTransfer.isHttp(address) ? forAddress(address) : Optional.empty();
        Optional<Proxy> proxy = standIn.or(() -> named.map(Proxies::proxyAt));
        if (proxy.isEmpty()) {
            return address.toURL().openConnection();
        }
        Optional<String> login = named.map(URI::getUserInfo);
        if (login.isPresent()) {
            // Java sends no Basic login for a tunnel unless told to, and reads this before its first connection.
            System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        }
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection(proxy.get());
        login.map(Proxies::loginFor)
                .or(() -> tunnelFor(address).map(Proxies::defaultLoginFor))
                .ifPresent(connection::setAuthenticator);
        return connection;
    }

    /** It answers once. Java would send a wrong password twenty times, which can lock an account. */
    private static Authenticator loginFor(String userAndPassword) {
        String[] parts = userAndPassword.split(":", 2);
        AtomicBoolean given = new AtomicBoolean();
        return new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                return getRequestorType() == RequestorType.PROXY && !given.getAndSet(true)
                        ? new PasswordAuthentication(parts[0], (parts.length > 1 ? parts[1] : "").toCharArray())
                        : null;
            }
        };
    }

    /** Asks Java's default authenticator about the proxy itself, where Java would name its stand-in. */
    private static Authenticator defaultLoginFor(InetSocketAddress proxy) {
        return new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                return getRequestorType() == RequestorType.PROXY
                        ? requestPasswordAuthentication(
                                proxy.getHostString(),
                                proxy.getAddress(),
                                proxy.getPort(),
                                getRequestingProtocol(),
                                getRequestingPrompt(),
                                getRequestingScheme(),
                                getRequestingURL(),
                                RequestorType.PROXY)
                        : null;
            }
        };
    }
}
