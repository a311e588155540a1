package dev.keyproof.mixer;

import dev.keyproof.scene.TrackSampler;
import java.util.List;
import java.util.function.IntPredicate;

/** A clip's tracks joined to one scene: its transforms all together, and a channel for each of its other properties. */
final class ClipBinding {
    record Channel(int node, TrackSampler sampler, DrivenProperty target) {}

    private final TransformBinding transforms;
    private final List<Channel> all;
    private final double[] sample;
    private final double[] origin;
    private Channel[] unmasked;

    ClipBinding(TransformBinding transforms, List<Channel> channels, int greatestWidth) {
        this.transforms = transforms;
        all = channels;
        sample = new double[greatestWidth];
        origin = new double[sample.length];
        unmasked = all.toArray(Channel[]::new);
    }

    void keepOnly(IntPredicate nodes) {
        transforms.keepOnly(nodes);
        unmasked = all.stream().filter(channel -> nodes.test(channel.node())).toArray(Channel[]::new);
    }

    void blend(PoseBlend blend, double time, double weight) {
        transforms.blend(blend, time, weight);
        for (Channel channel : unmasked) {
            channel.sampler().sample(time, sample);
            channel.target().add(sample, weight);
        }
    }

    void addChanges(PoseBlend blend, double time, double weight) {
        transforms.addChanges(blend, time, weight);
        for (Channel channel : unmasked) {
            channel.sampler().sample(time, sample);
            channel.sampler().sample(0, origin);
            channel.target().addChange(origin, sample, weight);
        }
    }
}
