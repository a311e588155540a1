package dev.keyproof.document;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The one editable glTF document, whether it was built or opened: its JSON, and the bytes of each buffer view. Buffers are laid out when it is written. */
public final class GltfFile {
    /** The one extension that shows in the types of accessors, and in no member of its own. */
    private static final String QUANTIZATION = "KHR_mesh_quantization";

    private static final Pattern SET_NUMBER = Pattern.compile("_\\d+$");
    private static final JsonPointer INSTANCE_DATA =
            JsonPointer.compile("/extensions/EXT_mesh_gpu_instancing/attributes");

    private final ObjectNode json;
    private final List<byte[]> views;
    private Container container;

    private String lostInOpening = "";

    /** Samplers that had no channel to begin with. Tidying keeps those, and removes only what an edit has left over. */
    private final IdentityHashMap<JsonNode, Boolean> spareSamplers = new IdentityHashMap<>();

    /** The buffer that new views go into. */
    private int filling;

    /** An empty document. */
    GltfFile() {
        this(Json.object(), List.of(), Container.PLAIN);
    }

    GltfFile(ObjectNode json, List<byte[]> views, Container container) {
        this.json = json;
        this.views = new ArrayList<>(views);
        this.container = container;
        keepUnusedSamplers();
    }

    /** Has {@link #tidy} keep the samplers that no channel uses now. */
    public void keepUnusedSamplers() {
        unusedSamplers().forEach(sampler -> spareSamplers.put(sampler, true));
    }

    /** The samplers that no channel uses. */
    public Stream<ObjectNode> unusedSamplers() {
        return objects(json.path("animations")).flatMap(clip -> {
            BitSet used = new BitSet();
            clip.path("channels")
                    .forEach(channel ->
                            used.set(Math.max(0, channel.path("sampler").asInt())));
            return IntStream.range(0, clip.path("samplers").size())
                    .filter(sampler -> !used.get(sampler))
                    .mapToObj(sampler -> (ObjectNode) clip.path("samplers").get(sampler));
        });
    }

    /** Lets {@link #tidy} remove every sampler that no channel uses. */
    public void giveUpUnusedSamplers() {
        spareSamplers.clear();
    }

    public GltfFile copy() {
        return new GltfFile(json.deepCopy(), views, container);
    }

    public ObjectNode json() {
        return json;
    }

    /** How many JSON values it has, and words of four bytes in its views. */
    public int size() {
        return Json.size(json)
                + views.stream().mapToInt(view -> view.length / 4).sum();
    }

    /** What opening took out of it, as a phrase; empty if nothing, and for a copy. */
    public String lostInOpening() {
        return lostInOpening;
    }

    void setLostInOpening(String phrase) {
        lostInOpening = phrase;
    }

    public Container container() {
        return container;
    }

    public void setContainer(Container other) {
        container = other;
    }

    /** The objects of a top-level array. */
    public List<ObjectNode> all(String array) {
        return objects(json.path(array)).toList();
    }

    public static Stream<ObjectNode> objects(JsonNode array) {
        return Json.values(array).map(ObjectNode.class::cast);
    }

    /** Adds an object to a top-level array, and returns its index. */
    public int add(String array, JsonNode object) {
        return json.withArray(array).add(object).size() - 1;
    }

    public Stream<ObjectNode> primitives() {
        return objects(json.path("meshes")).flatMap(mesh -> objects(mesh.path("primitives")));
    }

    /** The accessor whose index this is. */
    public Accessor accessor(JsonNode index) {
        return new Accessor(this, (ObjectNode) json.path("accessors").get(index.asInt()));
    }

    /** A member that holds an accessor's index, and what kind of data it leads to. */
    public record Use(ObjectNode holder, String member, String data) {
        public JsonNode index() {
            return holder.path(member);
        }
    }

