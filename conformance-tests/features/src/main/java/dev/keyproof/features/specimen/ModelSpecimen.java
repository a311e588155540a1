package dev.keyproof.features.specimen;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.GltfFile;
import dev.keyproof.io.InputFiles;
import dev.keyproof.io.Json;
import dev.keyproof.oracle.script.ScriptWalk;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A glTF file, and a request about it. Edits that renumber nodes or clips keep the request in step. */
public final class ModelSpecimen implements Specimen {
    /** Where a node has these extensions. */
    public static final String VISIBILITY = "/extensions/KHR_node_visibility";

    public static final String INSTANCING = "/extensions/EXT_mesh_gpu_instancing";

    private enum Fact {
        SIZE,
        HIERARCHY,
        CHANNELS,
        PLAYED
    }

    private final Facts facts = new Facts();
    private final GltfFile file;
    private final Map<String, byte[]> attached;
    private ModelRequest request;

    private ModelSpecimen(GltfFile file, ModelRequest request, Map<String, byte[]> attached) {
        this.file = file;
        this.request = request;
        this.attached = attached;
    }

    static ModelSpecimen of(GltfFile file, ModelRequest request, Path input) {
        Map<String, byte[]> attached = new HashMap<>();
        if (request instanceof PlaybackRequest playback) {
            playback.attachment()
                    .ifPresent(attach ->
                            attached.put(attach.file(), InputFiles.read(input.resolveSibling(attach.file()))));
        }
        return new ModelSpecimen(file, request, attached);
    }

    /** Of a document that was made, and not opened. {@code attached} holds the file that a script attaches, if any. */
    public static ModelSpecimen of(GltfFile file, ModelRequest request, Map<String, byte[]> attached) {
        return new ModelSpecimen(file, request, attached);
    }

    public GltfFile file() {
        return file;
    }

    public ObjectNode json() {
        return file.json();
    }

    @Override
    public ModelRequest request() {
        return request;
    }

    @Override
    public Facts facts() {
        return facts;
    }

    @Override
    public void setRequest(Request other) {
        request = (ModelRequest) other;
    }

    @Override
    public ModelSpecimen copy() {
        return new ModelSpecimen(file.copy(), request, attached);
    }

    @Override
    public boolean settle() {
        request = request.observing(request.targets().stream()
                .filter(target -> Validity.exists(this, target))
                .toList());
        if (request.clips().stream()
                .anyMatch(clip ->
                        json().path("animations").path(clip).path("channels").isEmpty())) {
            return false;
        }
        keepClips(IntStream.range(0, json().path("animations").size())
                .filter(clip ->
                        !json().path("animations").get(clip).path("channels").isEmpty())
                .boxed()
                .toList());
        file.tidy();
        if (!script().isEmpty()) {
            setScript(ScriptWalk.defined(json(), script()));
            request = request.observing(request.targets().stream()
                    .filter(target -> Validity.exists(this, target))
                    .toList());
        }
        return Validity.holds(this);
    }

    @Override
    public Map<String, byte[]> toFiles(String name) {
        Map<String, byte[]> files = file.toFiles(name);
        if (request instanceof PlaybackRequest playback && playback.attachment().isPresent()) {
            files.putAll(attached);
        }
        return files;
    }

    @Override
    public int size() {
        return facts.about(Fact.SIZE, () -> file.size() + Json.size(request.toJson()));
    }

    public Hierarchy hierarchy() {
        return facts.about(Fact.HIERARCHY, () -> new Hierarchy(json()));
    }

    public Stream<ObjectNode> nodes() {
        return GltfFile.objects(json().path("nodes"));
    }

    public ObjectNode node(int index) {
        return (ObjectNode) json().path("nodes").get(index);
    }

    /** The mesh of a node; a missing node if it has none. */
    public JsonNode meshOf(JsonNode node) {
        return node.has("mesh") ? json().path("meshes").path(node.path("mesh").asInt()) : MissingNode.getInstance();
    }

