package dev.keyproof.scene;

import dev.keyproof.curve.Components;
import dev.keyproof.curve.Vec;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** A node of a {@link Scene}: its present local values, and the world matrix that follows from them. */
public final class SceneNode {
    private final Scene scene;
    private final int index;
    private final ModelNode authored;
    private final double[] weights;
    private boolean visible;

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
        return Optional.ofNullable(scene.parentOf(authored));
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
        return property == NodeProperty.WEIGHTS
                ? weights.clone()
                : scene.flatPose().get(index, property);
    }

    /** Sets {@code property} from the start of {@code value}. A rotation must be a unit quaternion. */
    public void set(NodeProperty property, double... value) {
        if (property == NodeProperty.WEIGHTS) {
            Components.copy(value, 0, weights.length, weights);
        } else {
            scene.flatPose().set(index, property, value);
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
            node = node.scene.parentOf(node.authored);
        }
        return node == null;
    }

    /** Returns every property to its authored value. */
    public void resetToRest() {
        for (NodeProperty part : List.of(NodeProperty.TRANSLATION, NodeProperty.ROTATION, NodeProperty.SCALE)) {
            scene.flatPose().set(index, part, authored.restValue(part).toArray());
        }
        authored.matrix().ifPresent(matrix -> scene.flatPose().setMatrix(index, matrix));
        authored.weights().copyTo(weights);
        visible = authored.visible();
    }

    /** T · R · S, or the authored matrix until one of the three is set. */
    Matrix4d local() {
        Vec matrix = scene.flatPose().authoredMatrix(index);
        return matrix != null
                ? new Matrix4d().set(matrix.toArray())
                : Transform.compose(
                        get(NodeProperty.TRANSLATION),
                        get(NodeProperty.ROTATION),
                        get(NodeProperty.SCALE),
                        new Matrix4d());
    }

    /** World = the parent's world · local, worked out anew. {@link #world} is the fast equivalent. */
    public Matrix4dc composeWorld() {
        Matrix4d world = new Matrix4d();
        for (SceneNode node = this; node != null; node = node.scene.parentOf(node.authored)) {
            node.local().mulAffine(world, world);
        }
        return world;
    }

    /** The up-to-date world matrix, shear and mirroring included. The same object is reused by later updates. */
    public Matrix4dc world() {
        scene.update();
        return scene.flatPose().world(index);
    }
}
