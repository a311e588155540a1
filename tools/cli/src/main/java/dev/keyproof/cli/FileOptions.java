package dev.keyproof.cli;

import dev.keyproof.gltf.GltfReader;
import dev.keyproof.io.InputException;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.reference.OptionalDraco;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The user's file, and how far its URIs may reach. */
final class FileOptions {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A .gltf or .glb model, or a StoredAnimation, spline or tangent-curves document.")
    private Path file = Path.of("");

    @Option(
            names = "--root",
            paramLabel = "DIR",
            description = "Lets a model's URIs reach any file below this folder, not only below its own.")
    private @Nullable Path root;

    Path path() {
        return file;
    }

    GltfReader reader() {
        if (root != null && !Files.isDirectory(root)) {
            throw new InputException("--root " + root, "there is no such folder");
        }
        GltfReader reader = GltfChain.READER.withDraco(OptionalDraco.SPOILING_ONLY_MESHES);
        return root == null ? reader : reader.withRoot(root);
    }

    UserFile read(Consumer<String> warnings) {
        return UserFile.read(file, reader(), warnings);
    }

    InputException error(String problem) {
        return new InputException(file.toString(), problem);
    }

    /** The animation with this index or name: by default the first, and for a model without any, an empty one. */
    Clip clip(Model model, @Nullable String choice) {
        List<Clip> clips = model.clips();
        if (choice == null) {
            return clips.isEmpty() ? GltfChain.NO_CLIP : clips.get(0);
        }
        Optional<Clip> byIndex = Optional.of(choice)
                .filter(text -> text.matches("\\d{1,9}"))
                .map(Integer::valueOf)
                .filter(index -> index < clips.size())
                .map(clips::get);
        return byIndex.or(() -> model.clip(choice))
                .orElseThrow(() -> error("there is no animation '" + choice + "'; "
                        + (clips.isEmpty()
                                ? "the model has none"
                                : IntStream.range(0, clips.size())
                                        .mapToObj(index ->
                                                (index + " " + clips.get(index).name()).strip())
                                        .collect(Collectors.joining(", ", "there are ", "")))));
    }
}
