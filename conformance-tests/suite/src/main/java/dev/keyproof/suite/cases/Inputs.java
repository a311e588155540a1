package dev.keyproof.suite.cases;

import dev.keyproof.suite.files.ScratchFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Gives engines the inputs of cases as real files: fixtures are copied to a temporary folder when first needed. */
public final class Inputs implements AutoCloseable {
    private final Corpus corpus;
    private final Assets assets;
    private final ScratchFolder scratch;
    private final Map<String, Optional<String>> changes = new HashMap<>();

    public Inputs(Corpus corpus, Assets assets) {
        this(corpus, assets, new ScratchFolder());
    }

    /** Owns the folder, and closes it. */
    public Inputs(Corpus corpus, Assets assets, ScratchFolder scratch) {
        this.scratch = scratch;
        this.corpus = corpus;
        this.assets = assets;
    }

    public Corpus corpus() {
        return corpus;
    }

    /** For an input of a snapshot, why its goldens no longer speak for it, if they do not. */
    public synchronized Optional<String> change(Input input) {
        return corpus.ownFiles().flatMap(own -> changes.computeIfAbsent(input.main(), own::change));
    }

    /** The file to give an engine; none if it is an asset that this machine lacks, or cannot be named here. */
    public synchronized Optional<Path> locate(Input input) {
        if (input.isAsset()) {
            return corpus.ownFiles().map(own -> own.locate(input.main())).or(() -> assets.find(input.files()));
        }
        if (!input.canBeNamed()) {
            return Optional.empty();
        }
        for (String file : input.files()) {
            if (!Files.exists(scratch.resolve(file))) {
                scratch.write(file, corpus.bytes("fixtures/" + file));
            }
        }
        return Optional.of(scratch.resolve(input.main()));
    }

    @Override
    public void close() {
        scratch.close();
    }
}
