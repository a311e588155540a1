package dev.keyproof.suite.download;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Passes bytes unchanged between Java's HTTP client and a proxy, to learn how the proxy answers CONNECT. Java discards
 * the headers of a refusal, and to ask again for them would ignore the very wait that they ask for.
 *
 * <p>It listens on loopback until it is closed. A tunnel that is open by then lasts until either end closes it.
 */
final class TunnelRelay implements AutoCloseable {
    private static final int LONGEST_HEAD = 1 << 16;

    private final InetSocketAddress proxy;
    private final Duration toConnect;
    private final ServerSocket listener;
    private volatile String head = "";
    private volatile @Nullable IOException unreached;

    TunnelRelay(InetSocketAddress proxy, Duration toConnect) throws IOException {
        this.proxy = proxy;
        this.toConnect = toConnect;
        listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
        Downloader.THREADS.newThread(this::listen).start();
    }

    /** What to give Java in place of the proxy. */
    Proxy standIn() {
        return new Proxy(Proxy.Type.HTTP, listener.getLocalSocketAddress());
    }

    /** The proxy's last answer, unless that opened the tunnel or was not HTTP. */
    Optional<TunnelRefusal> refusal() {
        return TunnelRefusal.in(head);
    }

    /** Why no connection to the proxy could be made, if none could. */
    Optional<Throwable> unreached() {
        return Optional.ofNullable(unreached);
    }

    /** Java connects anew for each step of a login. */
    private void listen() {
        try {
            while (true) {
                Socket client = listener.accept();
                Downloader.THREADS.newThread(() -> relay(client)).start();
            }
        } catch (IOException closed) {
            // Closing the listener is what ends this thread.
        }
    }

    private void relay(Socket client) {
        try (client;
                Socket upstream = new Socket(Proxy.NO_PROXY)) {
            head = "";
            try {
                upstream.connect(
                        new InetSocketAddress(proxy.getHostString(), proxy.getPort()), (int) toConnect.toMillis());
            } catch (IOException e) {
                unreached = e;
                return;
            }
            Downloader.THREADS.newThread(() -> forward(client, upstream)).start();
            InputStream answer = new BufferedInputStream(upstream.getInputStream());
            String read = headOf(answer);
            head = read;
            client.getOutputStream().write(read.getBytes(ISO_8859_1));
            answer.transferTo(client.getOutputStream());
        } catch (IOException broken) {
            // Java's client finds its socket closed, and reports that.
        }
    }

    private static void forward(Socket client, Socket upstream) {
        try (upstream) {
            client.getInputStream().transferTo(upstream.getOutputStream());
        } catch (IOException broken) {
            // The other direction ends too, now that the proxy's socket is closed.
        }
    }

    /** Up to and including the first empty line. */
    private static String headOf(InputStream answer) throws IOException {
        StringBuilder text = new StringBuilder();
        boolean lineIsEmpty = false;
        for (int next = answer.read(); next >= 0; next = answer.read()) {
            text.append((char) next);
            if ((next == '\n' && lineIsEmpty) || text.length() >= LONGEST_HEAD) {
                break;
            }
            lineIsEmpty = next == '\n' || (next == '\r' && lineIsEmpty);
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
