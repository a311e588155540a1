package dev.keyproof.models.survey;

import dev.keyproof.curve.KeyTimes;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How much of a file has been compared. It counts the checks that were really made, whatever was planned. */
public final class Coverage {
    private final Map<Integer, Map<Target, List<Seen>>> byClip = new HashMap<>();
    private final Map<String, List<Seen>> bySubject = new LinkedHashMap<>();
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

    /** A clip by its index, or a file's curves as -1. */
    record Animation(int clip, String subject, List<Channel> channels) {}

    Coverage(List<Animation> animations, Optional<MeshCoverage> meshes) {
        this.meshes = meshes;
        for (Animation animation : animations) {
            List<Seen> own = new ArrayList<>();
            bySubject.put(animation.subject(), own);
            for (Channel channel : animation.channels()) {
                Seen seen = new Seen(channels.size(), channel.keys(), new BitSet(), new BitSet());
                channels.add(seen);
                own.add(seen);
                channel.shownBy()
                        .forEach(target -> byClip.computeIfAbsent(animation.clip(), unused -> new HashMap<>())
                                .computeIfAbsent(target, unused -> new ArrayList<>())
                                .add(seen));
            }
        }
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
                new Count("channels", channelsSeen.cardinality(), channels.size()), keys(channels), segments(channels));
        return Stream.concat(
                        ofChannels.skip(meshes.isPresent() ? 0 : 1),
                        meshes.stream().flatMap(MeshCoverage::counts))
                .filter(count -> count.total() > 0)
                .toList();
    }

    private static Count keys(List<Seen> of) {
        return new Count(
                "keys",
                of.stream().mapToLong(seen -> seen.keys().cardinality()).sum(),
                of.stream().mapToLong(seen -> seen.times().count()).sum());
    }

    private static Count segments(List<Seen> of) {
        return new Count(
                "segments",
                of.stream().mapToLong(Seen::segmentsSeen).sum(),
                of.stream().mapToLong(seen -> seen.times().count() - 1).sum());
    }

    /** In how many poses each compared primitive was seen, at least; 0 if none was. */
    public int poses() {
        return meshes.map(MeshCoverage::poses).orElse(0);
    }

    /**
     * The animations on which a pass would say too little, with their counts. As in a case under allowances, a pass takes more than half of the moments: here, of the keys and segments.
     */
    public List<String> unchecked() {
        List<String> all = new ArrayList<>();
        bySubject.forEach((subject, own) -> {
            Count keys = keys(own);
            Count segments = segments(own);
            if (own.isEmpty()) {
                all.add(subject + ": no channel of it can be compared");
            } else if (2 * (keys.checked() + segments.checked()) <= keys.total() + segments.total()) {
                all.add(subject + ": only " + keys + " and " + segments + " were compared");
            }
        });
        return all;
    }

    public boolean isWhole() {
        return counts().stream().allMatch(count -> count.checked() == count.total());
    }

    /** The counts, as a list for a sentence. */
    @Override
    public String toString() {
        String all = counts().stream().map(Count::toString).collect(Collectors.joining(", "));
        return (all.isEmpty() ? "the rest pose" : all)
                + (poses() == 0 ? "" : " in " + poses() + (poses() == 1 ? " pose" : " poses"));
    }
}
