package dev.keyproof.diagnosis.search;

import dev.keyproof.curve.Quaternions;
import dev.keyproof.io.Json;
import dev.keyproof.oracle.model.ClipBuilder;
import dev.keyproof.oracle.model.Data;
import dev.keyproof.oracle.model.MeshBuilder;
import dev.keyproof.oracle.model.ModelBuilder;
import dev.keyproof.oracle.model.NodeBuilder;
import dev.keyproof.oracle.model.Turns;
import dev.keyproof.scene.NodeProperty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a {@link Sketch} into a valid glTF file. */
final class SketchModel {
    private final Sketch sketch;
    private final ModelBuilder model = new ModelBuilder();
    private final List<NodeBuilder> nodes = new ArrayList<>();

    private final Map<Boolean, ClipBuilder> clips = new HashMap<>();
    private final Set<List<Object>> targets = new HashSet<>();
    private @Nullable NodeBuilder morphing;

    SketchModel(Sketch sketch) {
        this.sketch = sketch;
        sketch.nodes().forEach(this::addNode);
        sketch.channels().forEach(this::addChannel);
        if (!sketch.skin().isEmpty()) {
            addSkin();
        }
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
    }

    /** Scales are never 0. Under a script rotations stay small, so that no two that blend are half a turn apart. */
    private double[] value(NodeProperty property, List<Integer> n) {
        return switch (property) {
            case TRANSLATION -> new double[] {n.get(0), n.get(1), n.get(2)};
            case ROTATION ->
                Turns.about(n.get(1), n.get(2), 2, n.get(0) * (sketch.script().isEmpty() ? 55 : 17));
            case SCALE ->
                n.subList(0, 3).stream()
                        .mapToDouble(number -> number == -2 ? 0.25 : 1 + number / 2.0)
                        .toArray();
            case WEIGHTS -> new double[] {n.get(0) / 4.0, n.get(1) / 4.0};
        };
    }

    private void addChannel(Sketch.Channel spec) {
        NodeProperty property = spec.property();
        NodeBuilder node = property == NodeProperty.WEIGHTS ? morphingNode() : nodes.get(spec.node() % nodes.size());
        boolean second = spec.inSecondClip() && !sketch.script().isEmpty() && !clips.isEmpty();
        if (!targets.add(List.of(second, node.index(), property))) {
            return;
        }
        ClipBuilder.Mode mode = spec.keys().size() == 1 && spec.mode() == ClipBuilder.Mode.CUBICSPLINE
                ? ClipBuilder.Mode.LINEAR
                : spec.mode();
        double[] times = new double[spec.keys().size()];
        List<double[]> output = new ArrayList<>();
        double[] previous = {0, 0, 0, 1};
        for (int key = 0; key < times.length; key++) {
            List<Integer> numbers = spec.keys().get(key);
            times[key] = key == 0
                    ? Math.max(0, numbers.get(0)) / 4.0
                    : times[key - 1] + (1 + Math.abs(numbers.get(0))) / 4.0;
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
        clips.computeIfAbsent(second, unused -> model.clip("Clip" + clips.size()))
                .add(node, property, mode, Data.of(1, times), stored(property, output, spec.sparse()));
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

    private MeshBuilder triangle() {
        return model.mesh().flat(1, 0, 0, 0, 2, 0, -1, -1, 3);
    }

    private NodeBuilder morphingNode() {
        if (morphing == null) {
            morphing = model.node("Morphing")
                    .showing(triangle().target(1, 0, 0, 0, 1, 0, 0, 0, 1).target(0, 2, 0, 0, 0, 2, 2, 0, 0));
        }
        return morphing;
    }

    private void addSkin() {
        double[][] rows = sketch.skin().stream()
                .map(row -> {
                    int first = row.get(0) % nodes.size();
                    int second = row.get(1) % nodes.size();
                    double share = row.get(2) % 4 / 4.0;
                    return first == second || share == 0
                            ? new double[] {first, 1}
                            : new double[] {first, 1 - share, second, share};
                })
                .toArray(double[][]::new);
        NodeBuilder skinned =
                model.node("Skinned").showing(triangle().influences(rows)).skinnedBy(model.skinAtRest(nodes));

        if (sketch.skinnedNodeShift() != 0) {
            skinned.at(sketch.skinnedNodeShift(), 0, 0);
        }
    }
}
