package dev.keyproof.mixer;

import dev.keyproof.curve.KeyCursor;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.TrackSampler;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** A clip's tracks joined to the properties of one scene. */
final class ClipBinding {
    private record Channel(int node, TrackSampler sampler, DrivenProperty target) {}

    private final List<Channel> all;
    private final double[] sample;
    private final double[] origin;
    private Channel[] unmasked;

    ClipBinding(Clip clip, Function<Track, DrivenProperty> targetOf) {
        // Exporters give most tracks the same key times, so a few searches serve a whole clip.
        Map<KeyTimes, KeyCursor> cursors = new HashMap<>();
        all = clip.tracks().stream()
                .map(track -> new Channel(
                        track.node(),
                        new TrackSampler(
                                track, cursors.computeIfAbsent(track.keyframes().times(), KeyCursor::new)),
                        targetOf.apply(track)))
                .toList();
        sample = new double[clip.tracks().stream().mapToInt(Track::width).max().orElse(0)];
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
