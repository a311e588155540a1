package dev.keyproof.suite.cases;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.InputException;
import dev.keyproof.io.InputFiles;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.files.Hashes;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A snapshot's record of the files that it was made from. They stay where their owner keeps them.
 *
 * @param folder the snapshot's, from which the paths start
 * @param release the version of Keyproof that made it
 * @param moments how many times of each clip are sampled; none for every key and segment
 * @param entries by the name that cases give as their input
 */
public record OwnFiles(Path folder, String release, OptionalInt moments, boolean images, Map<String, Entry> entries) {
    public static final String FILE = "snapshot.json";

    private static final int FORMAT_VERSION = 1;

    /** It did not write its version down. */
    private static final String FIRST_RELEASE = "0.2.0";

    /** The SHA-256 of a model and of each of its buffers, by their paths; the model is first. */
    public record Entry(Map<String, String> hashes) {
        public String path() {
            return hashes.keySet().iterator().next();
        }
    }

    /** None if the folder holds no snapshot. */
    public static Optional<OwnFiles> in(Path folder) {
        return Optional.of(folder.resolve(FILE)).filter(Files::exists).map(file -> {
            JsonPlace json = Json.read(file).requireVersion(FORMAT_VERSION);
            Map<String, Entry> entries = new TreeMap<>();
            json.get("files").required().members().forEach((name, files) -> {
                if (!name.matches("[a-z0-9][a-z0-9-]*") || files.members().isEmpty()) {
                    throw files.error(
                            "an entry has a name of small letters, digits and hyphens, and at least one file");
                }
                Map<String, String> hashes = new LinkedHashMap<>();
                files.members()
                        .forEach((path, hash) -> hashes.put(
                                hash.check(() -> Path.of(path)).toString().replace(File.separatorChar, '/'),
                                hash.text()));
                entries.put(name, new Entry(hashes));
            });
            if (json.get("moments").countOr(1) == 0) {
                throw json.get("moments").expected("a number from 1 up, or null for every key");
            }
            return new OwnFiles(
                    folder,
                    json.get("release").textOr(FIRST_RELEASE),
                    json.get("moments")
                            .optional(count -> OptionalInt.of(count.count()))
                            .orElse(OptionalInt.empty()),
                    json.get("images").flagOr(false),
                    entries);
        });
    }

    public String toText() {
        ObjectNode json = Json.object()
                .put("version", FORMAT_VERSION)
                .put("release", release)
                .putNull("moments")
                .put("images", images);
        moments.ifPresent(count -> json.put("moments", count));
        ObjectNode files = json.putObject("files");
        entries.forEach((name, entry) -> entry.hashes().forEach(files.putObject(name)::put));
        return JsonWriter.pretty(json);
    }

    /** The entry for a model and its buffers as they are now. */
    public Entry describe(List<Path> files) {
        Map<String, String> hashes = new LinkedHashMap<>();
        files.forEach(file -> hashes.put(pathTo(file), hashOf(file)));
        return new Entry(hashes);
    }

    /** As an entry gives it. */
    public String pathTo(Path file) {
        Path from = folder.toAbsolutePath().normalize();
        Path to = file.toAbsolutePath().normalize();
        return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
                .toString()
                .replace(File.separatorChar, '/');
    }

    private static String hashOf(Path file) {
        byte[] bytes = InputFiles.read(file);
        boolean text =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).matches(".*\\.(gltf|json)");
        return text ? Hashes.ofText(bytes) : Hashes.of(bytes);
    }

    public Path locate(String name) {
        return folder.resolve(entry(name).path()).normalize();
    }

    private Entry entry(String name) {
        return Optional.ofNullable(entries.get(name))
                .orElseThrow(() -> new InputException(
                        folder.resolve(FILE).toString(), "it does not list '" + name + "'; make the snapshot again"));
    }

    /** Why the goldens no longer speak for this file, if they do not. */
    public Optional<String> change(String name) {
        return entry(name).hashes().entrySet().stream()
                .flatMap(hash -> {
                    Path file = folder.resolve(hash.getKey()).normalize();
                    return !Files.exists(file)
                            ? Stream.of(file + " is gone")
                            : hashOf(file).equals(hash.getValue())
                                    ? Stream.<String>empty()
                                    : Stream.of(file + " has changed");
                })
                .findFirst()
                .map(what -> what + " since its snapshot, so the engine was not asked; 'keyproof snapshot --out "
                        + folder + "' or -Dkeyproof.snapshot brings the snapshot up to date");
    }
}
