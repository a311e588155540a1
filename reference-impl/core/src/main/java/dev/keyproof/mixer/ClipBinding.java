package dev.keyproof.mixer;

import dev.keyproof.scene.TrackSampler;
import java.util.List;
import java.util.function.IntPredicate;

/** A clip's tracks joined to the properties of one scene. */
final class ClipBinding {
    record Channel(int node, TrackSampler sampler, DrivenProperty target) {}

    private final List<Channel> all;
    private final double[] sample;
    private final double[] origin;
    private Channel[] unmasked;

    ClipBinding(List<Channel> channels, int greatestWidth) {
        all = channels;
        sample = new double[greatestWidth];
        origin = new double[sample.length];
        unmasked = all.toArray(Channel[]::new);
    }

    void keepOnly(IntPredicate nodes) {
        unmasked = all.stream().filter(channel -> nodes.test(channel.node())).toArray(Channel[]::new);
    }

    void blend(double time, double weight) {
        for (Channel channel : unmasked) {
            channel.sampler().sample(time, sample);
            channel.target().add(sample, weight);
        }
    }

    void addChanges(double time, double weight) {
        for (Channel channel : unmasked) {
            channel.sampler().sample(time, sample);
            channel.sampler().sample(0, origin);
            channel.target().addChange(origin, sample, weight);
        }
    }
}
