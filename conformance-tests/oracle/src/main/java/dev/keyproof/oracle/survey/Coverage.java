package dev.keyproof.oracle.survey;

import dev.keyproof.curve.KeyTimes;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How much of a file has been compared. It counts the checks that were really made, whatever was planned. */
public final class Coverage {
    private final Map<Integer, Map<Target, List<Seen>>> byClip = new HashMap<>();
    private final List<Seen> channels = new ArrayList<>();
    private final Optional<MeshCoverage> meshes;
    private final BitSet channelsSeen = new BitSet();

    /** So many of all that the file has. */
    public record Count(String what, long checked, long total) {
        @Override
        public String toString() {
            return checked + " of " + total + " " + what;
        }
    }

    private record Seen(int number, KeyTimes times, BitSet keys, BitSet segments) {
        void at(double time) {
            int key = times.keyAt(time);
            if (key >= 0 && times.get(key) < time && key + 1 < times.count()) {
                segments.set(key);
            }
            for (; key >= 0 && times.get(key) == time; key--) {
                keys.set(key);
            }
        }

        /** One that holds no float between its keys is seen with them. */
        long segmentsSeen() {
            return IntStream.range(0, times.count() - 1)
                    .filter(segment -> segments.get(segment)
                            || (keys.get(segment)
                                    && keys.get(segment + 1)
                                    && Channel.inside(times, segment).isEmpty()))
                    .count();
        }
    }

    /** The channels go by the index of their clip; those of a curve file have -1. */
    Coverage(Map<Integer, List<Channel>> all, Optional<MeshCoverage> meshes) {
        this.meshes = meshes;
        all.forEach((clip, own) -> own.forEach(channel -> {
            Seen seen = new Seen(channels.size(), channel.keys(), new BitSet(), new BitSet());
            channels.add(seen);
            channel.shownBy()
                    .forEach(target -> byClip.computeIfAbsent(clip, unused -> new HashMap<>())
                            .computeIfAbsent(target, unused -> new ArrayList<>())
                            .add(seen));
        }));
    }

    /** Counts the checks that an answer to this request was held to. */
    public void add(Request request, Golden held) {
        int clip = request instanceof PoseRequest poses ? poses.animation().orElse(-1) : -1;
        Map<Target, List<Seen>> shown = byClip.getOrDefault(clip, Map.of());
        held.checks()
                .forEach(check -> shown.getOrDefault(check.target(), List.of()).forEach(seen -> {
                    channelsSeen.set(seen.number());
                    seen.at(held.times().get(check.sample()));
                }));
        meshes.ifPresent(present -> present.add(clip, held));
    }

    /** What an engine's answers must cover for it to agree in full. Things that the file lacks are left out. */
    public List<Count> counts() {
        Stream<Count> ofChannels = Stream.of(
                new Count("channels", channelsSeen.cardinality(), channels.size()),
                new Count(
                        "keys",
                        sum(seen -> seen.keys().cardinality()),
                        sum(seen -> seen.times().count())),
                new Count(
                        "segments",
                        sum(Seen::segmentsSeen),
                        sum(seen -> seen.times().count() - 1)));
        return Stream.concat(
                        ofChannels.skip(meshes.isPresent() ? 0 : 1),
                        meshes.stream().flatMap(MeshCoverage::counts))
                .filter(count -> count.total() > 0)
                .toList();
    }

    private long sum(ToLongFunction<Seen> each) {
        return channels.stream().mapToLong(each).sum();
    }

    /** The vertices, which are a sample; none for a file without any. */
    public Optional<Count> vertices() {
        return meshes.map(MeshCoverage::vertices).filter(count -> count.total() > 0);
    }

    public boolean isWhole() {
        return counts().stream().allMatch(count -> count.checked() == count.total());
    }

    /** The counts, as a list for a sentence. */
    @Override
    public String toString() {
        String all = Stream.concat(counts().stream(), vertices().stream())
                .map(Count::toString)
                .collect(Collectors.joining(", "));
        return all.isEmpty() ? "the rest pose" : all;
    }
}
