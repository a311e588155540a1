package dev.keyproof.scene;

import dev.keyproof.curve.Components;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** A node of a {@link Scene}: its present local values, and the world matrix that follows from them. */
public final class SceneNode {
    private final Scene scene;
    private final int index;
    private final ModelNode authored;
    private final double[] translation = new double[3];
    private final double[] rotation = new double[4];
    private final double[] scale = new double[3];
    private final double[] weights;
    private final Matrix4d world = new Matrix4d();
    private @Nullable SceneNode parent;

    /** Stands in for the three parts until one is set, because splitting a matrix can lose a little of it. */
    private @Nullable Matrix4dc authoredMatrix;

    private boolean visible;
    private boolean dirty;

    /** Counts recomputations, so that children and skeletons can tell that the world matrix has moved on. */
    private long revision;

    private long parentRevision;

    SceneNode(Scene scene, int index, ModelNode authored) {
        this.scene = scene;
        this.index = index;
        this.authored = authored;
        this.weights = new double[authored.weights().size()];
        resetToRest();
    }

    /** The scene that owns this node. */
    public Scene scene() {
        return scene;
    }

    /** This node's place in {@link Scene#nodes()}. */
    public int index() {
        return index;
    }

    /** The authored name, which may be empty. */
    public String name() {
        return authored.name();
    }

    /** The node above this one, which for a root of an attached scene is in another scene. */
    public Optional<SceneNode> parent() {
        return Optional.ofNullable(parent);
    }

    /** The node as the model has it. */
    public ModelNode authored() {
        return authored;
    }

    /** Adds a node that follows this one from now on. */
    public SceneNode addChild(String name, Transform local) {
        return scene.add(ModelNode.of(name, index, local));
    }

    /** A copy of the present value of {@code property}. */
    public double[] get(NodeProperty property) {
        return storage(property).clone();
    }

    /** Sets {@code property} from the start of {@code value}. A rotation must be a unit quaternion. */
    public void set(NodeProperty property, double... value) {
        double[] stored = storage(property);
        Components.copy(value, 0, stored.length, stored);
        if (property != NodeProperty.WEIGHTS) {
            authoredMatrix = null;
            markDirty();
        }
    }

    void setWeight(int target, double weight) {
        weights[target] = weight;
    }

    /** Sets the node's own KHR_node_visibility flag. */
    public void setVisible(boolean flag) {
        visible = flag;
    }

    /** The node's own flag, whatever is above it. */
    public boolean visibleFlag() {
        return visible;
    }

    /** Whether its own flag and that of every node above it is true. A hidden node still moves, as a joint too. */
    public boolean isVisible() {
        SceneNode node = this;
        while (node != null && node.visible) {
            node = node.parent;
        }
        return node == null;
    }

    /** Returns every property to its authored value. */
    public void resetToRest() {
        for (NodeProperty property : NodeProperty.values()) {
            authored.restValue(property).copyTo(storage(property));
        }
        visible = authored.visible();
        authoredMatrix = authored.matrix()
                .map(matrix -> new Matrix4d().set(matrix.toArray()))
                .orElse(null);
        markDirty();
    }

    /** The up-to-date world matrix, shear and mirroring included. The same object is reused by later updates. */
    public Matrix4dc world() {
        scene.update();
        return world;
    }

    private double[] storage(NodeProperty property) {
        return switch (property) {
            case TRANSLATION -> translation;
            case ROTATION -> rotation;
            case SCALE -> scale;
            case WEIGHTS -> weights;
        };
    }

    private void markDirty() {
        dirty = true;
        scene.markDirty();
    }

    void setParent(@Nullable SceneNode newParent) {
        parent = newParent;
        markDirty();
    }

    boolean isStale() {
        return dirty || (parent != null && parent.revision != parentRevision);
    }

    /** World = the parent's world · local. The parent must be up to date. */
    void recomputeWorld() {
        if (authoredMatrix == null) {
            Transform.compose(translation, rotation, scale, world);
        } else {
            world.set(authoredMatrix);
        }
        if (parent != null) {
            parent.world.mulAffine(world, world);
            parentRevision = parent.revision;
        }
        revision++;
        dirty = false;
    }

    long revision() {
        return revision;
    }
}