    /** Every reference to an accessor. */
    public Stream<Use> uses() {
        Stream<Use> ofClips = objects(json.path("animations"))
                .flatMap(clip -> objects(clip.path("samplers")))
                .flatMap(sampler ->
                        Stream.of(new Use(sampler, "input", "key times"), new Use(sampler, "output", "key values")));
        Stream<Use> ofSkins =
                objects(json.path("skins")).map(skin -> new Use(skin, "inverseBindMatrices", "inverse bind matrices"));
        Stream<Use> ofMeshes = primitives()
                .flatMap(primitive -> Stream.of(
                                Stream.of(new Use(primitive, "indices", "indices")),
                                primitive.path("attributes").properties().stream()
                                        .map(attribute -> new Use(
                                                (ObjectNode) primitive.path("attributes"),
                                                attribute.getKey(),
                                                SET_NUMBER
                                                        .matcher(attribute.getKey())
                                                        .replaceFirst(""))),
                                objects(primitive.path("targets"))
                                        .flatMap(target -> target.properties().stream()
                                                .map(attribute ->
                                                        new Use(target, attribute.getKey(), "morph targets"))))
                        .flatMap(uses -> uses));
        Stream<Use> ofInstances = objects(json.path("nodes"))
                .map(node -> node.at(INSTANCE_DATA))
                .flatMap(attributes -> attributes.properties().stream()
                        .map(attribute -> new Use((ObjectNode) attributes, attribute.getKey(), "instances")));
        return Stream.of(ofClips, ofSkins, ofMeshes, ofInstances)
                .flatMap(uses -> uses)
                .filter(use -> use.index().isNumber());
    }

    /** Later views go into a new buffer, unless the present one is still empty. */
    public void startBuffer() {
        filling = json.path("buffers").size();
    }

    /** Adds an accessor with views of its own, and returns its index. */
    public int add(Data data) {
        return AccessorWriter.add(this, data);
    }

    /** Adds accessors that share one view, element by element if {@code interleaved} and else one after another. */
    public int[] addShared(boolean interleaved, Data... all) {
        return AccessorWriter.addShared(this, interleaved, all);
    }

    /** Adds a view with these bytes, and returns its index. A stride of 0 means none. */
    int addView(byte[] bytes, int byteStride) {
        if (filling == json.path("buffers").size()) {
            ObjectNode buffer = Json.object().put("byteLength", 0);
            add("buffers", container.binary() && filling == 0 ? buffer : buffer.put("uri", Container.EMBEDDED));
        }
        views.add(bytes);
        ObjectNode view =
                Json.object().put("buffer", filling).put("byteOffset", 0).put("byteLength", bytes.length);
        return add("bufferViews", byteStride > 0 ? view.put("byteStride", byteStride) : view);
    }

    void setView(int index, byte[] bytes) {
        views.set(index, bytes);
        ((ObjectNode) json.path("bufferViews").get(index)).put("byteLength", bytes.length);
    }

