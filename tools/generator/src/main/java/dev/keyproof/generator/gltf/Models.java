package dev.keyproof.generator.gltf;

import static dev.keyproof.document.ClipBuilder.Mode.CUBICSPLINE;
import static dev.keyproof.scene.NodeProperty.WEIGHTS;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.Data;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.scene.NodeProperty;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Shorthands for the smallest models. */
public final class Models {
    /** No two coordinates repeat, so that a mix-up of vertices or axes shows. */
    static final double[] TRIANGLE = {1, 0, 0, 0, 2, 0, -1, -1, 3};

    private Models() {}

    public static double[] times(double... seconds) {
        return seconds;
    }

    /** So many numbers, each made from its place. */
    public static double[] numbers(int count, IntToDoubleFunction numberAt) {
        return IntStream.range(0, count).mapToDouble(numberAt).toArray();
    }

    /** Adds a perspective camera to a node, and returns its object. */
    public static ObjectNode perspective(ModelBuilder model, NodeBuilder node) {
        return camera(model, node, "perspective")
                .put("aspectRatio", 1)
                .put("yfov", 0.75)
                .put("znear", 0.5)
                .put("zfar", 32);
    }

    /** Adds an orthographic camera to a node, and returns its object. */
    public static ObjectNode orthographic(ModelBuilder model, NodeBuilder node) {
        return camera(model, node, "orthographic")
                .put("xmag", 2)
                .put("ymag", 2)
                .put("znear", 0.5)
                .put("zfar", 32);
    }

    private static ObjectNode camera(ModelBuilder model, NodeBuilder node, String type) {
        node.json().put("camera", model.json().path("cameras").size());
        return model.json()
                .withArrayProperty("cameras")
                .addObject()
                .put("type", type)
                .putObject(type);
    }

    /** One translation along x for each number. */
    public static double[] alongX(double... distances) {
        return Arrays.stream(distances).flatMap(x -> DoubleStream.of(x, 0, 0)).toArray();
    }

    /** So many normals, all along z. */
    static Data normals(int count) {
        return Data.of(3, numbers(3 * count, place -> place % 3 == 2 ? 1 : 0));
    }

    /** A node that shows a triangle with this many morph targets, each of which moves every vertex its own way. They rest at 0. */
    public static NodeBuilder morphing(ModelBuilder model, String name, int targets) {
        return model.node(name).showing(morphTargets(model, targets).weights(new double[targets]));
    }

    /** Such a triangle, with no default weights. */
    public static MeshBuilder morphTargets(ModelBuilder model, int targets) {
        MeshBuilder mesh = model.mesh().primitive(Data.of(3, TRIANGLE));
        for (int target = 0; target < targets; target++) {
            int step = target % 5 + 1;
            mesh.target(step, 0, target % 2, 0, step, target % 3, target % 4, 0, -step);
        }
        return mesh;
    }

    /** One node with one channel. A weights channel gets as many targets as its values call for. */
    static ModelBuilder oneChannel(NodeProperty property, ClipBuilder.Mode mode, double[] times, double... values) {
        ModelBuilder model = new ModelBuilder();
        NodeBuilder node = property == WEIGHTS
                ? morphing(model, "Node", values.length / times.length / (mode == CUBICSPLINE ? 3 : 1))
                : model.node("Node");
        model.clip("Clip").add(node, property, mode, times, values);
        return model;
    }

    /** Like the other, with control over how the data is stored. */
    static ModelBuilder oneChannel(NodeProperty property, ClipBuilder.Mode mode, Data times, Data values) {
        ModelBuilder model = new ModelBuilder();
        model.clip("Clip")
                .add(
                        property == WEIGHTS ? morphing(model, "Node", 2) : model.node("Node"),
                        property,
                        mode,
                        times,
                        values);
        return model;
    }

    /** Gives a model without meshes a triangle on each leaf, so that a viewer has something to show. */
    public static ModelBuilder visible(ModelBuilder model) {
        if (!model.json().has("meshes")) {
            int marker = model.mesh().primitive(Data.of(3, TRIANGLE)).index();
            model.json()
                    .path("nodes")
                    .valueStream()
                    .filter(node -> !node.has("children") && !node.has("camera"))
                    .forEach(leaf -> ((ObjectNode) leaf).put("mesh", marker));
        }
        return model;
    }

    /** Whether every node that shows a mesh has a skin. */
    static boolean isAllSkinned(ModelBuilder model) {
        return model.json().path("nodes").valueStream().allMatch(node -> node.has("skin") || !node.has("mesh"));
    }
}
