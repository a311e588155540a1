package dev.keyproof.suite.cases;

import dev.keyproof.io.AtomicFiles;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** Downloads assets into a folder. A file appears there only whole and with the right SHA-256. */
public final class Downloader {
    private final Path folder;
    private final Duration patience;
    private final Set<String> unreachableHosts = new HashSet<>();

    /** Waits {@code patience} for a connection, and six times that for more of a file. */
    public Downloader(Path folder, Duration patience) {
        this.folder = folder;
        this.patience = patience;
    }

    public Downloader(Path folder) {
        this(folder, Duration.ofSeconds(4));
    }

    /**
     * Fetches what it can. A host that cannot be reached is not tried again, so with no network this is soon over.
     *
     * @return one line on what is still missing and why, if anything is
     */
    public Optional<String> fetch(List<Asset> assets, Consumer<Asset> onDone) {
        List<String> failures = new ArrayList<>();
        for (Asset asset : assets) {
            fetch(asset).ifPresent(failures::add);
            onDone.accept(asset);
        }
        return failures.stream()
                .findFirst()
                .map(first -> failures.size() + " of " + assets.size() + " files could not be downloaded; the first is "
                        + first);
    }

    private Optional<String> fetch(Asset asset) {
        String problem = "it has no address";
        for (String url : asset.urls()) {
            try {
                byte[] content = download(URI.create(url), asset.bytes());
                if (asset.matches(content)) {
                    AtomicFiles.write(folder.resolve(asset.path()), content);
                    return Optional.empty();
                }
                problem = url + " sent content with another size or SHA-256";
            } catch (FileNotFoundException e) {
                problem = url + " does not exist";
            } catch (IOException | IllegalArgumentException e) {
                problem = String.valueOf(e.getMessage());
            }
        }
        return Optional.of(asset.path() + ": " + problem);
    }

    private byte[] download(URI address, int expectedBytes) throws IOException {
        URLConnection connection = address.toURL().openConnection();
        connection.setConnectTimeout((int) patience.toMillis());
        connection.setReadTimeout((int) patience.multipliedBy(6).toMillis());
        String host = String.valueOf(address.getAuthority());
        if (unreachableHosts.contains(host) || !connects(connection)) {
            unreachableHosts.add(host);
            throw new IOException(host + " cannot be reached; is there a network?");
        }
        try (InputStream body = connection.getInputStream()) {
            return body.readNBytes(expectedBytes + 1);
        } catch (SocketTimeoutException e) {
            unreachableHosts.add(host);
            throw new IOException(host + " stopped answering", e);
        }
    }

    /** The connection's own timeout does not cover looking up the host's name, so it connects on another thread. */
    private boolean connects(URLConnection connection) {
        FutureTask<Boolean> attempt = new FutureTask<>(() -> {
            connection.connect();
            return true;
        });
        Thread thread = new Thread(attempt, "keyproof-connect");
        thread.setDaemon(true);
        thread.start();
        try {
            return attempt.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
