package dev.keyproof.models.pairing;

import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.VecArray;
import dev.keyproof.deform.Deformation;
import dev.keyproof.oracle.golden.InUse;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.TrackSampler;
import dev.keyproof.scene.Vertices;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A model in a pose, with the drawn vertices of its default scene as one list of points. */
public final class Rig {
    private final Model model;
    private final Scene scene;
    private final List<Piece> pieces = new ArrayList<>();
    private final int pointCount;
    private final Map<Integer, List<Integer>> children;

    /**
     * One primitive of one node.
     *
     * @param used the vertices that are drawn, each of which is a point, for each instance in turn
     * @param first the number of its first point
     */
    public record Piece(int node, int index, Primitive primitive, List<Integer> used, int first, int copies) {
        public int end() {
            return first + copies * used.size();
        }
    }

    public Rig(Model model) {
        this.model = model;
        this.scene = new Scene(model);
        children = IntStream.range(0, model.nodes().size())
                .boxed()
                .collect(Collectors.groupingBy(node -> model.nodes().get(node).parent()));
        int points = 0;
        for (int node : model.subtrees(model.sceneRoots())) {
            for (int index = 0;
                    Probe.hasReadableMesh(model, node)
                            && index < model.primitives(node).size();
                    index++) {
                Primitive primitive = model.primitives(node).get(index);
                Piece piece = new Piece(
                        node,
                        index,
                        primitive,
                        InUse.vertices(primitive),
                        points,
                        Math.max(1, model.nodes().get(node).instances().size()));
                pieces.add(piece);
                points = piece.end();
            }
        }
        pointCount = points;
    }

    public Model model() {
        return model;
    }

    public SceneNode node(int index) {
        return scene.node(index);
    }

    public List<Piece> pieces() {
        return pieces;
    }

    public int pointCount() {
        return pointCount;
    }

    public Piece pieceOf(int point) {
        return pieces.stream().filter(piece -> point < piece.end()).findFirst().orElseThrow();
    }

    /** Shows a clip, or the rest pose if that is -1. */
    public Rig pose(int clip, double time) {
        scene.pose(clip < 0 ? GltfChain.NO_CLIP : model.clips().get(clip), time);
        return this;
    }

    /** x, y and z of each point. */
    public double[] positions() {
        return points(
                vertices -> new Vertices(vertices.positions(), Optional.empty()),
                vertices -> Optional.of(vertices.positions()));
    }

    /** x, y and z of each point's normal; NaN where it has none. */
    public double[] normals() {
        return points(vertices -> vertices, Vertices::normals);
    }

    private double[] points(UnaryOperator<Vertices> needed, Function<Vertices, Optional<VecArray>> attribute) {
        double[] all = new double[3 * pointCount];
        int next = 0;
        for (Piece piece : pieces) {
            Primitive lean = piece.primitive()
                    .withVertices(
                            needed.apply(piece.primitive().vertices()),
                            piece.primitive().morphTargets());
            for (Vertices copy : Deformation.instances(scene.node(piece.node()), lean)) {
                VecArray values = attribute.apply(copy).orElse(null);
                for (int vertex : piece.used()) {
                    for (int axis = 0; axis < 3; axis++) {
                        all[next++] = values == null ? Double.NaN : values.get(vertex, axis);
                    }
                }
            }
        }
        return all;
    }

    /** The points of each triangle. */
    List<int[]> triangles() {
        List<int[]> all = new ArrayList<>();
        for (Piece piece : pieces) {
            int[] corners = InUse.triangleCorners(piece.primitive())
                    .map(vertex -> Collections.binarySearch(piece.used(), vertex))
                    .toArray();
            for (int start = piece.first();
                    start < piece.end();
                    start += piece.used().size()) {
                for (int corner = 0; corner < corners.length; corner += 3) {
                    all.add(new int[] {start + corners[corner], start + corners[corner + 1], start + corners[corner + 2]
                    });
                }
            }
        }
        return all;
    }

    /** The diagonal of the box around the points at rest; without any, around the nodes; and 1 if that is 0. It leaves the rig at rest. */
    public double size() {
        double[] points = pose(-1, 0).positions();
        double[] places = points.length > 0
                ? points
                : scene.nodes().stream()
                        .flatMapToDouble(node -> DoubleStream.of(
                                node.world().m30(),
                                node.world().m31(),
                                node.world().m32()))
                        .toArray();
        double diagonal = Distance.length(IntStream.range(0, 3)
                .mapToObj(axis -> IntStream.range(0, places.length / 3)
                        .mapToDouble(point -> places[3 * point + axis])
                        .summaryStatistics())
                .mapToDouble(range -> range.getMax() - range.getMin())
                .toArray());
        return diagonal > 0 && Double.isFinite(diagonal) ? diagonal : 1;
    }

    /** The tracks of every clip that can be read. */
    public Stream<Track> tracks() {
        return model.clips().stream().filter(Clip::isReadable).flatMap(clip -> clip.tracks().stream());
    }

    /** The nodes whose translation, rotation or scale any clip drives. */
    public Set<Integer> moved() {
        return tracks().filter(track -> track.property() != NodeProperty.WEIGHTS)
                .map(Track::node)
                .collect(Collectors.toSet());
    }

    /** Whether a track ever differs from the value that its node has at rest. */
    public boolean leavesRest(Track track) {
        double[] rest =
                model.nodes().get(track.node()).restValue(track.property()).toArray();
        boolean rotation = track.property() == NodeProperty.ROTATION;
        KeyTimes times = track.keyframes().times();
        return IntStream.range(0, 2 * times.count() - 1)
                .mapToDouble(half ->
                        half % 2 == 0 ? times.get(half / 2) : times.get(half / 2) + times.interval(half / 2) / 4)
                .anyMatch(time -> Distance.between(
                                rotation ? Metric.ROTATION : Metric.DISTANCE, rest, TrackSampler.sample(track, time))
                        > (rotation ? Float32.ROTATION_DEGREES : Float32.stage(Distance.length(rest))));
    }

    /** Whether a clip leaves everything at rest. */
    boolean movesNothing(int clip) {
        Clip own = model.clips().get(clip);
        return own.isReadable()
                && own.pointerTracks().isEmpty()
                && own.tracks().stream().noneMatch(this::leavesRest);
    }

    /** The node itself if it has morph weights, or else those of its children that do and are {@code free}: a tool may move a mesh down to a new child. */
    List<Integer> weightsAtOrBelow(int node, IntPredicate free) {
        return hasWeights(node)
                ? List.of(node)
                : children.getOrDefault(node, List.of()).stream()
                        .filter(child -> free.test(child) && hasWeights(child))
                        .toList();
    }

    private boolean hasWeights(int node) {
        return model.nodes().get(node).weights().size() > 0;
    }
}
