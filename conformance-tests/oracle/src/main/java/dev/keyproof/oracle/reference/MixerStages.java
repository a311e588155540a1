package dev.keyproof.oracle.reference;

import dev.keyproof.curve.Quaternions;
import dev.keyproof.mixer.Mixing.Contributions;
import dev.keyproof.mixer.Mixing.Share;
import dev.keyproof.mixer.UnderWeight;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.TrackSampler;
import dev.keyproof.scene.Transform;
import java.util.function.Function;

/** The two stages of {@link Mixing}, so that either can be replaced. */
public record MixerStages(GltfChain.Sample sample, Function<Contributions, double[]> blend) {
    public static final MixerStages REFERENCE = new MixerStages(TrackSampler::sample, Contributions::blended);

    /** Interpolates two rotations, as {@link Quaternions#slerp} does. */
    public interface Arc {
        void join(double[] from, double[] to, double u, double[] out);
    }

    /** The blend with another way to join two rotations than slerp. */
    public static double[] blendedBy(Contributions all, Arc arc) {
        if (all.property() != NodeProperty.ROTATION) {
            return all.blended();
        }
        double[] value = all.rest().toArray();
        double total = 0;
        for (Share share : all.blending()) {
            total += share.weight();
            arc.join(total == share.weight() ? share.value() : value, share.value(), share.weight() / total, value);
        }
        if (all.convention() == UnderWeight.FILL_REST && total < 1) {
            arc.join(value, all.rest().toArray(), 1 - total, value);
        }
        for (Share share : all.additive()) {
            double[] turn = new double[4];
            Quaternions.between(share.origin(), share.value(), turn);
            arc.join(Transform.IDENTITY.rotation().toArray(), turn, share.weight(), turn);
            Quaternions.multiply(value, turn, value);
        }
        return value;
    }
}
