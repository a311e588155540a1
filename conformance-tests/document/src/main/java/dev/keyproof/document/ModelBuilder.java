package dev.keyproof.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** Builds a {@link GltfFile} from nothing. Every root node goes into the default scene, unless scenes are given. */
public final class ModelBuilder {
    private final GltfFile file = new GltfFile();
    private final ObjectNode json = file.json();

    public ModelBuilder() {
        json.putObject("asset").put("version", "2.0").put("generator", "Keyproof");
    }

    /** The document so far, for whatever has no method here. */
    public ObjectNode json() {
        return json;
    }

    public GltfFile file() {
        return file;
    }

    /** A new root node; an empty name leaves it unnamed. */
    public NodeBuilder node(String name) {
        return new NodeBuilder(named("nodes", name), json.path("nodes").size() - 1);
    }

    public MeshBuilder mesh() {
        return new MeshBuilder(file, named("meshes", ""), json.path("meshes").size() - 1);
    }

    public ClipBuilder clip(String name) {
        return new ClipBuilder(file, named("animations", name));
    }

    /** Adds a double-sided material of this linear colour, and returns its index. */
    public int material(double red, double green, double blue) {
        named("materials", "")
                .put("doubleSided", true)
                .putObject("pbrMetallicRoughness")
                .put("metallicFactor", 0)
                .set("baseColorFactor", Json.numbers(red, green, blue, 1));
        return json.path("materials").size() - 1;
    }

    /** Adds a skin, and returns its index. Null leaves the inverse bind matrices out. */
    public int skin(@Nullable Data inverseBindMatrices, List<NodeBuilder> joints) {
        ObjectNode skin = named("skins", "");
        joints.stream().map(NodeBuilder::index).forEach(skin.putArray("joints")::add);
        if (inverseBindMatrices != null) {
            skin.put("inverseBindMatrices", file.add(inverseBindMatrices));
        }
        return json.path("skins").size() - 1;
    }

    /** Adds a skin whose inverse bind matrices are there, and are all the identity. Returns its index. */
    public int skinAtOrigin(List<NodeBuilder> joints) {
        return skin(
                Data.of(
                        16,
                        Turns.row(Collections.nCopies(joints.size(), new Matrix4d().get(new double[16]))
                                .toArray(double[][]::new))),
                joints);
    }

    /** Adds a skin that is bound in the joints' rest pose, and returns its index. */
    public int skinAtRest(List<NodeBuilder> joints) {
        return skin(
                Data.of(
                        16,
                        Turns.row(joints.stream()
                                .map(joint -> joint.restWorld().invertAffine().get(new double[16]))
                                .toArray(double[][]::new))),
                joints);
    }

    /** Gives the file these scenes, each as the indices of its roots, and names the one to show. */
    @SafeVarargs
    public final ModelBuilder scenes(int shown, List<Integer>... roots) {
        ArrayNode scenes = json.put("scene", shown).putArray("scenes");
        for (List<Integer> scene : roots) {
            scene.forEach(scenes.addObject().putArray("nodes")::add);
        }
        return this;
    }

    /** Declares an extension. */
    public ModelBuilder using(String extension, boolean required) {
        json.withArray("extensionsUsed").add(extension);
        if (required) {
            json.withArray("extensionsRequired").add(extension);
        }
        return this;
    }

    private ObjectNode named(String array, String name) {
        ObjectNode added = json.withArray(array).addObject();
        return name.isEmpty() ? added : added.put("name", name);
    }

    /** A .gltf file with its buffers embedded. */
    public byte[] toGltf() {
        return toGltf(Container.EMBEDDED);
    }

    /** A .gltf file whose one buffer, {@link #binary()}, is at {@code uri}. A data URI is given without its content. */
    public byte[] toGltf(String uri) {
        return written(Container.PLAIN, uri);
    }

    /** The first buffer. */
    public byte[] binary() {
        return file.buffers().get(0);
    }

    /** A .glb file with the first buffer as its chunk, and the second at {@code uri}. */
    public byte[] toGlb(String uri) {
        return written(new Container(true, new byte[0], false, false), uri);
    }

    /** A .glb file with the first buffer as its chunk and the others embedded, and {@code extraChunks} after its own. */
    public byte[] toGlb(byte... extraChunks) {
        return written(new Container(true, extraChunks, false, false), Container.EMBEDDED);
    }

    private byte[] written(Container container, String uri) {
        GltfFile whole = file.copy();
        whole.setContainer(container);
        if (!json.has("scenes")) {
            Set<Integer> children = json.path("nodes").findValues("children").stream()
                    .flatMap(Json::values)
                    .map(JsonNode::asInt)
                    .collect(Collectors.toSet());
            ArrayNode roots =
                    whole.json().put("scene", 0).putArray("scenes").addObject().putArray("nodes");
            IntStream.range(0, json.path("nodes").size())
                    .filter(node -> !children.contains(node))
                    .forEach(roots::add);
        }
        whole.all("buffers").forEach(buffer -> buffer.put("uri", uri));
        whole.all("buffers").stream().limit(container.binary() ? 1 : 0).forEach(chunk -> chunk.remove("uri"));
        // Storage is the least interesting part, so it goes last.
        for (String member : List.of("accessors", "bufferViews", "buffers")) {
            Optional.ofNullable(whole.json().remove(member))
                    .ifPresent(value -> whole.json().set(member, value));
        }
        return whole.toFiles("model").values().iterator().next();
    }
}
