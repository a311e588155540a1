package dev.keyproof.scene;

import dev.keyproof.curve.Vec;
import java.util.Optional;

/** What KHR_animation_pointer can animate besides a whole {@link NodeProperty}. {@code toString()} gives the pointer. */
public sealed interface Pointer {
    /** The index of the node that it belongs to, or {@link ModelNode#NONE}. */
    int node();

    /** The value that holds where no track drives it. */
    Vec restValue(Model model);

    /** Sets it from the start of {@code value}, without allocating. */
    void write(Scene scene, double[] value);

    /** One morph weight of a node. */
    record Weight(int node, int target) implements Pointer {
        @Override
        public Vec restValue(Model model) {
            return Vec.of(model.nodes().get(node).weights().get(target));
        }

        @Override
        public void write(Scene scene, double[] value) {
            scene.node(node).setWeight(target, value[0]);
        }

        @Override
        public String toString() {
            return "/nodes/" + node + "/weights/" + target;
        }
    }

    /** A node's own KHR_node_visibility flag, as 1 or 0. In a blend, at least half of the weight makes it true. */
    record Visibility(int node) implements Pointer {
        @Override
        public Vec restValue(Model model) {
            return Vec.of(model.nodes().get(node).visible() ? 1 : 0);
        }

        @Override
        public void write(Scene scene, double[] value) {
            scene.node(node).setVisible(value[0] >= 0.5);
        }

        @Override
        public String toString() {
            return "/nodes/" + node + "/extensions/KHR_node_visibility/visible";
        }
    }

    /**
     * One of {@link Model#properties()}: a number or vector of a camera, light, material or texture transform, or a node's
     * {@code selectable} or {@code hoverable} flag. Such a flag is 1 or 0, and blends as a number.
     */
    record Property(String path) implements Pointer {
        @Override
        public int node() {
            return ModelNode.NONE;
        }

        @Override
        public Vec restValue(Model model) {
            return Optional.ofNullable(model.properties().get(path))
                    .orElseThrow(() -> new IllegalArgumentException("the model has no property " + path));
        }

        @Override
        public void write(Scene scene, double[] value) {
            scene.setProperty(path, value);
        }

        @Override
        public String toString() {
            return path;
        }
    }
}
