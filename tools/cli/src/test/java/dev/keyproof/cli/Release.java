package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** What {@code tools/compatibility/record} stored of one release. */
record Release(Path folder) {
    /** Names every release as the source of a parameterized test. */
    static final String EACH = "dev.keyproof.cli.Release#all";

    static final ObjectMapper JSON = new ObjectMapper();

    static List<Release> all() throws IOException {
        return entries(Cli.HOME.resolve("tools/compatibility")).stream()
                .filter(Files::isDirectory)
                .map(Release::new)
                .toList();
    }

    static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return notEmpty(entries.sorted().toList());
        }
    }

    static List<Path> filesBelow(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return notEmpty(files.filter(Files::isRegularFile).sorted().toList());
        }
    }

    /** A loop over samples that have gone missing must not read as a pass. */
    private static <T> List<T> notEmpty(List<T> samples) {
        assertThat(samples).isNotEmpty();
        return samples;
    }

    static JsonNode read(Path file) {
        try {
            return JSON.readTree(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ObjectNode byId(Iterable<JsonNode> items) {
        ObjectNode byId = JSON.createObjectNode();
        items.forEach(item -> byId.set(item.path("id").asText(), item));
        return byId;
    }

    /** A file's content, which is stored with ".gz" after its name if it is large. */
    byte[] bytes(String name) throws IOException {
        if (Files.exists(folder.resolve(name))) {
            return Files.readAllBytes(folder.resolve(name));
        }
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve(name + ".gz")))) {
            return in.readAllBytes();
        }
    }

    /** Puts a file or a folder, as the release wrote it, under the same name below {@code target}. */
    Path unpack(String name, Path target) throws IOException {
        Path stored = folder.resolve(name);
        for (Path file : Files.isDirectory(stored) ? filesBelow(stored) : List.of(stored)) {
            String plain = folder.relativize(file).toString().replaceFirst("\\.gz$", "");
            Files.createDirectories(target.resolve(plain).getParent());
            Files.write(target.resolve(plain), bytes(plain));
        }
        return target.resolve(name);
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
