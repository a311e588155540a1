package dev.keyproof.oracle.golden;

import dev.keyproof.scene.Influences;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Vertices;
import dev.keyproof.suite.compare.Distance;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** The vertices of a primitive in which each joint, each slot of influences and each morph target shows best. */
final class Witnesses {
    private final Map<Object, Integer> best = new HashMap<>();
    private final Map<Object, Double> greatest = new HashMap<>();

    private record Joint(int index) {}

    private record Slot(int index) {}

    private record Morph(int target, boolean ofNormals) {}

    private Witnesses() {}

    static Collection<Integer> of(Primitive primitive) {
        Witnesses found = new Witnesses();
        for (int vertex : InUse.vertices(primitive)) {
            primitive.influences().ifPresent(influences -> found.weigh(influences, vertex));
            for (int index = 0; index < primitive.morphTargets().size(); index++) {
                Vertices target = primitive.morphTargets().get(index);
                found.offer(
                        new Morph(index, false),
                        vertex,
                        Distance.length(target.positions().get(vertex)));
                found.offer(
                        new Morph(index, true),
                        vertex,
                        target.normals()
                                .map(normals -> Distance.length(normals.get(vertex)))
                                .orElse(0.0));
            }
        }
        return found.best.values();
    }

    private void weigh(Influences influences, int vertex) {
        double[] weights = influences.normalizedWeights(vertex);
        for (int slot = 0; slot < weights.length; slot++) {
            offer(new Joint(influences.joint(vertex, slot)), vertex, weights[slot]);
            offer(new Slot(slot), vertex, weights[slot]);
        }
    }

    private void offer(Object subject, int vertex, double size) {
        if (size > 0 && size > greatest.getOrDefault(subject, 0.0)) {
            greatest.put(subject, size);
            best.put(subject, vertex);
        }
    }
}
