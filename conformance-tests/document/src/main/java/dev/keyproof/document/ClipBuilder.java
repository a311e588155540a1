package dev.keyproof.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.scene.NodeProperty;

/** One animation of a {@link ModelBuilder}. */
public final class ClipBuilder {
    /** glTF's interpolation modes. */
    public enum Mode {
        STEP,
        LINEAR,
        CUBICSPLINE
    }

    private final GltfFile file;
    private final ObjectNode json;

    ClipBuilder(GltfFile file, ObjectNode json) {
        this.file = file;
        this.json = json;
    }

    public ObjectNode json() {
        return json;
    }

    /** Adds a LINEAR channel of floats. */
    public ClipBuilder linear(NodeBuilder node, NodeProperty property, double[] times, double... values) {
        return add(node, property, Mode.LINEAR, times, values);
    }

    /** Goes from one value to another in a second, and stays for one more, so that no case need sample the clip's end. */
    public ClipBuilder reaching(NodeBuilder node, NodeProperty property, double[] from, double[] to) {
        return linear(node, property, new double[] {0, 1, 2}, Turns.row(from, to, to));
    }

    /** Adds a channel of floats; cubic values go as the file has them: in-tangent, value, out-tangent. */
    public ClipBuilder add(NodeBuilder node, NodeProperty property, Mode mode, double[] times, double... values) {
        int width = switch (property) {
            case TRANSLATION, SCALE -> 3;
            case ROTATION -> 4;
            case WEIGHTS -> 1;
        };
        return add(node, property, mode, Data.of(1, times), Data.of(width, values));
    }

    public ClipBuilder add(NodeBuilder node, NodeProperty property, Mode mode, Data times, Data values) {
        return channel(node, property, sampler(mode, file.add(times), file.add(values)));
    }

    /** Adds a sampler over two accessors, and returns its index. */
    public int sampler(Mode mode, int input, int output) {
        json.withArray("samplers")
                .addObject()
                .put("input", input)
                .put("output", output)
                .put("interpolation", mode.name());
        return json.path("samplers").size() - 1;
    }

    public ClipBuilder channel(NodeBuilder node, NodeProperty property, int sampler) {
        json.withArray("channels")
                .addObject()
                .put("sampler", sampler)
                .putObject("target")
                .put("node", node.index())
                .put("path", property.toString());
        return this;
    }

    /** Adds a KHR_animation_pointer channel. */
    public ClipBuilder pointer(String pointer, Mode mode, double[] times, Data values) {
        int sampler = sampler(mode, file.add(Data.of(1, times)), file.add(values));
        json.withArray("channels").addObject().put("sampler", sampler).putObject("target");
        return throughPointer(pointer);
    }

    /** Adds a channel to a node's KHR_node_visibility flag, whose keys are bytes. */
    public ClipBuilder visibility(NodeBuilder node, double[] times, double... flags) {
        return pointer(
                "/nodes/" + node.index() + "/extensions/KHR_node_visibility/visible",
                Mode.STEP,
                times,
                Data.of(1, flags).as(Data.Component.UNSIGNED_BYTE));
    }

    /** The target of the channel that was added last. */
    public ObjectNode lastTarget() {
        return (ObjectNode)
                json.path("channels").get(json.path("channels").size() - 1).path("target");
    }

    /** Makes the channel that was added last a KHR_animation_pointer channel to the same property. */
    public ClipBuilder throughPointer() {
        return throughPointer("/nodes/" + lastTarget().path("node") + "/"
                + lastTarget().path("path").asText());
    }

    /** Makes the channel that was added last a KHR_animation_pointer channel to {@code pointer}. */
    public ClipBuilder throughPointer(String pointer) {
        lastTarget()
                .removeAll()
                .put("path", "pointer")
                .putObject("extensions")
                .putObject("KHR_animation_pointer")
                .put("pointer", pointer);
        return this;
    }
}
