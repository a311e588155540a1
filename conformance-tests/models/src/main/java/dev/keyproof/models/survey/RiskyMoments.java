package dev.keyproof.models.survey;

import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Track;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The moments of a clip at which an engine is most likely to go wrong: for each property and way of interpolating it, the segment that is most extreme in each respect.
 *
 * @param tracks those that the moments were chosen for
 */
record RiskyMoments(List<Track> tracks, List<Double> times) {
    /** From a key to the next. */
    private record Segment(Track track, int key) {
        KeyTimes times() {
            return track.keyframes().times();
        }

        double[] from() {
            return track.keyframes().values().get(key);
        }

        double[] to() {
            return track.keyframes().values().get(key + 1);
        }

        boolean turns() {
            return track.property() == NodeProperty.ROTATION;
        }

        double change() {
            return Distance.between(turns() ? Metric.ROTATION : Metric.DISTANCE, from(), to());
        }

        /** Where its quaternions have opposite signs, the plain formula takes the long arc. */
        double flip() {
            return turns() ? -Quaternions.dot(from(), to()) : 0;
        }

        /** Slerp divides by the sine of the arc. */
        double nearnessOfTurn() {
            return turns() && change() > 0 ? 1 / change() : 0;
        }

        double bend() {
            return track.keyframes() instanceof Keyframes.CubicSpline spline
                    ? times().interval(key)
                            * (Distance.length(spline.outTangents().get(key))
                                    + Distance.length(spline.inTangents().get(key + 1)))
                    : 0;
        }

        double brevity() {
            return change() > 0 ? 1 / times().interval(key) : 0;
        }

        /** A counter or a table of keys may run out. */
        double number() {
            return change() > 0 ? key + 1 : 0;
        }

        /** Inside it, and for a STEP also on the key where it jumps. */
        DoubleStream moments() {
            return DoubleStream.concat(
                    Channel.inside(times(), key).stream(),
                    track.keyframes() instanceof Keyframes.Step
                            ? DoubleStream.of(times().get(key + 1))
                            : DoubleStream.empty());
        }
    }

    /** Each is positive where its risk is there at all. */
    private static final List<ToDoubleFunction<Segment>> RISKS = List.of(
            Segment::flip, Segment::change, Segment::nearnessOfTurn, Segment::bend, Segment::brevity, Segment::number);

    static RiskyMoments of(List<Track> tracks, double duration) {
        Set<Track> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Double> times = new TreeSet<>();
        for (List<Track> alike : tracks.stream()
                .collect(Collectors.groupingBy(
                        track -> List.of(track.property(), track.keyframes().getClass())))
                .values()) {
            for (ToDoubleFunction<Segment> risk : RISKS) {
                greatest(alike.stream().flatMap(RiskyMoments::segments), risk).ifPresent(segment -> {
                    chosen.add(segment.track());
                    segment.moments().forEach(times::add);
                });
            }
        }
        // Before the latest first key, and after the earliest last one, a track holds while the clip goes on.
        List<Track> moving = tracks.stream()
                .filter(track -> segments(track).anyMatch(segment -> segment.change() > 0))
                .toList();
        greatest(moving.stream(), track -> track.keyframes().times().get(0)).ifPresent(late -> {
            chosen.add(late);
            times.add(Float32.round(late.keyframes().times().get(0) / 2));
        });
        greatest(moving.stream(), track -> duration - track.keyframes().times().last())
                .ifPresent(early -> {
                    chosen.add(early);
                    times.add(Float32.round((early.keyframes().times().last() + duration) / 2));
                });
        return new RiskyMoments(tracks.stream().filter(chosen::contains).toList(), List.copyOf(times));
    }

    private static Stream<Segment> segments(Track track) {
        KeyTimes times = track.keyframes().times();
        return IntStream.range(0, times.count() - 1)
                .filter(key -> times.get(key) >= 0 && times.interval(key) > 0)
                .mapToObj(key -> new Segment(track, key));
    }

    private static <T> Optional<T> greatest(Stream<T> items, ToDoubleFunction<T> measure) {
        return items.filter(item -> measure.applyAsDouble(item) > 0).max(Comparator.comparingDouble(measure));
    }
}
