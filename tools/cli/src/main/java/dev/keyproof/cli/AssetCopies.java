package dev.keyproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputException;
import dev.keyproof.suite.cases.Asset;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.ArchiveException;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.ArchiveStreamFactory;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** Takes assets from a folder or an archive. They are known by their content, so no name or layout matters. */
final class AssetCopies {
    private final Path cache;
    private final List<Asset> wanted;

    private AssetCopies(Path cache, List<Asset> wanted) {
        this.cache = cache;
        this.wanted = new ArrayList<>(wanted);
    }

    /** Copies into the cache what the source has, and returns the rest. */
    static List<Asset> copy(Path source, List<Asset> wanted, Path cache) {
        AssetCopies copies = new AssetCopies(cache, wanted);
        try {
            if (Files.isDirectory(source)) {
                copies.fromFolder(source);
            } else {
                copies.fromArchive(source);
            }
        } catch (EOFException | ZipException e) {
            throw new InputException(source.toString(), "the archive is damaged or truncated");
        } catch (ArchiveException e) {
            throw new InputException(source.toString(), "expected a folder, or a .zip, .tar or .tar.gz archive");
        } catch (IOException e) {
            throw InputException.cannot("read", source, e);
        } catch (UncheckedIOException e) {
            throw InputException.cannot("read", source, Objects.requireNonNull(e.getCause()));
        }
        return copies.wanted;
    }

    private void fromFolder(Path folder) throws IOException {
        try (Stream<Path> below = Files.walk(folder.toRealPath())) {
            for (Path file : below.filter(Files::isRegularFile).toList()) {
                long size = Files.size(file);
                if (wanted.stream().anyMatch(asset -> asset.bytes() == size)) {
                    offer(Files.readAllBytes(file));
                }
            }
        }
    }

    /** A streamed zip does not tell an entry's size beforehand, so each is read up to the largest that is wanted. */
    private void fromArchive(Path file) throws IOException {
        int largest = wanted.stream().mapToInt(Asset::bytes).max().orElse(0);
        try (InputStream packed = new BufferedInputStream(Files.newInputStream(file));
                ArchiveInputStream<?> archive = open(packed)) {
            while (archive.getNextEntry() != null) {
                offer(archive.readNBytes(largest + 1));
            }
        }
    }

    private static ArchiveInputStream<?> open(InputStream packed) throws IOException {
        packed.mark(2);
        byte[] signature = packed.readNBytes(2);
        packed.reset();
        InputStream plain = GzipCompressorInputStream.matches(signature, signature.length)
                ? new BufferedInputStream(new GzipCompressorInputStream(packed))
                : packed;
        String kind = ArchiveStreamFactory.detect(plain);
        return kind.equals(ArchiveStreamFactory.ZIP)
                ? new ZipArchiveInputStream(plain, UTF_8.name(), true, true)
                : new ArchiveStreamFactory().createArchiveInputStream(kind, plain);
    }

    private void offer(byte[] content) {
        List<Asset> found =
                wanted.stream().filter(asset -> asset.matches(content)).toList();
        found.forEach(asset -> AtomicFiles.write(cache.resolve(asset.path()), content));
        wanted.removeAll(found);
    }
}
