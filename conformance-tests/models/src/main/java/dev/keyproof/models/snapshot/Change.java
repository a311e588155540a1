package dev.keyproof.models.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputException;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.suite.cases.CorpusFiles;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.cases.StoredFiles;
import dev.keyproof.suite.compare.ImageDifference;
import dev.keyproof.suite.files.WrittenFiles;
import dev.keyproof.suite.request.Png;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One file that differs from what generation gives.
 *
 * @param content the new content; none if the file should go
 */
public record Change(String path, String description, Optional<byte[]> content) {
    static final String NEW = "new";

    /** The removal of each of a corpus's {@code listed} files that is on disk and no longer wanted. */
    public static List<Change> leftovers(Path root, Set<String> listed, Set<String> wanted) {
        return listed.stream()
                .filter(path ->
                        !wanted.contains(path) && Files.isRegularFile(root.resolve(path), LinkOption.NOFOLLOW_LINKS))
                .map(path -> new Change(path, "belongs to no case", Optional.empty()))
                .toList();
    }

    /** Refuses to replace a file that is neither among a corpus's {@code listed} files nor a golden. */
    public void requireOwn(Path root, Set<String> listed) {
        Path file = root.resolve(path);
        if (Files.isSymbolicLink(file)
                || (Files.exists(file) && !listed.contains(path) && !CorpusFiles.isGolden(root, path))) {
            throw WrittenFiles.inTheWay(file);
        }
    }

    /** How {@code generated} differs from the file on disk, if it does. An image that still passes does not. */
    public static Optional<Change> of(Path root, String path, byte[] generated) {
        Path file = root.resolve(path);
        if (!Files.exists(file)) {
            return Optional.of(writing(path, NEW, generated));
        }
        try {
            byte[] old = StoredFiles.unpack(path, Files.readAllBytes(file));
            return (Arrays.equals(old, generated) ? Optional.<String>empty() : describe(path, old, generated))
                    .map(how -> writing(path, how, generated));
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        } catch (InputException damaged) {
            return Optional.of(writing(path, "is damaged on disk", generated));
        }
    }

    private static Change writing(String path, String description, byte[] generated) {
        return new Change(path, description, Optional.of(StoredFiles.pack(path, generated)));
    }

    private static Optional<String> describe(String path, byte[] old, byte[] generated) {
        try {
            if (path.endsWith(".png")) {
                double failing = ImageDifference.between(Png.decode(old), Png.decode(generated))
                        .failingFraction();
                return failing <= ImageDifference.FAILING_FRACTION
                        ? Optional.empty()
                        : Optional.of("differs in " + Metric.IMAGE.describe(failing));
            }
            if (path.endsWith(".json") || path.endsWith(".gltf")) {
                // Git may have changed the ends of the lines.
                return new String(old, UTF_8).replace("\r\n", "\n").equals(new String(generated, UTF_8))
                        ? Optional.empty()
                        : Optional.of(GoldenChange.describe(Json.parse(old, path), Json.parse(generated, path))
                                .orElseGet(() -> describe(Json.parse(old, path), Json.parse(generated, path))));
            }
            return Optional.of("differs: " + old.length + " bytes on disk, " + generated.length + " generated");
        } catch (InputException | IllegalArgumentException unreadable) {
            return Optional.of("is damaged on disk");
        }
    }

    private static String describe(JsonPlace old, JsonPlace generated) {
        Map<String, Double> moves = new LinkedHashMap<>();
        compare(old, generated, moves);
        return moves.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(worst -> moves.size() + (moves.size() == 1 ? " value differs, " : " values differ, ")
                        + (worst.getValue().isInfinite()
                                ? "in more than a number"
                                : "by at most " + Metric.DISTANCE.describe(worst.getValue()))
                        + " at " + worst.getKey())
                .orElse("differs in layout only");
    }

    private static void compare(JsonPlace old, JsonPlace generated, Map<String, Double> moves) {
        JsonNode before = old.node();
        JsonNode after = generated.node();
        if (before.equals(after)) {
            return;
        }
        if (before.isObject() && after.isObject() && before.size() == after.size()) {
            generated.members().forEach((name, member) -> compare(old.get(name), member, moves));
        } else if (before.isArray() && after.isArray() && before.size() == after.size()) {
            IntStream.range(0, after.size()).forEach(index -> compare(old.at(index), generated.at(index), moves));
        } else {
            moves.put(
                    generated.path(),
                    before.isNumber() && after.isNumber()
                            ? Math.abs(before.asDouble() - after.asDouble())
                            : Double.POSITIVE_INFINITY);
        }
    }

    /** Makes the change, atomically. */
    public void apply(Path root) {
        content.ifPresentOrElse(
                bytes -> AtomicFiles.write(root.resolve(path), bytes), () -> WrittenFiles.remove(root, path));
    }

    @Override
    public String toString() {
        return path + ": " + description;
    }
}
