package dev.keyproof.features;

import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.GltfFile;
import dev.keyproof.document.Turns;
import dev.keyproof.features.specimen.Channel;
import dev.keyproof.features.specimen.Key;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.TrackSampler;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.request.OtherPoses;
import dev.keyproof.suite.request.PoseRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Interpolation modes, the values of keys, and where the time lies among them. */
final class KeyFeatures {
    /** Rotations whose dot product is above this are under 4 degrees apart. */
    private static final double NEARLY_EQUAL = 0.9995;

    private static final double NOT_UNIT = 1e-4;
    private static final double BRIEF = 0.002;

    private KeyFeatures() {}

    static List<Feature> all() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.SPECIFIC);
        list.whole(
                "switch-to-rest",
                "an earlier clip that drives what the present one does not",
                KeyFeatures::leavesSomething,
                KeyFeatures::forgetEarlierClips);
        list.whole(
                "earlier-clip",
                "other clips that were shown before",
                s -> s.poses()
                        .filter(poses -> !poses.others().before().isEmpty())
                        .isPresent(),
                KeyFeatures::forgetEarlierClips);
        list.whole(
                "second-instance",
                "a second instance of the model",
                s -> s.poses().flatMap(poses -> poses.others().twin()).isPresent(),
                s -> s.setRequest(s.poses()
                        .orElseThrow()
                        .with(new OtherPoses(s.poses().orElseThrow().others().before(), Optional.empty()))));
        list.whole(
                "sample-order",
                "a time that is sampled after a later one",
                s -> s.poses()
                        .filter(poses -> !poses.times()
                                .equals(poses.times().stream().sorted().toList()))
                        .isPresent(),
                s -> s.setRequest(s.poses()
                        .orElseThrow()
                        .at(s.request().times().stream().sorted().toList())));
        list.whole(
                "earlier-sample",
                "a time that is sampled after others",
                s -> s.poses().filter(poses -> poses.times().size() > 1).isPresent(),
                s -> {
                    PoseRequest poses = s.poses().orElseThrow();
                    s.setRequest(
                            poses.at(List.of(poses.times().get(poses.times().size() - 1))));
                });
        rotations(list);
        list.each(
                "single-key",
                "channels of one key",
                s -> driving(s).filter(channel -> channel.times().length == 1),
                (s, channel) -> {
                    double[] value = channel.keys().get(0).value();
                    double[] times = driving(s)
                            .map(Channel::times)
                            .filter(other -> other.length > 1)
                            .findFirst()
                            .orElse(new double[] {0, latestTime(s) + 1});
                    channel.setKeys(Arrays.stream(times)
                            .mapToObj(time -> Key.of(time, value))
                            .toList());
                });
        times(list);
        spacing(list);
        list.each(
                "cubic-tangents",
                "CUBICSPLINE tangents other than 0",
                s -> driving(s)
                        .filter(channel ->
                                channel.isCubic() && channel.keys().stream().anyMatch(Key::hasTangents)),
                (s, channel) -> channel.changeKeys(key -> Key.of(key.time(), key.value())));
        for (ClipBuilder.Mode mode : List.of(ClipBuilder.Mode.CUBICSPLINE, ClipBuilder.Mode.STEP)) {
            list.each(
                    mode.name().toLowerCase(Locale.ROOT) + "-sampler",
                    mode + " samplers",
                    s -> driving(s).filter(channel -> channel.mode() == mode),
                    (s, channel) -> channel.setKeys(ClipBuilder.Mode.LINEAR, channel.keys()));
        }
        return list.all();
    }

    private static boolean leavesSomething(ModelSpecimen s) {
        return s.poses()
                .filter(poses -> {
                    Set<String> driven = s.channels(poses.animation().orElseThrow())
                            .map(Channel::subject)
                            .collect(Collectors.toSet());
                    return poses.others().before().stream()
                            .flatMap(moment -> s.channels(moment.animation()))
                            .anyMatch(channel -> !driven.contains(channel.subject()));
                })
                .isPresent();
    }

    private static void forgetEarlierClips(ModelSpecimen s) {
        PoseRequest poses = s.poses().orElseThrow();
        s.setRequest(poses.with(new OtherPoses(List.of(), poses.others().twin())));
    }

    private static Stream<Channel> driving(ModelSpecimen s) {
        return s.channels().filter(Channel::drivesNode);
    }

    private static double latestTime(ModelSpecimen s) {
        return Collections.max(s.request().times());
    }

    private static Stream<Channel> turning(ModelSpecimen s, DoublePredicate dotOfNeighbours) {
        return s.channels()
                .filter(channel -> channel.drives(NodeProperty.ROTATION) && channel.mode() != ClipBuilder.Mode.STEP)
                .filter(channel -> {
                    List<Key> keys = channel.keys();
                    return IntStream.range(1, keys.size())
                            .mapToDouble(key -> Quaternions.dot(
                                    keys.get(key - 1).value(), keys.get(key).value()))
                            .anyMatch(dotOfNeighbours);
                });
    }

    /** Changes each key's rotation, given that of the key before as it now is. */
    private static void followOn(Channel channel, BinaryOperator<double[]> next) {
        List<Key> keys = new ArrayList<>(channel.keys());
        IntStream.range(1, keys.size())
                .forEach(key -> keys.set(
                        key,
                        keys.get(key)
                                .with(next.apply(
                                        keys.get(key - 1).value(), keys.get(key).value()))));
        channel.setKeys(keys);
    }

    private static void rotations(FeatureList<ModelSpecimen> list) {
        list.whole(
                "non-unit-rotation",
                "rotations that are not quite unit",
                s -> s.values(NodeProperty.ROTATION).anyMatch(q -> Math.abs(Distance.length(q) - 1) > NOT_UNIT),
                s -> s.change(NodeProperty.ROTATION, Quaternions::normalize));
        list.each(
                "flipped-rotation-key",
                "rotation keys of opposite signs",
                s -> turning(s, dot -> dot < 0),
                (s, channel) ->
                        followOn(channel, (before, q) -> Quaternions.dot(before, q) < 0 ? Turns.negated(q) : q));
        list.each(
                "near-rotation-keys",
                "rotation keys that are nearly equal",
                s -> turning(s, dot -> Math.abs(dot) > NEARLY_EQUAL),
                (s, channel) -> followOn(
                        channel,
                        (before, q) -> Math.abs(Quaternions.dot(before, q)) > NEARLY_EQUAL
                                ? Turns.then(Turns.about(1, 2, 3, 20), q)
                                : q));
    }

    private static void times(FeatureList<ModelSpecimen> list) {
        list.each(
                "different-key-times",
                "channels with different key times",
                s -> IntStream.range(0, s.json().path("animations").size())
                        .mapToObj(clip -> s.channels(clip)
                                .filter(channel -> channel.drivesNode() && !channel.isCubic())
                                .toList())
                        .filter(channels -> channels.stream()
                                        .map(channel -> KeyTimes.of(channel.times()))
                                        .distinct()
                                        .count()
                                > 1),
                (s, channels) -> {
                    double[] all = channels.stream()
                            .flatMapToDouble(channel -> Arrays.stream(channel.times()))
                            .sorted()
                            .distinct()
                            .toArray();
                    channels.forEach(channel -> {
                        Track track = channel.track();
                        channel.setKeys(Arrays.stream(all)
                                .mapToObj(time -> Key.of(time, TrackSampler.sample(track, time)))
                                .toList());
                    });
                });
        list.each(
                "late-first-key",
                "a first key after time 0",
                s -> driving(s).filter(channel -> channel.times()[0] > 0),
                (s, channel) -> {
                    List<Key> keys = new ArrayList<>(channel.keys());
                    Key first = keys.get(0);
                    keys.set(0, new Key(first.time(), new double[first.value().length], first.value(), first.out()));
                    keys.add(0, Key.of(0, first.value()));
                    channel.setKeys(keys);
                });
        list.whole(
                "time-after-last-key",
                "times at or after the last key",
                s -> runningOut(s).findAny().isPresent(),
                s -> {
                    if (s.poses().isEmpty()) {
                        runningOut(s).toList().forEach(channel -> channel.holdUntil(clipEnd(s, channel)));
                        return;
                    }
                    double end = Math.max(
                                    latestTime(s),
                                    s.played().mapToDouble(Channel::end).max().orElseThrow())
                            + 1;
                    s.played().toList().forEach(channel -> channel.holdUntil(end));
                });
        list.whole(
                "time-on-key",
                "times exactly on a key",
                s -> s.poses().stream()
                        .flatMap(poses -> poses.times().stream())
                        .anyMatch(time -> offKey(s, time) != time),
                s -> s.setRequest(s.poses()
                        .orElseThrow()
                        .at(s.request().times().stream()
                                .map(time -> offKey(s, time))
                                .toList())));
    }

    /** The channels that end by the latest time; in a script, before their clip does. */
    private static Stream<Channel> runningOut(ModelSpecimen s) {
        return s.played()
                .filter(channel ->
                        s.script().isEmpty() ? channel.end() <= latestTime(s) : channel.end() < clipEnd(s, channel));
    }

    private static double clipEnd(ModelSpecimen s, Channel channel) {
        return GltfFile.objects(channel.animation().path("channels"))
                .mapToDouble(other -> new Channel(s.file(), channel.animation(), other).end())
                .max()
                .orElseThrow();
    }

    private static boolean hasCloseKeys(Channel channel) {
        double[] times = channel.times();
        return IntStream.range(1, times.length).anyMatch(key -> times[key] - times[key - 1] < BRIEF);
    }

    /** Where keys cannot be moved apart, the later of each close pair goes. */
    private static void spreadKeys(ModelSpecimen s) {
        if (commonTimes(s).isPresent()) {
            evenOut(s);
            return;
        }
        s.played().filter(KeyFeatures::hasCloseKeys).toList().forEach(channel -> {
            List<Key> keys = channel.keys();
            channel.setKeys(IntStream.range(0, keys.size())
                    .filter(key ->
                            key == 0 || keys.get(key).time() - keys.get(key - 1).time() >= BRIEF)
                    .mapToObj(keys::get)
                    .toList());
        });
    }

    private static void spacing(FeatureList<ModelSpecimen> list) {
        list.whole(
                "more-than-two-keys",
                "more than two keys",
                s -> commonTimes(s)
                        .filter(times -> around(times, latestTime(s)).size() < times.count())
                        .isPresent(),
                s -> {
                    KeyTimes times = commonTimes(s).orElseThrow();
                    List<Integer> kept = around(times, latestTime(s));
                    s.played()
                            .toList()
                            .forEach(channel -> channel.setKeys(
                                    kept.stream().map(channel.keys()::get).toList()));
                    retime(s, time -> time - times.get(kept.get(0)) + times.get(0));
                });
        list.whole(
                "close-keys",
                "keys less than 2 ms apart",
                s -> s.played().anyMatch(KeyFeatures::hasCloseKeys),
                KeyFeatures::spreadKeys);
        list.whole(
                "key-interval",
                "key intervals other than one second",
                s -> hasInterval(s, seconds -> seconds != 1),
                KeyFeatures::evenOut);
    }

    private static boolean hasInterval(ModelSpecimen s, DoublePredicate odd) {
        return commonTimes(s)
                .filter(times -> IntStream.range(1, times.count())
                        .mapToDouble(key -> times.interval(key - 1))
                        .anyMatch(odd))
                .isPresent();
    }

    private static void evenOut(ModelSpecimen s) {
        KeyTimes times = commonTimes(s).orElseThrow();
        double start = Math.min(Math.ceil(times.get(0)), 1);
        retime(s, time -> {
            int key = times.keyAt(time);
            return key < 0
                    ? start * time / times.get(0)
                    : start + key + (key < times.count() - 1 ? times.progress(key, time) : time - times.last());
        });
    }

    /** A time a quarter of the way on to the next key, or of a second after the last, if this one is on a key. */
    private static double offKey(ModelSpecimen s, double time) {
        return s.played()
                .map(channel -> KeyTimes.of(channel.times()))
                .flatMapToDouble(times -> {
                    int key = times.keyAt(time);
                    return key >= 0 && times.get(key) == time
                            ? DoubleStream.of(
                                    Float32.round(time + (key < times.count() - 1 ? times.interval(key) : 1) / 4))
                            : DoubleStream.empty();
                })
                .min()
                .orElse(time);
    }

    /** The key times, if one time is sampled and every channel has the same. */
    private static Optional<KeyTimes> commonTimes(ModelSpecimen s) {
        if (s.poses().filter(poses -> poses.times().size() == 1).isEmpty()) {
            return Optional.empty();
        }
        List<KeyTimes> all = s.played()
                .map(channel -> KeyTimes.of(channel.times()))
                .distinct()
                .toList();
        return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
    }

    /** The keys of the segment at a time, or of both segments if it is on a key. */
    private static List<Integer> around(KeyTimes times, double time) {
        int key = Math.max(0, Math.min(times.keyAt(time), times.count() - 2));
        return IntStream.rangeClosed(
                        key > 0 && times.get(key) == time ? key - 1 : key, Math.min(key + 1, times.count() - 1))
                .boxed()
                .toList();
    }

    private static void retime(ModelSpecimen s, DoubleUnaryOperator change) {
        s.played().toList().forEach(channel -> channel.changeKeys(key -> key.at(change.applyAsDouble(key.time()))));
        s.setRequest(s.poses()
                .orElseThrow()
                .at(s.request().times().stream()
                        .map(time -> Float32.round(change.applyAsDouble(time)))
                        .toList()));
    }
}
