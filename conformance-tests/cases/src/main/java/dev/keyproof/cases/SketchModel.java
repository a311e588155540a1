package dev.keyproof.cases;

import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.Vec;
import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.Data;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.io.Json;
import dev.keyproof.scene.NodeProperty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a {@link Sketch} into a valid glTF file. */
final class SketchModel {
    private final Sketch sketch;
    private final ModelBuilder model = new ModelBuilder();
    private final List<NodeBuilder> nodes = new ArrayList<>();

    private final List<NodeBuilder> spares = new ArrayList<>();
    private final List<ClipBuilder> clips = new ArrayList<>();
    private final Map<List<Object>, Integer> accessors = new HashMap<>();
    private final Set<List<Object>> targets = new HashSet<>();
    private @Nullable NodeBuilder morphing;

    SketchModel(Sketch sketch) {
        this.sketch = sketch;
        sketch.nodes().forEach(this::addNode);
        Sketch.Channel previous = sketch.channels().get(0);
        for (Sketch.Channel channel : sketch.channels()) {
            previous = sharing(channel, previous);
            addChannel(previous);
        }
        if (!sketch.skin().isEmpty()) {
            addSkin();
        }
    }

    /** The indices of the nodes that only take up room. */
    Set<Integer> spareNodes() {
        return spares.stream().map(NodeBuilder::index).collect(Collectors.toSet());
    }

    /** The channel with as many of the other's numbers as it shares. */
    private static Sketch.Channel sharing(Sketch.Channel own, Sketch.Channel other) {
        List<List<Integer>> retimed = IntStream.range(0, other.keys().size())
                .mapToObj(key -> Stream.concat(
                                Stream.of(other.keys().get(key).get(0)),
                                own.keys().get(key % own.keys().size()).stream().skip(1))
                        .toList())
                .toList();
        return switch (own.sharing()) {
            case NOTHING -> own;
            case TARGET ->
                new Sketch.Channel(
                        other.node(),
                        other.property(),
                        own.mode(),
                        own.keys(),
                        own.sparse(),
                        (other.clip() + 1) % 3,
                        Sketch.Sharing.NOTHING);
            case TIMES ->
                new Sketch.Channel(
                        own.node(), own.property(), own.mode(), retimed, own.sparse(), own.clip(), own.sharing());
            case TIMES_AND_VALUES ->
                new Sketch.Channel(
                        own.node(),
                        other.property(),
                        other.mode(),
                        other.keys(),
                        other.sparse(),
                        own.clip(),
                        own.sharing());
        };
    }

    byte[] toGltf() {
        return model.toGltf();
    }

    private void addNode(Sketch.Node spec) {
        NodeBuilder node = model.node("Node" + nodes.size());
        if (!nodes.isEmpty()) {
            node.below(nodes.get(spec.parent() % nodes.size()));
        }
        Map.of(
                        NodeProperty.TRANSLATION,
                        spec.translation(),
                        NodeProperty.ROTATION,
                        spec.rotation(),
                        NodeProperty.SCALE,
                        spec.scale())
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .filter(part -> part.getValue().stream().anyMatch(number -> number != 0))
                .forEach(part ->
                        node.json().set(part.getKey().toString(), Json.numbers(value(part.getKey(), part.getValue()))));
        nodes.add(node);
        while (spares.size() < sketch.sizes().spareNodes()) {
            spares.add(model.node("Spare" + spares.size()).below(node));
        }
    }

    /** Scales are never 0. Under a script rotations stay small, so that no two that blend are half a turn apart. */
    private double[] value(NodeProperty property, List<Integer> n) {
        return switch (property) {
            case TRANSLATION ->
                n.subList(0, 3).stream().mapToDouble(this::halved).toArray();
            case ROTATION ->
                Turns.about(n.get(1), n.get(2), 2, n.get(0) * (sketch.script().isEmpty() ? 55 : 17));
            case SCALE ->
                n.subList(0, 3).stream()
                        .mapToDouble(number -> number == -2 ? 0.25 : 1 + number / 2.0)
                        .toArray();
            case WEIGHTS ->
                IntStream.range(0, sketch.sizes().targets())
                        .mapToDouble(target -> halved(n.get(target % 3)) / 4)
                        .toArray();
        };
    }

    private double halved(int number) {
        return Math.scalb((double) number, -sketch.sizes().halvings());
    }

    private void addChannel(Sketch.Channel spec) {
        NodeProperty property = spec.property();
        NodeBuilder node = property == NodeProperty.WEIGHTS ? morphingNode() : nodes.get(spec.node() % nodes.size());
        boolean severalClips = !sketch.script().isEmpty() || sketch.company() == Sketch.Company.CLIP_BEFORE;
        int clip = severalClips ? Math.min(spec.clip(), clips.size()) : 0;
        if (!targets.add(List.of(clip, node.index(), property))) {
            return;
        }
        int spare = sketch.script().isEmpty() ? sketch.sizes().spareKeys() : 0;
        List<List<Integer>> keys = Stream.concat(
                        Collections.nCopies(spare, spec.keys().get(0)).stream(), spec.keys().stream())
                .toList();
        ClipBuilder.Mode mode =
                keys.size() == 1 && spec.mode() == ClipBuilder.Mode.CUBICSPLINE ? ClipBuilder.Mode.LINEAR : spec.mode();
        double[] times = new double[keys.size()];
        List<double[]> output = new ArrayList<>();
        double[] previous = {0, 0, 0, 1};
        for (int key = 0; key < times.length; key++) {
            List<Integer> numbers = keys.get(key);
            times[key] = key == 0
                    ? Math.max(0, numbers.get(0)) / 4.0
                    : times[key - 1] + (key <= spare ? 1 / 32.0 : (1 + Math.abs(numbers.get(0))) / 4.0);
            double[] value = value(property, numbers.subList(1, 4));
            previous = property == NodeProperty.ROTATION && key > 0 ? wellDefinedAfter(previous, value, mode) : value;
            output.addAll(
                    mode == ClipBuilder.Mode.CUBICSPLINE
                            ? List.of(
                                    tangent(numbers.get(4), value.length),
                                    previous,
                                    tangent(numbers.get(5), value.length))
                            : List.of(previous));
        }
        if (clip == clips.size()) {
            clips.add(model.clip("Clip" + clip));
        }
        int input = accessor(spec, List.of(Vec.of(times)), () -> Data.of(1, times));
        int values = accessor(
                spec,
                List.of(property, spec.sparse(), output.stream().map(Vec::of).toList()),
                () -> stored(property, output, spec.sparse()));
        clips.get(clip).channel(node, property, clips.get(clip).sampler(mode, input, values));
    }

