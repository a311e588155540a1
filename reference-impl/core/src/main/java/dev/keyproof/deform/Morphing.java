package dev.keyproof.deform;

import dev.keyproof.curve.VecArray;
import dev.keyproof.scene.Vertices;
import java.util.List;

/** Applies morph targets. */
public final class Morphing {
    private Morphing() {}

    /**
     * Base + Σ weight · displacement, for positions and normals. Weights are neither clamped nor normalised, and
     * normals are left for a later stage to normalise.
     */
    public static Vertices morph(Vertices base, List<Vertices> targets, double[] weights) {
        double[] positions = base.positions().toArray();
        double[] normals = base.normals().map(VecArray::toArray).orElse(new double[0]);
        for (int target = 0; target < targets.size(); target++) {
            double weight = weights[target];
            addScaled(positions, weight, targets.get(target).positions());
            targets.get(target).normals().ifPresent(displacements -> addScaled(normals, weight, displacements));
        }
        return new Vertices(VecArray.of(3, positions), base.normals().map(unused -> VecArray.of(3, normals)));
    }

    private static void addScaled(double[] sums, double weight, VecArray displacements) {
        for (int i = 0; weight != 0 && i < sums.length; i++) {
            sums[i] += weight * displacements.get(i / 3, i % 3);
        }
    }
}
