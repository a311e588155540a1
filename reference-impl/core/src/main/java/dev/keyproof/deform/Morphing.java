package dev.keyproof.deform;

import dev.keyproof.curve.VecArray;
import dev.keyproof.scene.Vertices;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Applies morph targets. */
public final class Morphing {
    private Morphing() {}

    /**
     * Every attribute under these weights, which are neither clamped nor normalised. Colours are clamped to [0, 1]
     * afterwards; normals and tangents are left for a later stage to normalise.
     */
    public static Vertices morph(Vertices base, List<Vertices> targets, double[] weights) {
        Function<Function<Vertices, Optional<VecArray>>, Optional<VecArray>> morphed = attribute -> attribute
                .apply(base)
                .map(values ->
                        weightedSum(values, targets.stream().map(attribute).toList(), weights));
        return new Vertices(
                morphed.apply(vertices -> Optional.of(vertices.positions())).orElseThrow(),
                morphed.apply(Vertices::normals),
                morphed.apply(Vertices::tangents),
                morphed.apply(Vertices::texCoords),
                morphed.apply(Vertices::colors).map(colors -> colors.map(Morphing::clamped)));
    }

    /** Base + Σ weight · displacement. A target without this attribute leaves it alone. */
    private static VecArray weightedSum(VecArray base, List<Optional<VecArray>> displacements, double[] weights) {
        double[] sums = base.toArray();
        for (int target = 0; target < displacements.size(); target++) {
            if (weights[target] != 0 && displacements.get(target).isPresent()) {
                double[] displacement = displacements.get(target).orElseThrow().toArray();
                for (int i = 0; i < sums.length; i++) {
                    sums[i] += weights[target] * displacement[i];
                }
            }
        }
        return VecArray.of(base.width(), sums);
    }

    private static double[] clamped(double[] color) {
        return Arrays.stream(color).map(part -> Math.max(0, Math.min(part, 1))).toArray();
    }
}
