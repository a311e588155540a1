package dev.keyproof.gltf;

import dev.keyproof.curve.Vec;
import dev.keyproof.io.InputException;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Mesh;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.Skin;
import dev.keyproof.scene.ZUp;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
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
    private final @Nullable DracoDecoder draco;
    private final boolean zUp;

    /** A reader that keeps to each model's own folder and sends warnings to the system logger. */
    public GltfReader() {
        this(null, warning -> LOG.log(System.Logger.Level.WARNING, warning), null, null, false);
    }

    private GltfReader(
            @Nullable Path root,
            Consumer<String> warnings,
            @Nullable MeshoptDecoder meshopt,
            @Nullable DracoDecoder draco,
            boolean zUp) {
        this.zUp = zUp;
        this.root = root;
        this.warnings = warnings;
        this.meshopt = meshopt;
        this.draco = draco;
    }

    /** Lets a model's URIs reach any file below {@code folder}, as well as those below its own. */
    public GltfReader withRoot(Path folder) {
        return new GltfReader(folder, warnings, meshopt, draco, zUp);
    }

    /** Sends {@code listener} one line for each kind of violation in a file. */
    public GltfReader withWarnings(Consumer<String> listener) {
        return new GltfReader(root, listener, meshopt, draco, zUp);
    }

    /** Adds support for EXT_meshopt_compression and KHR_meshopt_compression. */
    public GltfReader withMeshopt(MeshoptDecoder decoder) {
        return new GltfReader(root, warnings, decoder, draco, zUp);
    }

    /** Adds support for KHR_draco_mesh_compression. Without it, such meshes cannot be read, and all else can. */
    public GltfReader withDraco(DracoDecoder decoder) {
        return new GltfReader(root, warnings, meshopt, decoder, zUp);
    }

    /** Converts each model to Z-up axes as it is read; see {@link ZUp}. */
    public GltfReader withZUp() {
        return new GltfReader(root, warnings, meshopt, draco, true);
    }

    /** Reads a model. A defect with a natural reading gets a warning and that reading. One with none gets a warning, and
     * spoils the mesh or clip that depends on it: using that throws.
     *
     * @throws InputException if the file or its nodes cannot be read, or none of its meshes and clips can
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
        DracoPrimitives compressed = new DracoPrimitives(accessors, views, draco);
        MeshReader meshes = new MeshReader(json, accessors, compressed, found);
        NodeReader nodeReader = new NodeReader(json, accessors, found);
        List<ModelNode> nodes = nodeReader.nodes();
        List<Skin> skins = nodeReader.skins(nodes);
        Map<String, Vec> properties = ObjectModel.restValues(json.node());
        AnimationReader animations =
                new AnimationReader(new ChannelTargets(json, nodes, properties, found), accessors, found);
        Model model = new Model(
                nodes,
                IntStream.range(0, json.get("meshes").items().size())
                        .mapToObj(mesh ->
                                meshes.read(json.get("meshes").at(mesh), () -> nodeReader.jointsAvailable(mesh)))
                        .toList(),
                skins,
                json.get("animations").list(animations::read),
                nodeReader.sceneRoots(nodes),
                properties);
        nodeReader.checkHierarchy(model);
        if (isWhollySpoiled(model) && found.firstDefect().isPresent()) {
            throw found.firstDefect().get();
        }
        document.warnings().forEach(warnings);
        found.lines().forEach(warnings);
        return zUp ? ZUp.convert(model) : model;
    }

    private static boolean isWhollySpoiled(Model model) {
        return model.meshes().size() + model.clips().size() > 0
                && model.meshes().stream().noneMatch(Mesh::isReadable)
                && model.clips().stream().noneMatch(Clip::isReadable);
    }
}
