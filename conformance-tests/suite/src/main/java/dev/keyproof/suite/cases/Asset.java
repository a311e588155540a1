package dev.keyproof.suite.cases;

import dev.keyproof.io.JsonPlace;
import dev.keyproof.suite.files.Hashes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A public file that the project describes and does not ship. Its addresses are tried in order; the hash decides. */
public record Asset(String path, int bytes, String sha256, String licence, String credit, List<String> urls) {
    public static Asset fromJson(JsonPlace json) {
        return new Asset(
                Corpus.relativePath(json.get("path")),
                json.get("bytes").count(),
                json.get("sha256").text(),
                json.get("licence").text(),
                json.get("credit").text(),
                json.get("urls").list(JsonPlace::text));
    }

    public boolean matches(byte[] content) {
        return content.length == bytes && Hashes.of(content).equals(sha256);
    }

    /** Whether an intact copy lies at its path below {@code root}. */
    public boolean isIn(Path root) {
        Path file = root.resolve(path);
        try {
            return Files.isRegularFile(file) && Files.size(file) == bytes && matches(Files.readAllBytes(file));
        } catch (IOException unreadable) {
            return false;
        }
    }
}
