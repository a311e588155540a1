package dev.keyproof.suite.download;

import dev.keyproof.io.AtomicFiles;
import dev.keyproof.suite.cases.Asset;
import dev.keyproof.suite.cases.Daemons;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;

/** Downloads assets into a folder, a few at once. A file appears there only whole and with the right SHA-256. */
public final class Downloader {
    static final ThreadFactory THREADS = Daemons.named("keyproof-download");

    private static final int AT_ONCE = 4;
    private static final int MOST_TRIES = 6;
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(2);

    /** Waits between tries. */
    public interface Sleeper {
        void sleep(Duration pause) throws InterruptedException;
    }

    private final Path folder;
    private final Transfer transfer;
    private final Sleeper sleeper;
    private final Map<String, Host> hosts = new ConcurrentHashMap<>();

    public Downloader(Path folder, Transfer transfer, Sleeper sleeper) {
        this.folder = folder;
        this.transfer = transfer;
        this.sleeper = sleeper;
    }

    public Downloader(Path folder) {
        this(
                folder,
                new HttpTransfer(new Proxies(System.getenv()), Duration.ofSeconds(4), Duration.ofSeconds(20)),
                pause -> Thread.sleep(pause.toMillis()));
    }

    /**
     * Fetches what it can. {@code onDone} is called on the caller's thread.
     *
     * @return one line on what is still missing and why, if anything is
     */
    public Optional<String> fetch(List<Asset> assets, Consumer<Asset> onDone) {
        ExecutorService workers = Executors.newFixedThreadPool(AT_ONCE, THREADS);
        List<String> failures = new ArrayList<>();
        try {
            List<Future<Optional<String>>> outcomes = assets.stream()
                    .map(asset -> workers.submit(() -> fetch(asset)))
                    .toList();
            for (int index = 0; index < assets.size(); index++) {
                outcomes.get(index).get().ifPresent(failures::add);
                onDone.accept(assets.get(index));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.of("the download was interrupted; the files that came whole are kept");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } finally {
            workers.shutdownNow();
        }
        return failures.stream()
                .findFirst()
                .map(first -> failures.size() + " of " + assets.size() + " files could not be downloaded; the first is "
                        + first);
    }

    private Optional<String> fetch(Asset asset) throws InterruptedException {
        Set<String> problems = new LinkedHashSet<>();
        for (String url : asset.urls()) {
            try {
                byte[] content = download(new URI(url), asset.bytes() + 1);
                if (asset.matches(content)) {
                    AtomicFiles.write(folder.resolve(asset.path()), content);
                    return Optional.empty();
                }
                problems.add(url + " sent content with another size or SHA-256");
            } catch (URISyntaxException e) {
                problems.add(url + " is a malformed address");
            } catch (Transfer.Failure e) {
                problems.add(String.valueOf(e.getMessage()));
            }
        }
        return Optional.of(
                asset.path() + ": " + (problems.isEmpty() ? "it has no address" : String.join("; ", problems)));
    }

    /** Each pause is twice the one before, or as long as the host asks. A stall is slow, so it counts as two tries. */
    private byte[] download(URI address, int mostBytes) throws Transfer.Failure, InterruptedException {
        Host host = hosts.computeIfAbsent(String.valueOf(address.getAuthority()), unused -> new Host());
        Duration backOff = Duration.ZERO;
        int tries = 0;
        while (true) {
            Duration pause = Collections.max(List.of(backOff, host.quietFor()));
            if (host.givenUp().isEmpty() && !pause.isZero()) {
                sleeper.sleep(pause);
            }
            if (host.givenUp().isPresent()) {
                throw new Transfer.Failure(
                        Transfer.Trouble.LASTING, host.givenUp().get());
            }
            try {
                byte[] content = transfer.get(address, mostBytes);
                host.delivered();
                return content;
            } catch (Transfer.Failure failure) {
                tries += failure.trouble() == Transfer.Trouble.STALLED ? 2 : 1;
                note(host, failure, tries);
                backOff = Collections.max(List.of(FIRST_PAUSE.multipliedBy(1L << (tries - 1)), failure.retryAfter()));
            }
        }
    }

    /** Throws the failure if there is to be no further try. */
    private static void note(Host host, Transfer.Failure failure, int tries) throws Transfer.Failure {
        if (failure.retryAfter().compareTo(LONGEST_PAUSE) > 0) {
            host.giveUp(failure.getMessage() + ", and asks to be tried again in "
                    + failure.retryAfter().toMinutes() + " minutes");
            return;
        }
        if (failure.trouble() == Transfer.Trouble.BARRED) {
            host.giveUp(String.valueOf(failure.getMessage()));
            throw failure;
        }
        host.failed(failure, tries);
        if (failure.trouble() == Transfer.Trouble.LASTING) {
            throw failure;
        }
        if (tries >= MOST_TRIES) {
            host.lost(String.valueOf(failure.getMessage()));
            throw failure;
        }
    }
}
