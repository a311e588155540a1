package dev.keyproof.cli;

import dev.keyproof.io.InputException;
import dev.keyproof.models.survey.UserFile;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.stored.BakedAnimation;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bake", description = "Prints a StoredAnimation's frames at a fixed rate, as JSON.")
final class BakeCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A StoredAnimation document.")
    private Path file = Path.of("");

    @Option(names = "--rate", paramLabel = "R", description = "Frames a second (default: 60).")
    private double rate = BakedAnimation.DEFAULT_RATE;

    @Option(names = "--start", paramLabel = "S", description = "The first frame's time in seconds (default: 0).")
    private double start;

    @Option(names = "--end", paramLabel = "E", description = "The time to bake up to (default: the duration).")
    private @Nullable Double end;

    @Option(names = "--json", hidden = true)
    boolean json;

    @Override
    public Integer call() {
        if (!(UserFile.read(file, GltfChain.READER, this::warn) instanceof UserFile.Stored stored)) {
            throw new InputException(
                    file.toString(), "bake takes a StoredAnimation document; use 'keyproof sample' for this file");
        }
        try {
            out().print(BakedAnimation.bake(
                            stored.animation(),
                            rate,
                            start,
                            end == null ? stored.animation().duration() : end)
                    .toJson(0));
        } catch (IllegalArgumentException e) {
            throw new InputException(file.toString(), String.valueOf(e.getMessage()));
        }
        return Main.FINE;
    }
}
