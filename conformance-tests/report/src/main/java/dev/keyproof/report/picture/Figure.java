package dev.keyproof.report.picture;

import dev.keyproof.adapter.Pose;
import dev.keyproof.oracle.golden.InUse;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.Primitive;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.results.Film;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is drawn of a model: which nodes and vertices, and how they are joined. */
final class Figure {
    /** A larger mesh is thinned to keep the report small. */
    private static final int MOST_VERTICES = 700;

    /** Few enough nodes and vertices for their axes and normals to be told apart. */
    private static final int FEW = 8;

    private static final int FEW_VERTICES = 60;

    /** A vertex of a node's mesh. */
    record Vertex(int node, int primitive, int index) {}

    private final Model model;
    private final List<Integer> nodes;
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Integer> triangles = new ArrayList<>();
    private final boolean withAxes;
    private final boolean withNormals;
    private final int allVertices;
    private final double tip;

    /** {@code rest} is any pose of the model; it decides which vertices lie close enough to be drawn as one. */
    Figure(Model model, Pose rest, boolean normalsMatter) {
        this.model = model;
        List<Integer> shown = model.subtrees(model.sceneRoots());
        this.nodes = shown.stream()
                .filter(node -> model.nodes().get(node).skin() == ModelNode.NONE)
                .toList();
        Map<Vertex, double[]> places = new LinkedHashMap<>();
        List<Vertex> corners = new ArrayList<>();
        for (int node : shown) {
            for (int part = 0; part < model.primitives(node).size(); part++) {
                gather(node, part, rest.positions(node, part), places, corners);
            }
        }
        this.allVertices = places.size();
        double size = Box.around(Stream.concat(
                        places.values().stream(),
                        nodes.stream().map(node -> Arrays.copyOfRange(rest.worldMatrix(node), 12, 15))))
                .radius();
        thin(places, corners, size);
        this.withAxes = nodes.size() <= FEW;
        this.withNormals = normalsMatter && allVertices <= FEW_VERTICES;
        this.tip = size / 2;
    }

    private void gather(int node, int part, double[] positions, Map<Vertex, double[]> places, List<Vertex> corners) {
        Primitive primitive = model.primitives(node).get(part);
        InUse.vertices(primitive)
                .forEach(index -> places.put(
                        new Vertex(node, part, index), Arrays.copyOfRange(positions, 3 * index, 3 * index + 3)));
        InUse.triangleCorners(primitive).forEach(index -> corners.add(new Vertex(node, part, index)));
    }

    /** Lets the first vertex in each cell of a grid stand for the others of its node, with cells as small as the limit permits. */
    private void thin(Map<Vertex, double[]> places, List<Vertex> corners, double size) {
        Map<Vertex, Integer> standIn = new HashMap<>();
        double cell = places.size() <= MOST_VERTICES ? 0 : size / 256;
        do {
            Map<Object, Integer> cells = new HashMap<>();
            vertices.clear();
            double width = cell;
            places.forEach((vertex, place) -> standIn.put(
                    vertex,
                    cells.computeIfAbsent(
                            width == 0
                                    ? vertex
                                    : List.of(
                                            vertex.node(),
                                            Arrays.stream(place)
                                                    .map(coordinate -> Math.floor(coordinate / width))
                                                    .boxed()
                                                    .toList()),
                            unused -> {
                                vertices.add(vertex);
                                return vertices.size() - 1;
                            })));
            cell *= 1.25;
        } while (vertices.size() > MOST_VERTICES && cell < size);
        Set<Set<Integer>> seen = new HashSet<>();
        for (int first = 0; first < corners.size(); first += 3) {
            List<Integer> triangle = corners.subList(first, first + 3).stream()
                    .map(corner -> standIn.getOrDefault(corner, 0))
                    .toList();
            if (Set.copyOf(triangle).size() == 3 && seen.add(Set.copyOf(triangle))) {
                triangles.addAll(triangle);
            }
        }
    }

    Optional<String> thinning() {
        return Optional.of("The mesh is thinned to " + vertices.size() + " of its " + allVertices + " vertices.")
                .filter(note -> vertices.size() < allVertices);
    }

    /** The points are the nodes, the tips of their axes, the tips of the normals, and the vertices. */
    Film.Shape shape() {
        int firstNormal = nodes.size() * (withAxes ? 4 : 1);
        int firstVertex = firstNormal + (withNormals ? vertices.size() : 0);
        List<Integer> bones = new ArrayList<>();
        List<Integer> axes = new ArrayList<>();
        for (int point = 0; point < nodes.size(); point++) {
            int parent = nodes.indexOf(model.nodes().get(nodes.get(point)).parent());
            if (parent >= 0) {
                bones.addAll(List.of(parent, point));
            }
        }
        IntStream.range(nodes.size(), firstNormal)
                .forEach(point -> axes.addAll(List.of((point - nodes.size()) / 3, point)));
        IntStream.range(firstNormal, firstVertex)
                .forEach(point -> axes.addAll(List.of(point + vertices.size(), point)));
        List<String> names = nodes.stream()
                .map(node -> Optional.of(model.nodes().get(node).name())
                        .filter(name -> !name.isEmpty())
                        .orElse("node " + node))
                .toList();
        return new Film.Shape(
                names,
                firstVertex,
                bones,
                axes,
                triangles.stream().map(vertex -> vertex + firstVertex).toList());
    }

    /** The coordinates of every point. {@code values} gives a node's world matrix, or an attribute of a primitive. */
    DoubleStream points(Function<Target.InModel, double[]> values) {
        Map<Target.InModel, double[]> known = new HashMap<>();
        BiFunction<Vertex, Target.Attribute, double[]> of = (vertex, attribute) -> three(
                known.computeIfAbsent(
                        new Target.OfVertices(false, vertex.node(), vertex.primitive(), attribute), values),
                3 * vertex.index());
        List<double[]> worlds = nodes.stream()
                .map(node -> values.apply(Target.of(node, Target.Part.WORLD)))
                .toList();
        return Stream.of(
                        worlds.stream().map(world -> three(world, 12)),
                        worlds.stream()
                                .filter(world -> withAxes)
                                .flatMap(world -> IntStream.range(0, 3)
                                        .mapToObj(axis -> along(three(world, 12), three(world, 4 * axis)))),
                        vertices.stream()
                                .filter(vertex -> withNormals)
                                .map(vertex -> along(
                                        of.apply(vertex, Target.Attribute.POSITIONS),
                                        of.apply(vertex, Target.Attribute.NORMALS))),
                        vertices.stream().map(vertex -> of.apply(vertex, Target.Attribute.POSITIONS)))
                .flatMap(points -> points)
                .flatMapToDouble(Arrays::stream);
    }

    private double[] along(double[] start, double[] direction) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> start[axis] + tip * direction[axis])
                .toArray();
    }

    /** NaN where the numbers run out. */
    private static double[] three(double[] numbers, int offset) {
        return IntStream.range(offset, offset + 3)
                .mapToDouble(index -> index < numbers.length ? numbers[index] : Double.NaN)
                .toArray();
    }
}