    public int targetCount(JsonNode node) {
        return meshOf(node).at("/primitives/0/targets").size();
    }

    public static List<Integer> joints(JsonNode skin) {
        return Json.values(skin.path("joints")).map(JsonNode::asInt).toList();
    }

    /** The channels of every animation. */
    public Stream<Channel> channels() {
        return facts
                .about(
                        Fact.CHANNELS,
                        () -> IntStream.range(0, json().path("animations").size())
                                .boxed()
                                .flatMap(this::channels)
                                .toList())
                .stream();
    }

    public Stream<Channel> channels(int clip) {
        ObjectNode animation = (ObjectNode) json().path("animations").get(clip);
        return GltfFile.objects(animation.path("channels")).map(channel -> new Channel(file, animation, channel));
    }

    /** The channels that drive nodes in the animations that the request names. */
    public Stream<Channel> played() {
        return facts
                .about(
                        Fact.PLAYED,
                        () -> request.clips().stream()
                                .flatMap(this::channels)
                                .filter(Channel::drivesNode)
                                .toList())
                .stream();
    }

    /** The request, if it shows an animation at given times. */
    public Optional<PoseRequest> poses() {
        return request instanceof PoseRequest poses && poses.animation().isPresent()
                ? Optional.of(poses)
                : Optional.empty();
    }

    /** The steps of the request's script; none if it has none. */
    public List<Step> script() {
        return request instanceof PlaybackRequest playback ? playback.script() : List.of();
    }

    public void setScript(List<Step> steps) {
        request = ((PlaybackRequest) request).running(steps);
    }

    /** The nodes that the request observes, or attaches to. For an image, all of them, and for a pointed value, all that carry anything. */
    public Set<Integer> subjects() {
        if (request.view().isPresent()) {
            return IntStream.range(0, json().path("nodes").size()).boxed().collect(Collectors.toSet());
        }
        Stream<Integer> observed = request.targets().stream()
                .filter(Target.InModel.class::isInstance)
                .map(Target.InModel.class::cast)
                .filter(target -> !target.attached())
                .map(Target.InModel::node);
        Stream<Integer> carriers = request.targets().stream().noneMatch(Target.Pointed.class::isInstance)
                ? Stream.empty()
                : hierarchy()
                        .nodes()
                        .filter(index ->
                                Stream.of("mesh", "camera", "extensions").anyMatch(node(index)::has));
        return Stream.of(
                        observed,
                        carriers,
                        script().stream()
                                .filter(Step.Attach.class::isInstance)
                                .map(step -> ((Step.Attach) step).node()))
                .flatMap(nodes -> nodes)
                .collect(Collectors.toSet());
    }