    /** A channel that shares gets the accessor that last held the same content. */
    private int accessor(Sketch.Channel spec, List<Object> content, Supplier<Data> data) {
        if (spec.sharing() == Sketch.Sharing.NOTHING) {
            accessors.remove(content);
        }
        return accessors.computeIfAbsent(content, unused -> model.file().add(data.get()));
    }

    /** Keys half a turn apart have no short arc, and cubic keys of opposite signs pass too near (0, 0, 0, 0). */
    private static double[] wellDefinedAfter(double[] previous, double[] rotation, ClipBuilder.Mode mode) {
        double dot = Quaternions.dot(previous, rotation);
        return Math.abs(dot) < 0.05
                ? previous
                : mode == ClipBuilder.Mode.CUBICSPLINE && dot < 0 ? Turns.negated(rotation) : rotation;
    }

    private static double[] tangent(int amount, int width) {
        return IntStream.range(0, width)
                .mapToDouble(i -> i % 2 == 0 ? amount / 8.0 : 0)
                .toArray();
    }

    /** Sparsely, the last element is replaced, over a base that is wrong but still a valid value. */
    private static Data stored(NodeProperty property, List<double[]> output, boolean sparse) {
        int width = property == NodeProperty.WEIGHTS ? 1 : output.get(0).length;
        double[] numbers = Turns.row(output.toArray(double[][]::new));
        double[] last = Arrays.copyOfRange(numbers, numbers.length - width, numbers.length);
        if (sparse) {
            Arrays.fill(numbers, numbers.length - width, numbers.length, 0.5);
        }
        return sparse ? Data.of(width, numbers).replacing(numbers.length / width - 1, last) : Data.of(width, numbers);
    }

    /** The numbers of three vertices, after those of the spare ones, which are zeros. */
    private double[] afterSpares(double... numbers) {
        return Turns.row(new double[numbers.length / 3 * sketch.sizes().spareVertices()], numbers);
    }

    private MeshBuilder triangle() {
        int first = sketch.sizes().spareVertices();
        MeshBuilder mesh = model.mesh().flat(afterSpares(1, 0, 0, 0, 2, 0, -1, -1, 3));
        return first == 0
                ? mesh
                : mesh.indices(Data.of(1, first, first + 1, first + 2).as(Data.Component.UNSIGNED_INT));
    }

    private NodeBuilder morphingNode() {
        if (morphing == null) {
            MeshBuilder mesh = triangle();
            // Targets take turns at three displacements, which keeps a large mesh with many of them small.
            int[] shapes = Stream.of(
                            afterSpares(1, 0, 0, 0, 1, 0, 0, 0, 1),
                            afterSpares(0, 2, 0, 0, 0, 2, 2, 0, 0),
                            afterSpares(0, 0, 1, 3, 0, 0, 0, 1, 0))
                    .limit(sketch.sizes().targets())
                    .mapToInt(shape -> model.file().add(Data.of(3, shape)))
                    .toArray();
            IntStream.range(0, sketch.sizes().targets())
                    .forEach(target -> mesh.target(null, null).displacing("POSITION", shapes[target % 3]));
            morphing = model.node("Morphing").showing(mesh);
            if (sketch.company() == Sketch.Company.MESHES_TWICE) {
                model.node("MorphingToo").showing(mesh);
            }
        }
        return morphing;
    }

    private void addSkin() {
        double[][] rows = sketch.skin().stream()
                .map(row -> {
                    int first = spares.size() + row.get(0) % nodes.size();
                    int second = spares.size() + row.get(1) % nodes.size();
                    double share = row.get(2) % 4 / 4.0;
                    return first == second || share == 0
                            ? new double[] {first, 1}
                            : new double[] {first, 1 - share, second, share};
                })
                .toArray(double[][]::new);
        double[][] all = Stream.concat(
                        Collections.nCopies(sketch.sizes().spareVertices(), new double[] {0, 1}).stream(),
                        Arrays.stream(rows))
                .toArray(double[][]::new);
        MeshBuilder mesh = triangle().influences(all);
        int skin =
                model.skinAtRest(Stream.concat(spares.stream(), nodes.stream()).toList());
        NodeBuilder skinned = model.node("Skinned").showing(mesh).skinnedBy(skin);
        if (sketch.company() == Sketch.Company.MESHES_TWICE) {
            model.node("SkinnedToo").showing(mesh).skinnedBy(skin);
        }

        if (sketch.skinnedNodeShift() != 0) {
            skinned.at(sketch.skinnedNodeShift(), 0, 0);
        }
    }
}
