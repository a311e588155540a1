package dev.keyproof.scene;

import dev.keyproof.curve.Components;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One posable instance of a {@link Model}. Changing a node marks it dirty, and only dirty subtrees are recomputed.
 * A scene belongs to one thread at a time; scenes that share a model are independent.
 */
public final class Scene {
    private final Model model;
    private final List<SceneNode> nodes = new ArrayList<>();
    private final Pose pose = new Pose();
    private final List<Skeleton> skeletons;
    private final Map<String, double[]> properties = new HashMap<>();
    private @Nullable SceneNode anchor;

    /** The model in its rest pose. */
    public Scene(Model model) {
        this.model = model;
        pose.reserve(model.nodes().size());
        for (ModelNode authored : model.nodes()) {
            nodes.add(new SceneNode(this, nodes.size(), authored));
        }
        model.parentsFirst()
                .forEach(index -> pose.add(index, model.nodes().get(index).parent()));
        if (pose.count() != nodes.size()) {
            throw new IllegalArgumentException("the model's nodes do not form a forest");
        }
        model.properties().forEach((path, rest) -> properties.put(path, rest.toArray()));
        skeletons = model.skins().stream().map(skin -> new Skeleton(this, skin)).toList();
    }

    /** What this is an instance of. */
    public Model model() {
        return model;
    }

    /** The model's nodes by index, then those added with {@link SceneNode#addChild}. */
    public List<SceneNode> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    /** The node with this index. */
    public SceneNode node(int index) {
        return nodes.get(index);
    }

    /** The first node with this name, if there is one. */
    public Optional<SceneNode> find(String name) {
        return nodes.stream().filter(node -> node.name().equals(name)).findFirst();
    }

    /** One skeleton for each of the model's skins. */
    public List<Skeleton> skeletons() {
        return skeletons;
    }

    /** The nodes that are drawn, each after its parent: those of the default scene that nothing hides. */
    public List<SceneNode> shownNodes() {
        return model.subtrees(model.sceneRoots()).stream()
                .map(nodes::get)
                .filter(SceneNode::isVisible)
                .toList();
    }

    /** A copy of the present value of one of {@link Model#properties()}, such as {@code /cameras/0/perspective/yfov}. */
    public Optional<double[]> property(String path) {
        return Optional.ofNullable(properties.get(path)).map(double[]::clone);
    }

    void setProperty(String path, double[] value) {
        double[] stored = Objects.requireNonNull(properties.get(path), path);
        Components.copy(value, 0, stored.length, stored);
    }

    /** Hangs this whole scene below a node of another, as a sword in a hand; null detaches it. */
    public void attachTo(@Nullable SceneNode holder) {
        for (SceneNode above = holder; above != null; above = above.scene().anchor) {
            if (above.scene() == this) {
                throw new IllegalArgumentException("a scene cannot hang below itself");
            }
        }
        anchor = holder;
        pose.detach();
    }

    /** Returns every node and property to its authored values. */
    public void resetToRest() {
        nodes.forEach(SceneNode::resetToRest);
        model.properties().forEach((path, rest) -> setProperty(path, rest.toArray()));
    }

    /** Shows {@code clip} alone at {@code time} seconds. Whatever it does not animate is at rest. */
    public void pose(Clip clip, double time) {
        resetToRest();
        for (Track track : clip.tracks()) {
            node(track.node()).set(track.property(), TrackSampler.sample(track, time));
        }
        for (PointerTrack track : clip.pointerTracks()) {
            track.target().write(this, track.sample(time));
        }
    }

    /**
     * Brings world matrices and bone matrices up to date, without allocating. Reading a matrix does this by itself.
     *
     * @return how many of this scene's nodes had their world matrix recomputed
     */
    public int update() {
        if (anchor != null) {
            anchor.scene().update();
            pose.hangBelow(anchor.scene().pose, anchor.index());
        }
        return pose.update(skeletons);
    }

    /** Sets the slots from {@code first} up to {@code end} from a whole pose that is laid out by {@link Slots}. */
    public void setSlots(double[] values, int first, int end) {
        Objects.checkFromToIndex(first, end, Slots.PER_NODE * pose.count());
        pose.setSlots(values, first, end);
    }

    Pose flatPose() {
        return pose;
    }

    @Nullable
    SceneNode parentOf(ModelNode authored) {
        return authored.parent() == ModelNode.NONE ? anchor : nodes.get(authored.parent());
    }

    SceneNode add(ModelNode authored) {
        pose.add(nodes.size(), authored.parent());
        SceneNode node = new SceneNode(this, nodes.size(), authored);
        nodes.add(node);
        return node;
    }
}