    /** The nodes on which the subjects depend, by the specification: themselves, their joints, and all above those. */
    public Set<Integer> relevantNodes() {
        Hierarchy hierarchy = hierarchy();
        return subjects().stream()
                .flatMap(subject -> Stream.concat(
                        Stream.of(subject),
                        node(subject).has("skin")
                                ? joints(json().path("skins")
                                                .get(node(subject).path("skin").asInt()))
                                        .stream()
                                : Stream.empty()))
                .flatMap(node -> hierarchy.lineage(node).stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Keeps these nodes, in this order. A skin that loses a joint goes, and a node that loses its parent becomes a root. */
    public void keepNodes(List<Integer> kept) {
        Map<Integer, Integer> newIndex = new HashMap<>();
        kept.forEach(old -> newIndex.put(old, newIndex.size()));
        Hierarchy before = hierarchy();
        kept.stream()
                .filter(node -> before.parent(node) >= 0 && !newIndex.containsKey(before.parent(node)))
                .forEach(node -> before.setParent(node, -1));
        nodes().filter(node -> node.has("skin")
                        && !newIndex.keySet()
                                .containsAll(joints(json().path("skins")
                                        .get(node.path("skin").asInt()))))
                .forEach(node -> node.remove("skin"));
        for (Channel channel : channels().filter(each -> each.node() >= 0).toList()) {
            if (newIndex.containsKey(channel.node())) {
                channel.aimAt(newIndex.getOrDefault(channel.node(), 0));
            } else {
                channel.remove();
            }
        }
        nodes().forEach(node -> renumber(node, "children", newIndex));
        file.all("scenes").forEach(scene -> renumber(scene, "nodes", newIndex));
        for (ObjectNode skin : file.all("skins")) {
            renumber(skin, "joints", newIndex);
            Optional.ofNullable(skin.remove("skeleton"))
                    .map(root -> newIndex.get(root.asInt()))
                    .ifPresent(root -> skin.put("skeleton", root));
        }
        json().set("nodes", Json.array(kept, this::node));
        request = Renumbering.ofNodes(request, newIndex);
    }

    private static void renumber(ObjectNode holder, String member, Map<Integer, Integer> newIndex) {
        List<Integer> kept = Json.values(holder.path(member))
                .map(old -> newIndex.get(old.asInt()))
                .filter(Objects::nonNull)
                .toList();
        holder.remove(member);
        kept.forEach(index -> holder.withArray(member).add(index));
    }

    /** Keeps these animations, among which must be those that the request names. */
    public void keepClips(List<Integer> kept) {
        JsonNode old = json().path("animations");
        json().set("animations", Json.array(kept, old::get));
        if (kept.isEmpty()) {
            json().remove("animations");
        }
        request = Renumbering.ofClips(request, kept::indexOf);
    }

    /** Adds a node to the top of the scene that is shown, and returns its index. */
    public int addRoot() {
        int node = file.add(
                "nodes",
                Json.object().put("name", "Added" + json().path("nodes").size()));
        hierarchy().setParent(node, -1);
        return node;
    }

    /** Observes one part of a node in place of another. */
    public void observeInstead(Target.Part old, Target.Part other) {
        retarget(target -> old.isOf(target) ? Target.of(((Target.OfNode) target).node(), other) : target);
    }

    /** Replaces each target. */
    public void retarget(UnaryOperator<Target> change) {
        request = request.observing(
                request.targets().stream().map(change).distinct().toList());
    }

    /** Takes an extension, given as the pointer to it, off an object. */
    public static void removeExtension(ObjectNode holder, String pointer) {
        if (holder.withObject("/extensions")
                .without(pointer.substring(pointer.lastIndexOf('/') + 1))
                .isEmpty()) {
            holder.remove("extensions");
        }
    }

    /** Gives a node a mesh that no other node shows, and returns it. */
    public ObjectNode ownMesh(ObjectNode node) {
        if (nodes().filter(other -> other.path("mesh").equals(node.path("mesh")))
                        .count()
                > 1) {
            node.put("mesh", file.add("meshes", meshOf(node).deepCopy()));
        }
        return (ObjectNode) meshOf(node);
    }

    /** Changes a property's authored value and every key of it. Tangents stay. */
    public void change(NodeProperty property, UnaryOperator<double[]> change) {
        authored(property)
                .forEach(holder -> holder.set(
                        property.toString(), Json.numbers(change.apply(numbers(holder.path(property.toString()))))));
        channels()
                .filter(channel -> channel.drives(property))
                .toList()
                .forEach(channel -> channel.changeValues(change));
    }

    /** Every authored value and key of a property. */
    public Stream<double[]> values(NodeProperty property) {
        return Stream.concat(
                authored(property).map(holder -> numbers(holder.path(property.toString()))),
                channels()
                        .filter(channel -> channel.drives(property))
                        .flatMap(channel -> channel.keys().stream().map(Key::value)));
    }

    private Stream<ObjectNode> authored(NodeProperty property) {
        return Stream.concat(nodes(), GltfFile.objects(json().path("meshes")))
                .filter(holder -> holder.has(property.toString()));
    }

    public static double[] numbers(JsonNode array) {
        return Json.values(array).mapToDouble(JsonNode::asDouble).toArray();
    }
}
