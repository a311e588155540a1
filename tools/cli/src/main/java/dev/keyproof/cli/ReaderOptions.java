package dev.keyproof.cli;

import dev.keyproof.gltf.GltfReader;
import dev.keyproof.io.InputException;
import dev.keyproof.models.survey.UserFile;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.scene.Model;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How far a model's URIs may reach. */
final class ReaderOptions {
    @Option(
            names = "--root",
            paramLabel = "DIR",
            description = "Lets a model's URIs reach any file below this folder, not only below its own.")
    private @Nullable Path root;

    GltfReader reader() {
        if (root != null && !Files.isDirectory(root)) {
            throw new InputException("--root " + root, "there is no such folder");
        }
        GltfReader reader = GltfChain.FORGIVING_READER;
        return root == null ? reader : reader.withRoot(root);
    }

    Model model(Path file, Consumer<String> warnings, String otherwise) {
        if (!(UserFile.read(file, reader(), warnings) instanceof UserFile.Gltf gltf)) {
            throw new InputException(file.toString(), otherwise);
        }
        return gltf.model();
    }
}
