package dev.keyproof.suite.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputException;
import dev.keyproof.io.InputFiles;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.io.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * The files of one kind that Keyproof has written into a folder which may hold a user's files too. A record in the hidden folder
 * {@code .keyproof} has the hash of each, so a file that the user has changed since counts as the user's. Only files that match the
 * record are ever replaced or removed.
 */
public final class WrittenFiles {
    static final String HIDDEN_FOLDER = ".keyproof";
    private static final int FORMAT_VERSION = 1;

    private final Path folder;
    private final Path record;

    /** By path from the folder. A file has two hashes while it is being replaced, so an interruption leaves it known. */
    private final Map<String, Set<String>> hashes = new TreeMap<>();

    /** Reads the record, if there is one. {@code kind} is a word that keeps apart, say, an export and results in one folder. */
    public WrittenFiles(Path folder, String kind) {
        this.folder = folder;
        this.record = folder.resolve(HIDDEN_FOLDER).resolve("written-" + kind + ".json");
        if (Files.exists(record)) {
            Json.read(record)
                    .requireVersion(FORMAT_VERSION)
                    .get("files")
                    .required()
                    .members()
                    .forEach((path, known) -> {
                        if (!isRelativePath(path)) {
                            throw known.error("the name must be a relative path with no \"..\"");
                        }
                        hashes.put(path, new TreeSet<>(known.list(JsonPlace::text)));
                    });
        }
    }

    /** Whether a path stays below the folder that it starts from. */
    public static boolean isRelativePath(String path) {
        return !path.startsWith("/")
                && !path.contains("\\")
                && !path.contains(":")
                && !path.contains("\0")
                && !List.of(path.split("/", -1)).contains("..");
    }

    public boolean isRecorded() {
        return Files.exists(record);
    }

    /** Whether both were read from the same record, so that nothing was written in between. */
    public boolean isSameAs(WrittenFiles other) {
        return hashes.equals(other.hashes);
    }

    /** Takes these files, as they are now, for Keyproof's. Releases before 0.3.0 kept no record. */
    public void adopt(Collection<String> paths) {
        paths.forEach(path -> hashOnDisk(path).ifPresent(hash -> note(path, hash)));
    }

    /** Whether a file can be written there without replacing anything of the user's. */
    public boolean isFree(String path) {
        return !Files.exists(folder.resolve(path), LinkOption.NOFOLLOW_LINKS) || isOwn(path);
    }

    /** The same, or the file has this very content already. */
    public boolean isFreeFor(String path, byte[] content) {
        return isFree(path) || holds(path, content);
    }

    public void requireFree(Collection<String> paths) {
        paths.stream().filter(path -> !isFree(path)).findFirst().ifPresent(path -> {
            throw inTheWay(folder.resolve(path));
        });
    }

    /** The error for a user's file where a command must write. */
    public static InputException inTheWay(Path file) {
        return new InputException(
                file.toString(),
                "Keyproof did not write this file, or it has been changed since, so nothing was written; move the file, or choose another folder");
    }

    /**
     * Writes these files in their order, and removes the earlier ones that are not {@code kept}. If a user's file is in the way,
     * nothing changes. The caller holds the {@link FolderLock}.
     */
    public void replace(Map<String, byte[]> files, Predicate<String> kept) {
        Map<String, byte[]> changed = new LinkedHashMap<>(files);
        changed.entrySet().removeIf(file -> holds(file.getKey(), file.getValue()));
        requireFree(List.copyOf(changed.keySet()));
        List<String> stale = hashes.keySet().stream()
                .filter(path -> !files.containsKey(path) && !kept.test(path))
                .toList();
        changed.forEach((path, content) -> note(path, Hashes.ofText(content)));
        save();

        stale.stream().filter(this::isOwn).forEach(path -> remove(folder, path));
        changed.forEach((path, content) -> AtomicFiles.write(folder.resolve(path), content));

        stale.forEach(hashes::remove);
        files.forEach((path, content) -> hashes.replace(path, new TreeSet<>(Set.of(Hashes.ofText(content)))));
        save();
    }

    /** Removes a file, and the folders between it and {@code folder} that this leaves empty. */
    public static void remove(Path folder, String path) {
        try {
            Files.deleteIfExists(folder.resolve(path));
        } catch (IOException e) {
            throw InputException.cannot("remove", folder.resolve(path), e);
        }
        Path above = Path.of(path).getParent();
        while (above != null
                && Files.isDirectory(folder.resolve(above), LinkOption.NOFOLLOW_LINKS)
                && folder.resolve(above).toFile().delete()) {
            above = above.getParent();
        }
    }

    private boolean isOwn(String path) {
        return hashes.containsKey(path)
                && hashOnDisk(path).filter(hashes.get(path)::contains).isPresent();
    }

    private boolean holds(String path, byte[] content) {
        return hashOnDisk(path)
                .filter(hash -> hash.equals(Hashes.ofText(content)))
                .isPresent();
    }

    private void note(String path, String hash) {
        hashes.computeIfAbsent(path, unused -> new TreeSet<>()).add(hash);
    }

    /** None for anything but a plain file that can be read. Keyproof makes no links. */
    private Optional<String> hashOnDisk(String path) {
        try {
            Path file = folder.resolve(path);
            return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Files.size(file) <= InputFiles.MAX_BYTES
                    ? Optional.of(Hashes.ofText(Files.readAllBytes(file)))
                    : Optional.empty();
        } catch (IOException | InvalidPathException unreadable) {
            return Optional.empty();
        }
    }

    private void save() {
        ObjectNode json = Json.object().put("version", FORMAT_VERSION);
        ObjectNode files = json.putObject("files");
        hashes.forEach((path, known) -> files.set(path, Json.strings(known)));
        AtomicFiles.write(record, JsonWriter.pretty(json, 2));
    }
}
