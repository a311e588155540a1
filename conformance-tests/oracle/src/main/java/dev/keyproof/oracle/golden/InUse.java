package dev.keyproof.oracle.golden;

import dev.keyproof.curve.VecArray;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.Primitive;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The parts of a mesh that show. An engine may drop the others, so they are never checked. */
public final class InUse {
    private InUse() {}

    /** The vertices of whole points, lines and triangles, in order. */
    public static List<Integer> vertices(Primitive primitive) {
        int listed = primitive
                .indices()
                .map(VecArray::count)
                .orElse(primitive.vertices().count());
        int drawn = switch (primitive.topology()) {
            case POINTS -> listed;
            case LINES -> listed - listed % 2;
            case TRIANGLES -> listed - listed % 3;
            case LINE_LOOP, LINE_STRIP -> listed < 2 ? 0 : listed;
            case TRIANGLE_STRIP, TRIANGLE_FAN -> listed < 3 ? 0 : listed;
        };
        return IntStream.range(0, drawn)
                .map(place -> primitive
                        .indices()
                        .map(indices -> (int) indices.get(place, 0))
                        .orElse(place))
                .sorted()
                .distinct()
                .boxed()
                .toList();
    }

    /** The places in a node's skin of the joints that move any such vertex, in order. */
    public static List<Integer> joints(Model model, int node) {
        Set<Integer> joints = new TreeSet<>();
        for (Primitive primitive : model.primitives(node)) {
            primitive
                    .influences()
                    .ifPresent(influences -> vertices(primitive).forEach(vertex -> {
                        double[] weights = influences.normalizedWeights(vertex);
                        IntStream.range(0, weights.length)
                                .filter(slot -> weights[slot] != 0)
                                .forEach(slot -> joints.add(influences.joint(vertex, slot)));
                    }));
        }
        return List.copyOf(joints);
    }

    /** The vertices of each triangle in turn; none for points and lines. */
    public static IntStream triangleCorners(Primitive primitive) {
        int listed = primitive
                .indices()
                .map(VecArray::count)
                .orElse(primitive.vertices().count());
        IntStream order = switch (primitive.topology()) {
            case TRIANGLES -> IntStream.range(0, listed - listed % 3);
            case TRIANGLE_STRIP -> IntStream.range(2, listed).flatMap(last -> IntStream.of(last - 2, last - 1, last));
            case TRIANGLE_FAN -> IntStream.range(2, listed).flatMap(last -> IntStream.of(0, last - 1, last));
            case POINTS, LINES, LINE_LOOP, LINE_STRIP -> IntStream.empty();
        };
        return order.map(place ->
                primitive.indices().map(indices -> (int) indices.get(place, 0)).orElse(place));
    }
}
