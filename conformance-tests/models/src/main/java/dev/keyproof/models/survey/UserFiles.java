package dev.keyproof.models.survey;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.io.InputException;
import dev.keyproof.io.Json;
import dev.keyproof.spline.SplineJson;
import dev.keyproof.tangent.TangentJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Finds the files that a user means. */
public final class UserFiles {
    private static final List<String> MODEL_ENDINGS = List.of(".gltf", ".glb", ".vrm", ".vrma");

    private UserFiles() {}

    /** Each file as it is named, and for a folder the models and curve files below it, but none in {@code except} or in a hidden folder. */
    public static List<Path> among(List<Path> named, Path except) {
        Path left = except.toAbsolutePath().normalize();
        return named.stream()
                .flatMap(path -> Files.isDirectory(path) ? below(path, left).stream() : Stream.of(path))
                .map(Path::normalize)
                .distinct()
                .toList();
    }

    private static List<Path> below(Path folder, Path except) {
        boolean holdsOutput = !folder.toAbsolutePath().normalize().startsWith(except);
        try (Stream<Path> all = Files.walk(folder)) {
            List<Path> found = all.filter(Files::isRegularFile)
                    .filter(file ->
                            !(holdsOutput && file.toAbsolutePath().normalize().startsWith(except)))
                    .filter(file -> StreamSupport.stream(folder.relativize(file).spliterator(), false)
                            .map(String::valueOf)
                            .noneMatch(name -> name.startsWith(".")
                                    || name.equals("node_modules")
                                    || name.equals("keyproof-results")))
                    .filter(UserFiles::isAnimation)
                    .sorted()
                    .toList();
            if (found.isEmpty()) {
                throw new InputException(
                        folder.toString(), "the folder holds no .gltf, .glb, .vrm, .vrma or curve file");
            }
            return found;
        } catch (IOException e) {
            throw InputException.cannot("list", folder, e);
        } catch (UncheckedIOException e) {
            throw InputException.cannot("list", folder, Objects.requireNonNull(e.getCause()));
        }
    }

    /** A .json file that cannot be parsed may be a curve file, so it is kept for its error to be shown. */
    private static boolean isAnimation(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (!name.endsWith(".json")) {
            return MODEL_ENDINGS.stream().anyMatch(name::endsWith);
        }
        try {
            JsonNode json = Json.read(file).node();
            return List.of(SplineJson.TYPE, TangentJson.TYPE)
                            .contains(json.path("type").asText())
                    || (json.has("tracks") && json.has("duration"));
        } catch (InputException unreadable) {
            return true;
        }
    }
}