    ByteBuffer view(JsonNode index) {
        return ByteBuffer.wrap(views.get(index.asInt())).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Removes all that nothing refers to, and closes the gaps in the indices. */
    public void tidy() {
        for (ObjectNode clip : all("animations")) {
            Stream<ObjectNode> spare = IntStream.range(0, clip.path("samplers").size())
                    .filter(sampler ->
                            spareSamplers.containsKey(clip.path("samplers").get(sampler)))
                    .mapToObj(sampler -> Json.object().put("sampler", sampler));
            compact(
                    clip,
                    "samplers",
                    Stream.concat(objects(clip.path("channels")), spare)
                            .map(channel -> new Use(channel, "sampler", "")));
        }
        for (String array : List.of("meshes", "skins", "cameras", "accessors", "bufferViews", "buffers")) {
            if (canRenumber(array)) {
                keep(
                        array,
                        referencesTo(array)
                                .map(use -> use.index().asInt())
                                .sorted()
                                .distinct()
                                .toList());
            }
        }
        if (json.at("/buffers/0").has("uri") || !json.has("buffers")) {
            container = container.asText();
        }
        tidyExtensions();
    }

    /** False for an array that a pointer leads into, since that holds its index in a string. */
    public boolean canRenumber(String array) {
        return json.path("animations").findValuesAsText("pointer").stream()
                .noneMatch(pointer -> pointer.startsWith("/" + array));
    }

    /** Every reference to one of the meshes, skins, cameras, accessors, bufferViews or buffers, in the order of the file. */
    public Stream<Use> referencesTo(String array) {
        Stream<Use> uses = switch (array) {
            case "meshes" -> members(objects(json.path("nodes")), "mesh");
            case "skins" -> members(objects(json.path("nodes")), "skin");
            case "cameras" -> members(objects(json.path("nodes")), "camera");
            case "accessors" -> uses();
            case "bufferViews" ->
                members(
                        objects(json.path("accessors"))
                                .flatMap(accessor -> Stream.of(
                                        accessor,
                                        accessor.path("sparse").path("indices"),
                                        accessor.path("sparse").path("values")))
                                .filter(JsonNode::isObject)
                                .map(ObjectNode.class::cast),
                        "bufferView");
            case "buffers" -> members(objects(json.path("bufferViews")), "buffer");
            default -> throw new IllegalArgumentException("the references to " + array + " are not known");
        };
        return uses.filter(use -> use.index().isNumber());
    }

    private static Stream<Use> members(Stream<ObjectNode> holders, String member) {
        return holders.map(holder -> new Use(holder, member, ""));
    }

    /** Keeps these objects of such an array, in this order. They must hold all that are referred to. */
    public void keep(String array, List<Integer> kept) {
        renumber(json, array, referencesTo(array), kept);
        if (array.equals("bufferViews")) {
            List<byte[]> before = List.copyOf(views);
            views.clear();
            kept.forEach(view -> views.add(before.get(view)));
        }
    }

    private static void compact(ObjectNode owner, String array, Stream<Use> references) {
        List<Use> uses = references.filter(use -> use.index().isNumber()).toList();
        renumber(
                owner,
                array,
                uses.stream(),
                uses.stream()
                        .map(use -> use.index().asInt())
                        .sorted()
                        .distinct()
                        .toList());
    }

    private static void renumber(ObjectNode owner, String array, Stream<Use> references, List<Integer> kept) {
        JsonNode old = owner.path(array);
        if (kept.isEmpty()) {
            owner.remove(array);
        } else if (!kept.equals(IntStream.range(0, old.size()).boxed().toList())) {
            int[] newIndex = new int[old.size()];
            IntStream.range(0, kept.size()).forEach(place -> newIndex[kept.get(place)] = place);
            references
                    .toList()
                    .forEach(use ->
                            use.holder().put(use.member(), newIndex[use.index().asInt()]));
            owner.set(array, Json.array(kept, old::get));
        }
    }

    /** Those inside other extensions too, as a texture transform may be. */
    private static Stream<String> extensionsIn(JsonNode part) {
        return part.findValues("extensions").stream()
                .flatMap(object -> object.properties().stream())
                .flatMap(extension -> Stream.concat(Stream.of(extension.getKey()), extensionsIn(extension.getValue())));
    }

    private void tidyExtensions() {
        if (json.has("extensionsUsed")) {
            Set<String> used = extensionsIn(json).collect(Collectors.toCollection(HashSet::new));
            if (uses().anyMatch(use -> Accessor.needsQuantization(use.member(), accessor(use.index())))) {
                used.add(QUANTIZATION);
            }
            for (String list : List.of("extensionsUsed", "extensionsRequired")) {
                if (Json.removeIf(json.withArray(list), name -> !used.contains(name.asText()))
                        .isEmpty()) {
                    json.remove(list);
                }
            }
        }
    }

    /** The files, by their paths from the first, which is called {@code name} and an ending. */
    public Map<String, byte[]> toFiles(String name) {
        ObjectNode document = json.deepCopy();
        return container.pack(name, document, layOut(document));
    }

    /** The same model as a reader would find it in a file at this path, with nothing written or parsed. */
    public GltfDocument asDocument(Path path) {
        ObjectNode document = json.deepCopy();
        if (views.isEmpty()) {
            return new GltfDocument(path, JsonPlace.root(path.toString(), document), Optional.empty());
        }
        document.path("bufferViews").forEach(view -> ((ObjectNode) view).put("buffer", 0));
        byte[] chunk = layOut(document).get(0);
        document.putArray("buffers").addObject().put("byteLength", chunk.length);
        return new GltfDocument(
                path,
                JsonPlace.root(path.toString(), document),
                Optional.of(ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN)));
    }

    /** The bytes of each buffer. */
    public List<byte[]> buffers() {
        return layOut(json.deepCopy());
    }

    /** Puts the views end to end in their buffers, and their offsets into {@code document}. */
    private List<byte[]> layOut(ObjectNode document) {
        List<ByteArrayOutputStream> buffers = Json.values(json.path("buffers"))
                .map(unused -> new ByteArrayOutputStream())
                .toList();
        for (int index = 0; index < views.size(); index++) {
            ObjectNode view = (ObjectNode) document.path("bufferViews").get(index);
            ByteArrayOutputStream buffer = buffers.get(view.path("buffer").asInt());
            if (buffer.size() > 0 || view.has("byteOffset")) {
                view.put("byteOffset", buffer.size());
            }
            buffer.writeBytes(views.get(index));
            buffer.writeBytes(new byte[-buffer.size() & 3]);
        }
        return buffers.stream().map(ByteArrayOutputStream::toByteArray).toList();
    }
}
