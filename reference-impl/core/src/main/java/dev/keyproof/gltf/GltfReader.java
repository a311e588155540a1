package dev.keyproof.gltf;

import dev.keyproof.io.InputException;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.ZUp;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads .gltf and .glb files, told apart by content. Images are never opened, and neither is the network. A reader is
 * immutable; each {@code with} method gives a new one.
 */
public final class GltfReader {
    private static final System.Logger LOG = System.getLogger(GltfReader.class.getName());

    private final @Nullable Path root;
    private final Consumer<String> warnings;
    private final @Nullable MeshoptDecoder meshopt;
    private final boolean zUp;

    /** A reader that keeps to each model's own folder and sends warnings to the system logger. */
    public GltfReader() {
        this(null, warning -> LOG.log(System.Logger.Level.WARNING, warning), null, false);
    }

    private GltfReader(@Nullable Path root, Consumer<String> warnings, @Nullable MeshoptDecoder meshopt, boolean zUp) {
        this.zUp = zUp;
        this.root = root;
        this.warnings = warnings;
        this.meshopt = meshopt;
    }

    /** Lets a model's URIs reach any file below {@code folder}, as well as those below its own. */
    public GltfReader withRoot(Path folder) {
        return new GltfReader(folder, warnings, meshopt, zUp);
    }

    /** Sends {@code listener} one line for each kind of harmless violation in a file. */
    public GltfReader withWarnings(Consumer<String> listener) {
        return new GltfReader(root, listener, meshopt, zUp);
    }

    /** Adds support for EXT_meshopt_compression and KHR_meshopt_compression. */
    public GltfReader withMeshopt(MeshoptDecoder decoder) {
        return new GltfReader(root, warnings, decoder, zUp);
    }

    /** Converts each model to Z-up axes as it is read; see {@link ZUp}. */
    public GltfReader withZUp() {
        return new GltfReader(root, warnings, meshopt, true);
    }

    /**
     * Reads a model.
     *
     * @throws InputException if the file cannot be read or has no defined meaning
     */
    public Model read(Path file) {
        return decode(GltfDocument.read(file));
    }

    /** The second half of {@link #read}, for a document that has been parsed and perhaps edited. */
    public Model decode(GltfDocument document) {
        JsonPlace json = document.json();
        RequiredExtensions.check(json);
        Warnings found = new Warnings();
        BufferViews views = new BufferViews(json, new Buffers(document, root), meshopt);
        Accessors accessors = new Accessors(json, views);
        MeshReader meshes = new MeshReader(json, accessors, found);
        NodeReader nodeReader = new NodeReader(json, accessors, found);
        List<ModelNode> nodes = nodeReader.nodes();
        Model model = new Model(
                nodes,
                json.get("meshes").list(meshes::read),
                json.get("skins").list(nodeReader::skin),
                json.get("animations").list(new AnimationReader(nodes, accessors, found)::read),
                nodeReader.sceneRoots(nodes));
        nodeReader.checkHierarchy(model);
        meshes.checkJointIndices(model);
        found.lines().forEach(warnings);
        return zUp ? ZUp.convert(model) : model;
    }
}
