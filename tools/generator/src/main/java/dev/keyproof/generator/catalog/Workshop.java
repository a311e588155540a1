package dev.keyproof.generator.catalog;

import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.io.InputFiles;
import dev.keyproof.io.Json;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.cases.Asset;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.files.ScratchFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What generation works with: the reference, the checkout, the public assets, and a folder for new inputs. */
public final class Workshop implements AutoCloseable {
    private final Path root;
    private final List<Asset> manifest;
    private final Assets assets;
    private final ScratchFolder scratch;
    private final Painter painter = new Painter();
    private final ReferenceModels reference = ReferenceModels.drawnBy(painter).cachingModels();
    private @Nullable List<Case> casesOnDisk;

    public Workshop(Path root, Function<List<Asset>, Assets> findAssets) {
        this.root = root;
        this.manifest = Json.read(root.resolve(Corpus.ASSET_MANIFEST))
                .requireVersion(Corpus.FORMAT_VERSION)
                .get("assets")
                .list(Asset::fromJson);
        this.assets = findAssets.apply(manifest);
        this.scratch = new ScratchFolder();
    }

    public ReferenceModels reference() {
        return reference;
    }

    public List<Asset> manifest() {
        return manifest;
    }

    public Asset describe(Input asset) {
        return assets.describe(asset.main());
    }

    /** A public asset with the buffers and images that it refers to. */
    public Input asset(String path) {
        List<String> files = new ArrayList<>(List.of(path));
        Path file = locate(new Input(true, files));
        if (path.endsWith(".gltf")) {
            Json.read(file).node().findValuesAsText("uri").stream()
                    .filter(uri -> !uri.startsWith("data:"))
                    .distinct()
                    .forEach(uri -> files.add(path.substring(0, path.lastIndexOf('/') + 1) + uri));
        }
        Input input = new Input(true, List.copyOf(files));
        locate(input);
        return input;
    }

    /** A file below {@code fixtures} that another tool made. */
    public Input checkedIn(String path) {
        store(path, InputFiles.read(root.resolve("fixtures").resolve(path)));
        return new Input(false, List.of(path));
    }

    /** Throws {@link UnavailableException} for an asset that this machine lacks. */
    public Path locate(Input input) {
        return input.isAsset()
                ? assets.find(input.files())
                        .orElseThrow(() -> new UnavailableException("the asset " + input.main() + " is missing"))
                : scratch.resolve(input.main());
    }

    public Model model(Input input) {
        return reference.chain().decode().apply(locate(input));
    }

    void store(String path, byte[] content) {
        scratch.write(path, content);
    }

    List<Case> casesOnDisk() {
        if (casesOnDisk == null) {
            casesOnDisk = Corpus.in(root).cases();
        }
        return casesOnDisk;
    }

    @Override
    public void close() {
        painter.close();
        scratch.close();
    }
}
