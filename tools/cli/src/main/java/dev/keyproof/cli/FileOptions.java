package dev.keyproof.cli;

import dev.keyproof.io.InputException;
import dev.keyproof.models.survey.UserFile;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The user's model or curve file, and how far its URIs may reach. */
final class FileOptions {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A .gltf or .glb model, or a StoredAnimation, spline or tangent-curves document.")
    private Path file = Path.of("");

    @Mixin
    private final ReaderOptions reader = new ReaderOptions();

    UserFile read(Consumer<String> warnings) {
        return UserFile.read(file, reader.reader(), warnings);
    }

    InputException error(String problem) {
        return new InputException(file.toString(), problem);
    }

    Clip clip(Model model, @Nullable String choice) {
        return Clips.chosen(file, model, choice);
    }
}
