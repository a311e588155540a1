package dev.keyproof.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.scene.Transform;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** One node of a {@link ModelBuilder}. */
public final class NodeBuilder {
    private static final MathContext FLOAT_DIGITS = new MathContext(9);

    private final ObjectNode json;
    private final int index;
    private @Nullable NodeBuilder parent;

    NodeBuilder(ObjectNode json, int index) {
        this.json = json;
        this.index = index;
    }

    public int index() {
        return index;
    }

    public ObjectNode json() {
        return json;
    }

    public NodeBuilder below(NodeBuilder newParent) {
        parent = newParent;
        newParent.json.withArray("children").add(index);
        return this;
    }

    public NodeBuilder at(double... translation) {
        return set("translation", translation);
    }

    public NodeBuilder turned(double... rotation) {
        return set("rotation", rotation);
    }

    public NodeBuilder scaled(double... scale) {
        return set("scale", scale);
    }

    public NodeBuilder matrix(double... columnMajor) {
        return set("matrix", columnMajor);
    }

    public NodeBuilder weights(double... weights) {
        return set("weights", weights);
    }

    public NodeBuilder showing(MeshBuilder mesh) {
        json.put("mesh", mesh.index());
        return this;
    }

    public NodeBuilder skinnedBy(int skin) {
        json.put("skin", skin);
        return this;
    }

    /** Sets its KHR_node_visibility flag. */
    public NodeBuilder visible(boolean flag) {
        extension("KHR_node_visibility").put("visible", flag);
        return this;
    }

    /** Gives it an attribute of EXT_mesh_gpu_instancing. */
    public NodeBuilder instanced(String attribute, int accessor) {
        extension("EXT_mesh_gpu_instancing").withObject("/attributes").put(attribute, accessor);
        return this;
    }

    /** Its object of this extension, which is added if it has none. */
    public ObjectNode extension(String name) {
        return json.withObject("/extensions/" + name);
    }

    private NodeBuilder set(String member, double[] numbers) {
        json.set(
                member,
                Json.numbers(Arrays.stream(numbers)
                        .map(number ->
                                new BigDecimal(number).round(FLOAT_DIGITS).doubleValue())
                        .toArray()));
        return this;
    }

    Matrix4d restWorld() {
        Matrix4d local = json.has("matrix")
                ? new Matrix4d().set(get("matrix"))
                : Transform.compose(
                        get("translation", 0, 0, 0),
                        get("rotation", 0, 0, 0, 1),
                        get("scale", 1, 1, 1),
                        new Matrix4d());
        return parent == null ? local : parent.restWorld().mul(local);
    }

    private double[] get(String member, double... fallback) {
        return json.has(member)
                ? Json.values(json.path(member)).mapToDouble(JsonNode::asDouble).toArray()
                : fallback;
    }
}
