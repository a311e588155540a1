package dev.keyproof.cli;

import dev.keyproof.io.InputException;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.report.PlainText;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the animation that a user names. */
final class Clips {
    private Clips() {}

    /** By default the first, and for a model without any, an empty one. */
    static Clip chosen(Path file, Model model, @Nullable String choice) {
        if (choice == null) {
            return model.clips().isEmpty() ? GltfChain.NO_CLIP : model.clips().get(0);
        }
        return model.clips().get(indexOf(model, choice).orElseThrow(() -> missing(file, model, choice)));
    }

    /** By its index, or else by its name. */
    static OptionalInt indexOf(Model model, String choice) {
        List<Clip> clips = model.clips();
        return choice.matches("\\d{1,9}") && Integer.parseInt(choice) < clips.size()
                ? OptionalInt.of(Integer.parseInt(choice))
                : IntStream.range(0, clips.size())
                        .filter(index -> clips.get(index).name().equals(choice))
                        .findFirst();
    }

    static InputException missing(Path file, Model model, String choice) {
        List<Clip> clips = model.clips();
        return new InputException(
                file.toString(),
                "there is no animation '" + choice + "'; "
                        + (clips.isEmpty()
                                ? "the model has none"
                                : IntStream.range(0, clips.size())
                                        .mapToObj(index -> PlainText.oneLine(index + " "
                                                        + clips.get(index).name())
                                                .strip())
                                        .collect(Collectors.joining(", ", "there are ", ""))));
    }
}
