package dev.keyproof.features;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.curve.Vec;
import dev.keyproof.features.specimen.Channel;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.io.Json;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Transform;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** The transforms of nodes, and how they show meshes. */
final class NodeFeatures {
    private static final int SHALLOW = 16;
    private static final double FAR = 1000;
    private static final double UNEVEN = 1.001;
    /** Keeps a mended value apart from the others. If they fell together, a bug in sampling would seem cured. */
    private static final double APART = 1.1875;

    private static final int TRIANGLES = 4;

    private NodeFeatures() {}

    private static Matrix4d matrix(JsonNode node) {
        return new Matrix4d().set(ModelSpecimen.numbers(node.path("matrix")));
    }

    private static void addValues(
            FeatureList<ModelSpecimen> list,
            String id,
            String name,
            NodeProperty property,
            Predicate<double[]> odd,
            UnaryOperator<double[]> plain) {
        list.whole(
                id,
                name,
                s -> s.values(property).anyMatch(odd),
                s -> s.change(property, value -> odd.test(value) ? plain.apply(value) : value));
    }

    private static DoubleSummaryStatistics sizes(double[] vector) {
        return Arrays.stream(vector).map(Math::abs).summaryStatistics();
    }

    /** A mean of the three sizes that differs wherever they do. */
    private static double blend(double[] scale) {
        return (Math.abs(scale[0]) + APART * Math.abs(scale[1]) + APART * APART * Math.abs(scale[2])) / 4;
    }

    static List<Feature> all() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.SPECIFIC);
        list.each(
                "mirrored-matrix",
                "a mirror in a node's matrix",
                s -> s.nodes().filter(node -> node.has("matrix") && matrix(node).determinant3x3() < 0),
                (s, node) -> node.set(
                        "matrix", Json.numbers(matrix(node).scale(-1, 1, 1).get(new double[16]))));
        list.each("node-matrix", "a node's matrix", s -> s.nodes().filter(node -> node.has("matrix")), (s, node) -> {
            Transform parts = Transform.decompose(Vec.of(ModelSpecimen.numbers(node.remove("matrix"))));
            node.set("translation", Json.numbers(parts.translation().toArray()));
            node.set("rotation", Json.numbers(parts.rotation().toArray()));
            node.set("scale", Json.numbers(parts.scale().toArray()));
        });
        addValues(
                list,
                "scale-of-0",
                "a scale of 0",
                NodeProperty.SCALE,
                scale -> sizes(scale).getMin() == 0,
                scale ->
                        Arrays.stream(scale).map(size -> size == 0 ? 0.5 : size).toArray());
        addValues(
                list,
                "negative-scale",
                "a negative scale",
                NodeProperty.SCALE,
                scale -> Arrays.stream(scale).anyMatch(size -> size < 0),
                scale ->
                        Arrays.stream(scale).map(size -> Math.abs(size) * APART).toArray());
        addValues(
                list,
                "uneven-scale",
                "an uneven scale",
                NodeProperty.SCALE,
                scale -> sizes(scale).getMax() > UNEVEN * sizes(scale).getMin(),
                scale -> Arrays.stream(scale)
                        .map(size -> Math.copySign(blend(scale), size))
                        .toArray());
        addValues(
                list,
                "far-translation",
                "translations beyond 1000",
                NodeProperty.TRANSLATION,
                place -> sizes(place).getMax() > FAR,
                place -> Arrays.stream(place).map(distance -> distance % FAR).toArray());
        list.each(
                "animated-node-values",
                "authored values on an animated node",
                s -> s.played()
                        .map(Channel::node)
                        .distinct()
                        .map(s::node)
                        .filter(node ->
                                Stream.of("translation", "rotation", "scale").anyMatch(node::has)),
                (s, node) -> node.remove(List.of("translation", "rotation", "scale")));
        list.each(
                "deep-hierarchy",
                "a hierarchy over " + SHALLOW + " deep",
                s -> s.subjects().stream().map(s.hierarchy()::lineage).filter(line -> line.size() > SHALLOW),
                (s, line) -> s.hierarchy().setParent(line.get(SHALLOW - 1), -1));
        meshes(list);
        return list.all();
    }

    private static void meshes(FeatureList<ModelSpecimen> list) {
        list.each(
                "shared-mesh",
                "nodes that share a mesh",
                s -> RoleFeatures.repeating(s.nodes(), "mesh"),
                ModelSpecimen::ownMesh);
        list.each(
                "several-primitives",
                "several primitives in a mesh",
                s -> s.file().all("meshes").stream()
                        .filter(mesh -> mesh.path("primitives").size() > 1),
                Meshes::keepOnePrimitive);
        list.each(
                "other-topology",
                "primitives other than lists of triangles",
                s -> s.file()
                        .primitives()
                        .filter(part -> part.path("mode").asInt(TRIANGLES) != TRIANGLES
                                && Meshes.drawn(s, part).size() >= 3),
                part -> "mode " + part.path("mode"),
                (s, part) -> {
                    List<Integer> drawn = Meshes.drawn(s, part);
                    Meshes.keepVertices(s, part, drawn.subList(0, drawn.size() - drawn.size() % 3));
                });
        list.each(
                "indexed-primitives",
                "indexed primitives",
                s -> s.file()
                        .primitives()
                        .filter(part -> part.has("indices") && part.path("mode").asInt(TRIANGLES) == TRIANGLES),
                (s, part) -> Meshes.keepVertices(s, part, Meshes.drawn(s, part)));
    }
}
